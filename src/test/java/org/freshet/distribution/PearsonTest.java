package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PearsonTest extends DistributionContract {
    @Override
    List<Distribution> distributions() {
        return DoubleStream.of(-4, -2, -0.0011, -0.0009, 0, 1e-12, 0.0009, 0.0011, 0.3, 4)
                .<Distribution>mapToObj(skew -> new PearsonIII(10, 2, skew))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pearson3-k", "pearson3-k-kalinin"})
    void frequencyFactorsAreExact(String table) {
        assertThat(Fixtures.table(table))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                PearsonIII.standard(row.number("skew")).quantile(row.number("non_exceedance")))
                        .isCloseTo(row.number("exact"), within(1e-7)));
    }

    @Test
    void theSeriesForSlightSkewMeetsTheGammaWithoutAStep() {
        for (double p : new double[] {1e-12, 1e-4, 0.5, 0.99}) {
            assertThat(PearsonIII.standard(Math.nextDown(1e-3)).upperQuantile(p))
                    .isCloseTo(PearsonIII.standard(1e-3).upperQuantile(p), within(1e-9));
        }
    }

    @Property(seed = "3", tries = 300)
    void gammaQuantilesInvertAtAnyShape(
            @ForAll @DoubleRange(min = -2.5, max = 6) double logShape,
            @ForAll @DoubleRange(min = -14, max = -0.01) double logTail) {
        Gamma gamma = new Gamma(Math.pow(10, logShape), 1);
        double tail = Math.pow(10, logTail);
        double upper = gamma.upperQuantile(tail);
        double lower = gamma.quantile(tail);
        if (upper > 1e-300) {
            assertThat(gamma.survival(upper)).isCloseTo(tail, withinPercentage(1e-7));
        }
        if (lower > 1e-300) {
            assertThat(gamma.cdf(lower)).isCloseTo(tail, withinPercentage(1e-7));
        }
    }
}
