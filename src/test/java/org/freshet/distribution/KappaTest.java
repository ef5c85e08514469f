package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KappaTest extends DistributionContract {
    @Override
    List<Distribution> distributions() {
        return DoubleStream.of(-1, -0.4, 0, 0.5, 1, 1.8)
                .boxed()
                .<Distribution>flatMap(h -> DoubleStream.of(-0.3, 0, 0.4).mapToObj(k -> new Kappa(100, 40, k, h)))
                .toList();
    }

    /** From scipy.stats.kappa4. */
    @ParameterizedTest
    @CsvSource({
        "-0.2, -0.5, 49.2250400960412, 401.6208145024549, 0.7382669745744729, -5.482915410448657",
        "0.1, 0.4, 83.31687830113444, 247.54104398860295, 0.757317960722174, -5.057445239549091",
        "0.6, 1.8, 120.25979440324349, 162.4703945403361, 0.8964694488031117, -4.52564284300559"
    })
    void agreesWithScipy(double k, double h, double low, double high, double cdf, double logDensity) {
        Distribution kappa = new Kappa(100, 40, k, h);
        assertThat(kappa.quantile(0.1)).isCloseTo(low, withinPercentage(1e-10));
        assertThat(kappa.upperQuantile(0.01)).isCloseTo(high, withinPercentage(1e-10));
        assertThat(kappa.cdf(150)).isCloseTo(cdf, withinPercentage(1e-10));
        assertThat(kappa.logDensity(150)).isCloseTo(logDensity, withinPercentage(1e-10));
    }
}
