package org.freshet.band;

import static org.assertj.core.api.Assertions.assertThat;

import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.series.Extreme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpectedProbabilityTest {
    /** Student's t describes a new value against the mean and S of a whole normal sample, and nothing else. */
    @ParameterizedTest
    @CsvSource({
        "NORMAL, MOMENTS, 9, true",
        "LOGNORMAL, MOMENTS, 9, true",
        "NORMAL, MOMENTS, 0, true",
        "LOGNORMAL, MOMENTS, 0, false",
        "NORMAL, LIKELIHOOD, 9, false",
        "LOGNORMAL, L_MOMENTS, 9, false",
        "LP3, MOMENTS, 9, false",
        "GUMBEL, MOMENTS, 9, false"
    })
    void onlyAnExactFigureGoesWithoutAWarning(Family family, Estimator estimator, double least, boolean exact) {
        Fit fit = Fits.fit(Method.of(family, estimator), Extreme.FLOOD, new double[] {least, 12, 19, 23, 30, 41});
        assertThat(ExpectedProbability.warnings(fit)).hasSize(exact ? 0 : 1);
    }
}
