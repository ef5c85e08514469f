package org.freshet.bayes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.band.Bands;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

/** Combined floods are roots of F₁·F₂ = 1 − 1/T found with SciPy. */
class CombinedCausesTest {
    private static final Gev SNOW = Gev.gumbel(100, 20);
    private static final Gev STORMS = Gev.gumbel(120, 40);

    private static CauseCurves certain(Distribution curve) {
        return CauseCurves.of(curve, List.of(curve));
    }

    private static CauseCurves storms(int dryYears, int floodYears) {
        CauseCurves always = CauseCurves.of(STORMS, Collections.nCopies(20_000, STORMS));
        return new CauseCurves(always.fitted(), always.plausible(), dryYears, floodYears);
    }

    @Test
    void certainCausesGiveTheProductOfTheirCurves() {
        CombinedCauses combined = CombinedCauses.of(List.of(certain(SNOW), certain(Gev.gumbel(0, 120))), 1);
        Map.of(0.5, 122.0776, 0.1, 270.2729, 0.01, 552.0179, 1e-4, 1105.2348).forEach((chance, flood) -> {
            assertThat(combined.flow(chance)).isCloseTo(flood, withinPercentage(0.001));
            Band.Limits limits = combined.band(0.9).limits(chance);
            assertThat(limits.lower())
                    .isCloseTo(flood, withinPercentage(0.1))
                    .isLessThanOrEqualTo(combined.flow(chance));
            assertThat(limits.upper())
                    .isCloseTo(flood, withinPercentage(0.1))
                    .isGreaterThanOrEqualTo(combined.flow(chance));
        });
        assertThatThrownBy(() -> combined.flow(1e-7)).isInstanceOf(Refusal.class);
    }

    @Test
    void aBoundedCauseAddsNothingAboveItsBound() {
        CombinedCauses combined = CombinedCauses.of(List.of(certain(new Gev(100, 50, 3)), certain(STORMS)), 1);
        assertThat(combined.flow(0.01)).isCloseTo(STORMS.upperQuantile(0.01), withinPercentage(0.001));
        assertThat(combined.band(0.9).limits(0.01).upper())
                .isCloseTo(STORMS.upperQuantile(0.01), withinPercentage(0.001));
    }

    @Test
    void dryYearsLowerTheCurve() {
        CombinedCauses combined = CombinedCauses.of(List.of(certain(SNOW), storms(8, 12)), 1);
        assertThat(combined.flow(0.5)).isCloseTo(126.2039, withinPercentage(0.001));
        assertThat(combined.flow(0.01)).isCloseTo(283.8468, withinPercentage(0.001));
    }

    /** The limits are the floods at the 95th and 5th percentiles of Beta(8.5, 12.5). */
    @Test
    void theShareOfDryYearsIsUncertain() {
        CombinedCauses alone = CombinedCauses.of(List.of(storms(8, 12)), 1);
        assertThat(alone.band(0.9).limits(0.1).lower()).isCloseTo(171.82, withinPercentage(0.5));
        assertThat(alone.band(0.9).limits(0.1).upper()).isCloseTo(198.47, withinPercentage(0.5));
        assertThat(alone.flow(0.7)).isZero();
    }

    /** Two Gumbels at 100 + ε with small independent errors are one at 100 + 20·ln 2, with an error of ε/√2. */
    @Test
    void theCausesErrorsAreIndependent() {
        List<Distribution> curves = IntStream.range(0, 4000)
                .<Distribution>mapToObj(i -> Gev.gumbel(100 + Normal.STANDARD.quantile((i + 0.5) / 4000), 20))
                .toList();
        CauseCurves cause = CauseCurves.of(SNOW, curves);
        Band.Limits limits =
                CombinedCauses.of(List.of(cause, cause), 1).band(0.9).limits(0.01);
        assertThat(limits.upper() - limits.lower()).isCloseTo(2 * 1.645 / Math.sqrt(2), withinPercentage(5));
    }

    @Test
    void oneCalibratedCauseKeepsItsOwnBand() {
        double[] floods = Fixtures.sample("harricana-amos").values();
        for (Family family : List.of(Family.GEV, Family.LOGNORMAL)) {
            Fit fit = Fits.fit(Method.of(family), Extreme.FLOOD, floods);
            CauseCurves cause = new CauseCurves(fit::flow, Bands.curves(fit, floods, 0.9, 1), 0, floods.length);
            assertSameBand(cause, Bands.of(fit, floods, BandKind.CALIBRATED, 0.9, 1), 0.3);
        }
    }

    @Test
    void oneBayesianCauseKeepsItsOwnBand() {
        Posterior posterior =
                Posterior.of(BayesFamily.LP3, FloodYears.of(Fixtures.sample("harricana-amos")), ShapePrior.FLAT, 1);
        assertSameBand(CauseCurves.of(posterior), posterior.band(0.9), 2);
    }

    private static void assertSameBand(CauseCurves cause, Band own, double percent) {
        Band.Limits limits = CombinedCauses.of(List.of(cause), 1).band(0.9).limits(0.01);
        assertThat(limits.lower()).isCloseTo(own.limits(0.01).lower(), withinPercentage(percent));
        assertThat(limits.upper()).isCloseTo(own.limits(0.01).upper(), withinPercentage(percent));
    }
}
