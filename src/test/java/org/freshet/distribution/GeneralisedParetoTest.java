package org.freshet.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.message.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneralisedParetoTest extends DistributionContract {
    @Override
    List<Distribution> distributions() {
        return DoubleStream.of(-0.6, -0.1, 0, 1e-12, 0.3, 1, 1.5)
                .<Distribution>mapToObj(shape -> new GeneralisedPareto(100, 40, shape))
                .toList();
    }

    /** From scipy.stats.genpareto, whose shape has the other sign. */
    @ParameterizedTest
    @CsvSource({
        "-0.3, 104.28173299042534, 530776.2274046628, 0.3459322137754709, -5.068845622294253",
        "0, 104.21442062631306, 1205.240844637142, 0.2865047968601901, -4.938879454113936",
        "0.4, 104.12684844858173, 199.99841510680753, 0.17677669529663692, -4.728600224953854"
    })
    void agreesWithScipy(double shape, double low, double high, double survival, double logDensity) {
        Distribution pareto = new GeneralisedPareto(100, 40, shape);
        assertThat(pareto.quantile(0.1)).isCloseTo(low, withinPercentage(1e-10));
        assertThat(pareto.upperQuantile(1e-12)).isCloseTo(high, withinPercentage(1e-10));
        assertThat(pareto.survival(150)).isCloseTo(survival, withinPercentage(1e-10));
        assertThat(pareto.logDensity(150)).isCloseTo(logDensity, withinPercentage(1e-10));
    }

    @Test
    void refusesAScaleOfZero() {
        assertThatThrownBy(() -> new GeneralisedPareto(100, 0, 0.1)).isInstanceOf(Refusal.class);
    }
}
