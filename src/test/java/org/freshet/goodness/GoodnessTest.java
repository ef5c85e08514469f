package org.freshet.goodness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoodnessTest {
    private static final Method NORMAL = Method.of(Family.NORMAL, Estimator.MOMENTS);
    private static final Method GUMBEL = Method.of(Family.GUMBEL, Estimator.LIKELIHOOD);

    /** From scipy.stats.goodness_of_fit with 9,999 records; the tolerance is three standard errors of the two. */
    @ParameterizedTest
    @CsvSource({
        "nottawasaga-baxter, NORMAL, MOMENTS, 0.37727597, 0.381",
        "nottawasaga-baxter, GUMBEL, LIKELIHOOD, 0.27576823, 0.687",
        "teaching-peaks, NORMAL, MOMENTS, 0.45729796, 0.250",
        "teaching-peaks, GUMBEL, LIKELIHOOD, 0.20486177, 0.886"
    })
    void andersonDarlingAgreesWithSciPy(String sample, Family family, Estimator estimator, double a2, double p) {
        double[] sorted = sorted(sample);
        Method method = Method.of(family, estimator);
        assertThat(AndersonDarling.statistic(flood(method, sorted), sorted)).isCloseTo(a2, within(1e-6));
        assertThat(significance(method, sorted, 3999).pValue()).isCloseTo(p, within(0.028));
    }

    /** From SciPy's fits and densities. */
    @ParameterizedTest
    @CsvSource({"GUMBEL, 484.750949", "LOGNORMAL, 487.969229", "GAMMA, 484.546328"})
    void aicIsOnTheScaleOfTheFlows(Family family, double aic) {
        double[] sorted = sorted("teaching-peaks");
        assertThat(Akaike.of(flood(Method.of(family, Estimator.LIKELIHOOD), sorted), sorted, 2))
                .isCloseTo(aic, within(1e-5));
    }

    @Test
    void zerosWithTheirOwnShareLeaveTheTestToTheOtherFlows() {
        double[] flowing = sorted("teaching-peaks");
        double[] withZeros = DoubleStream.concat(DoubleStream.of(new double[8]), Arrays.stream(flowing))
                .toArray();
        Method lognormal = Method.of(Family.LOGNORMAL, Estimator.LIKELIHOOD);
        assertThat(AndersonDarling.statistic(flood(lognormal, withZeros), withZeros))
                .isCloseTo(AndersonDarling.statistic(flood(lognormal, flowing), flowing), within(1e-9));
        assertThat(significance(lognormal, withZeros, 199)).isEqualTo(significance(lognormal, flowing, 199));
        assertThat(Akaike.of(flood(lognormal, withZeros), withZeros, 2))
                .isCloseTo(487.969229 + 2 - 2 * (8 * Math.log(0.25) + 24 * Math.log(0.75)), within(1e-5));
        assertThat(Akaike.of(flood(GUMBEL, withZeros), withZeros, 2)).isNaN();
    }

    @Test
    void manyZerosCountAgainstAFitThatHasNoPlaceForThem() {
        double[] withZeros = DoubleStream.concat(
                        DoubleStream.of(new double[24]), Arrays.stream(sorted("teaching-peaks")))
                .toArray();
        assertThat(significance(GUMBEL, withZeros, 199).pValue()).isLessThan(0.01);
    }

    @Test
    void roundingAloneDoesNotRejectATrueFamily() {
        double[] rounded = IntStream.range(0, 100)
                .mapToDouble(i -> Math.rint(20 + 1.5 * Normal.STANDARD.quantile((i + 0.5) / 100)))
                .toArray();
        // The tabulated 1% point of A² for a fitted normal is 1.035.
        assertThat(AndersonDarling.statistic(flood(NORMAL, rounded), rounded)).isGreaterThan(1.035);
        assertThat(significance(NORMAL, rounded, 199).pValue()).isGreaterThan(0.5);
    }

    @Test
    void anObservationBeyondABoundGivesAnInfiniteStatisticButAPValue() {
        double[] sorted = {1, 10, 10.5, 11, 11.2, 11.5, 12, 12.2, 12.6, 13, 14, 15, 60};
        Method pearson = Method.of(Family.PEARSON3);
        assertThat(AndersonDarling.statistic(flood(pearson, sorted), sorted)).isInfinite();
        assertThat(significance(pearson, sorted, 199).pValue()).isStrictlyBetween(0.0, 0.5);
    }

    @Test
    void failedRefitsAreCountedAndTooManyLeaveNoPValue() {
        double[] sorted = sorted("teaching-peaks");
        Fit fit = Fits.fit(NORMAL, Extreme.FLOOD, sorted);
        for (int every : new int[] {4, 1}) {
            AtomicInteger calls = new AtomicInteger();
            Function<double[], Distribution> refit = drawn -> {
                if (calls.incrementAndGet() % every == 0) {
                    throw new Refusal("No fit.");
                }
                return flood(NORMAL, drawn);
            };
            Significance significance = Significance.of(fit, sorted, refit, 100, 1);
            assertThat(significance.failed()).isEqualTo(100 / every);
            assertThat(Double.isNaN(significance.pValue())).isEqualTo(every == 1);
        }
    }

    /** By quadrature of SciPy's quantile functions. */
    @ParameterizedTest
    @CsvSource({
        "GEV, 0.37788, 0.26632",
        "GEV, -0.16253, 0.11144",
        "GLO, 0.25, 0.21875",
        "LOGNORMAL3, 0.42055, 0.26323",
        "PEARSON3, 0.39696, 0.19139",
        "WEIBULL, 0.23919, 0.1296"
    })
    void theRatioCurvesAreRightToThreeDecimals(Family family, double skew, double kurtosis) {
        RatioDiagram diagram = RatioDiagram.of(sorted("fraser-hope"), Extreme.FLOOD, 1);
        assertThat(diagram.curves().get(family).applyAsDouble(skew)).isCloseTo(kurtosis, within(5e-4));
    }

    @Test
    void gumbelIsMirroredForLowFlowsAndTheResamplesSurroundTheRecord() {
        RatioDiagram diagram = RatioDiagram.of(sorted("neva-novosaratovka"), Extreme.LOW_FLOW, 1);
        assertThat(diagram.points().get(Family.GUMBEL).skew()).isCloseTo(-0.1699, within(5e-5));
        assertThat(diagram.points().get(Family.GUMBEL).kurtosis()).isCloseTo(0.1504, within(5e-5));
        assertThat(diagram.points().get(Family.NORMAL).kurtosis()).isCloseTo(0.1226, within(5e-5));
        assertThat(diagram.resamples().stream()
                        .filter(each -> each.skew() > diagram.record().skew())
                        .count())
                .isBetween(60L, 140L);
    }

    private static Significance significance(Method method, double[] sorted, int records) {
        Fit fit = Fits.fit(method, Extreme.FLOOD, sorted);
        return Significance.of(fit, sorted, drawn -> flood(method, drawn), records, 1);
    }

    private static Distribution flood(Method method, double[] values) {
        return Fits.fit(method, Extreme.FLOOD, values).distribution();
    }

    private static double[] sorted(String sample) {
        return Arrays.stream(Fixtures.sample(sample).values()).sorted().toArray();
    }
}
