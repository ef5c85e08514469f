package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import org.freshet.Fixtures;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.FlowRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PosteriorTest {
    private static final FloodYears HARRICANA = FloodYears.of(Fixtures.sample("harricana-amos"));

    /** With a made-up history: low outliers, a flood known roughly, and quiet years. */
    private static final FloodYears WITH_HISTORY =
            HARRICANA.censoredBelow(130).plus(new FlowRange(380, 450), 1).plus(FlowRange.below(350), 80);

    private static Posterior fit(BayesFamily family, FloodYears years, ShapePrior prior) {
        return Posterior.of(family, years, prior, 1);
    }

    /** With these priors the limits are the noncentral t's and the predictive flood is Student's; both from SciPy. */
    @Test
    void theLognormalHasItsClosedForms() {
        Posterior posterior =
                fit(BayesFamily.LOGNORMAL, FloodYears.of(Fixtures.sample("teaching-peaks")), ShapePrior.FLAT);
        assertHundredYearFlood(posterior, 29_711.8, 44_422.4, 79_638.8);
        assertThat(posterior.band(0.8).limits(0.01).lower()).isCloseTo(32_113.8, withinPercentage(1));
        assertThat(posterior.band(0.8).limits(0.01).upper()).isCloseTo(68_520.7, withinPercentage(1));
        assertThat(posterior.predictive(0.01)).isCloseTo(50_944.5, withinPercentage(0.2));
        assertThat(posterior.expectedProbability(50_944.5)).isCloseTo(0.01, withinPercentage(0.5));
        assertThat(posterior.mode().upperQuantile(0.01)).isCloseTo(41_942.15, withinPercentage(0.01));
        assertThat(posterior.shapeDensities()).isEmpty();
    }

    /** Expected values here and below are sums over a fine grid of parameters, with SciPy's distributions. */
    @Test
    void theGevWithHistoryMatchesQuadrature() {
        Posterior posterior = fit(BayesFamily.GEV, WITH_HISTORY, ShapePrior.RIVERS);
        assertHundredYearFlood(posterior, 323.70, 365.96, 443.38);
        assertThat(posterior.predictive(0.01)).isCloseTo(374.39, withinPercentage(1));
        Map<String, Credible> parameters = posterior.parameters(0.9);
        assertThat(parameters.keySet()).containsExactlyElementsOf(Family.GEV.parameters());
        assertClose(parameters.get("location"), 154.66, 164.76, 175.09, 1);
        assertClose(parameters.get("scale"), 32.905, 40.394, 49.955, 1);
        assertThat(parameters.get("shape").lower()).isCloseTo(-0.1827, within(0.005));
        assertThat(parameters.get("shape").upper()).isCloseTo(0.0930, within(0.005));
        assertClose(posterior.returnPeriod(400, 0.9), 58.90, 204.9, 1542.5, 5);
    }

    @Test
    void logPearsonWithHistoryMatchesQuadrature() {
        Posterior posterior = fit(BayesFamily.LP3, WITH_HISTORY, ShapePrior.FLAT);
        assertHundredYearFlood(posterior, 316.18, 352.87, 414.97);
        assertThat(posterior.predictive(0.01)).isCloseTo(360.21, withinPercentage(1));
        assertThat(posterior.parameters(0.9).keySet()).containsExactlyElementsOf(Family.LP3.parameters());
        assertThat(posterior.parameters(0.9).get("skew").median()).isCloseTo(0.1945, within(0.02));
        assertClose(posterior.returnPeriod(400, 0.9), 79.67, 324.4, 2764.8, 5);
    }

    @Test
    void twoComponentsMatchQuadrature() {
        assertHundredYearFlood(fit(BayesFamily.TCEV, HARRICANA, ShapePrior.FLAT), 334.02, 377.69, 512.99);
    }

    @Test
    void resampledCurvesFollowTheWeights() {
        double[] floods = fit(BayesFamily.GEV, WITH_HISTORY, ShapePrior.RIVERS).curves(2000).stream()
                .mapToDouble(curve -> curve.upperQuantile(0.01))
                .sorted()
                .toArray();
        assertClose(new Credible(floods[100], floods[1000], floods[1900]), 323.70, 365.96, 443.38, 2);
    }

    @Test
    void theShapesDensitiesAreThoseOfThePriorAndThePosterior() {
        List<ShapeDensity> points =
                fit(BayesFamily.GEV, WITH_HISTORY, ShapePrior.RIVERS).shapeDensities();
        double step = points.get(1).shape() - points.get(0).shape();
        double all = 0;
        double belowMedian = 0;
        for (ShapeDensity point : points) {
            assertThat(point.prior())
                    .isCloseTo(Math.exp(new Normal(-0.2, 0.18).logDensity(point.shape())), withinPercentage(0.1));
            all += step * point.posterior();
            belowMedian += point.shape() < -0.0328 ? step * point.posterior() : 0;
        }
        assertThat(all).isCloseTo(1, within(0.005));
        assertThat(belowMedian).isCloseTo(0.5, within(0.03));
        assertThat(fit(BayesFamily.LP3, HARRICANA, ShapePrior.FLAT).shapeDensities())
                .allSatisfy(point -> assertThat(point.prior()).isCloseTo(0.25, within(1e-9)));
    }

    @Test
    void aNarrowPriorAtZeroShapeGivesGumbel() {
        Posterior held = fit(BayesFamily.GEV, HARRICANA, new ShapePrior.Gaussian(0, 1e-4));
        assertThat(held.warnings()).isEmpty();
        assertThat(held.predictive(0.01))
                .isCloseTo(fit(BayesFamily.GUMBEL, HARRICANA, ShapePrior.FLAT).predictive(0.01), withinPercentage(0.2));
    }

    @ParameterizedTest
    @EnumSource
    void theMedianCurveCanBeReadEitherWay(BayesFamily family) {
        Distribution median = fit(family, HARRICANA, ShapePrior.FLAT).median();
        for (double chance : new double[] {1e-6, 0.01, 0.3}) {
            assertThat(median.survival(median.upperQuantile(chance))).isCloseTo(chance, withinPercentage(0.05));
            assertThat(median.cdf(median.quantile(chance))).isCloseTo(chance, withinPercentage(0.05));
        }
        assertThat(Math.exp(median.logDensity(200)))
                .isCloseTo((median.cdf(205) - median.cdf(195)) / 10, withinPercentage(3));
        assertThat(median.quantile(0)).isLessThan(median.quantile(1e-9));
        assertThat(median.quantile(1)).isGreaterThan(median.upperQuantile(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void theSketchFollowsTheExactCurves(BayesFamily family) {
        Posterior posterior = fit(family, HARRICANA, ShapePrior.FLAT);
        Sketch sketch = posterior.sketch(0.9);
        for (double chance : new double[] {0.96, 0.8, 0.4, 0.07, 0.014, 0.003, 0.001, 1e-9}) {
            Band.Limits exact = posterior.band(0.9).limits(chance);
            Band.Limits drawn = sketch.band().limits(chance);
            assertClose(
                    new Credible(drawn.lower(), sketch.median(chance), drawn.upper()),
                    exact.lower(),
                    posterior.median().upperQuantile(chance),
                    exact.upper(),
                    1);
            assertThat(sketch.predictive(chance)).isCloseTo(posterior.predictive(chance), withinPercentage(1));
        }
    }

    @Test
    void aShortRecordIsRefinedAndStillWarns() {
        Posterior quick = Posterior.quick(BayesFamily.GEV, FloodYears.of(10, 12, 15, 31, 200), ShapePrior.FLAT, 1);
        assertThat(quick.precision().draws()).isEqualTo(8192);
        assertThat(quick.isFinal()).isFalse();
        Posterior refined = quick.refined();
        assertThat(refined.precision().draws()).isEqualTo(65_536);
        assertThat(refined.precision().effectiveDraws())
                .isGreaterThan(4 * quick.precision().effectiveDraws());
        assertThat(refined.warnings()).extracting(Warning::code).containsExactly("posterior-imprecise");
    }

    @Test
    void theSeedAloneDecidesTheNoise() {
        double[] floods = LongStream.of(1, 1, 2)
                .mapToDouble(seed -> Posterior.of(BayesFamily.GUMBEL, HARRICANA, ShapePrior.FLAT, seed)
                        .predictive(0.01))
                .toArray();
        assertThat(floods[0]).isEqualTo(floods[1]).isNotEqualTo(floods[2]).isCloseTo(floods[2], withinPercentage(0.5));
    }

    @Test
    void zerosCountAsBelowTheSmallestFlood() {
        FloodYears dry = HARRICANA.plus(new FlowRange(0, 0), 3);
        FloodYears censored = HARRICANA.plus(FlowRange.below(99), 3);
        for (BayesFamily family : List.of(BayesFamily.GUMBEL, BayesFamily.LOGNORMAL)) {
            assertThat(fit(family, dry, ShapePrior.FLAT).predictive(0.01))
                    .isEqualTo(fit(family, censored, ShapePrior.FLAT).predictive(0.01));
        }
    }

    @Test
    void recordsThatCannotBeFittedAreRefused() {
        assertThatThrownBy(() -> fit(BayesFamily.GEV, FloodYears.of(0, 0, 3, 3, 4, 5, 6), ShapePrior.FLAT))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("needs 5 different floods that are known exactly, and there are 4");
        assertThatThrownBy(() -> fit(BayesFamily.GEV, HARRICANA.censoredBelow(1000), ShapePrior.FLAT))
                .hasMessageContaining("there are 0");
        assertThatThrownBy(() -> fit(BayesFamily.LP3, FloodYears.of(-1, 2, 3, 4, 5, 6), ShapePrior.FLAT))
                .hasMessageContaining("negative value");
        assertThatThrownBy(() ->
                        fit(BayesFamily.GUMBEL, HARRICANA, ShapePrior.FLAT).band(90))
                .hasMessageContaining("between 0 and 1");
    }

    /** With eight equal floods at the bottom, the likelihood grows without limit as the scale shrinks. */
    @Test
    void aPosteriorThatCollapsesOntoTiedFloodsIsRefused() {
        FloodYears tied = FloodYears.of(1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 4, 5);
        assertThatThrownBy(() -> Posterior.quick(BayesFamily.GEV, tied, ShapePrior.FLAT, 1))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("does not settle");
    }

    @Test
    void anInterruptCancelsTheFit() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> fit(BayesFamily.GEV, HARRICANA, ShapePrior.FLAT))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static void assertHundredYearFlood(Posterior posterior, double lower, double median, double upper) {
        Band.Limits limits = posterior.band(0.9).limits(0.01);
        assertThat(limits.lower()).isCloseTo(lower, withinPercentage(3));
        assertThat(posterior.median().upperQuantile(0.01)).isCloseTo(median, withinPercentage(1));
        assertThat(limits.upper()).isCloseTo(upper, withinPercentage(3));
    }

    private static void assertClose(Credible found, double lower, double median, double upper, double percent) {
        assertThat(found.lower()).isCloseTo(lower, withinPercentage(percent));
        assertThat(found.median()).isCloseTo(median, withinPercentage(percent));
        assertThat(found.upper()).isCloseTo(upper, withinPercentage(percent));
    }
}
