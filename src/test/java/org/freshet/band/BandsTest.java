package org.freshet.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.freshet.analysis.Experiment;
import org.freshet.analysis.ExperimentResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.Truth;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.distribution.PearsonIII;
import org.freshet.distribution.Weibull;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.estimate.Methods;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Progress;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BandsTest {
    private static final double[] RECORD = Methods.draw(new Weibull(30, 100, 2.8), 24, 2);
    private static final double[] PROBABILITIES = {0.999, 0.99, 0.9, 0.5, 0.2, 0.1, 0.02, 0.01, 0.001, 1e-4, 1e-8};

    private static Band calibrated(Method method, Extreme extreme, double[] values) {
        return Bands.of(Fits.fit(method, extreme, values), values, BandKind.CALIBRATED, 0.9, 1);
    }

    private static double width(Band band, double probability) {
        return band.limits(probability).upper() - band.limits(probability).lower();
    }

    @ParameterizedTest
    @MethodSource("org.freshet.estimate.Methods#all")
    void aBandRisesWithItsCurveContainsItAndFollowsTheUnit(Methods.Case each) {
        Fit fit = each.fit(RECORD);
        Band band = calibrated(each.method(), each.extreme(), RECORD);
        Band converted = calibrated(each.method(), each.extreme(), Methods.times(1e4, RECORD));
        double sign = each.extreme() == Extreme.FLOOD ? 1 : -1;
        assertThat(Arrays.stream(PROBABILITIES)
                        .map(p -> sign * band.limits(p).lower())
                        .toArray())
                .isSorted();
        assertThat(Arrays.stream(PROBABILITIES)
                        .map(p -> sign * band.limits(p).upper())
                        .toArray())
                .isSorted();
        for (double probability : PROBABILITIES) {
            Band.Limits limits = band.limits(probability);
            assertThat(fit.flow(probability)).isBetween(limits.lower(), limits.upper());
            assertThat(converted.limits(probability).upper() / 1e4).isCloseTo(limits.upper(), withinPercentage(1e-4));
            assertThat(limits.lower()).isGreaterThanOrEqualTo(sign > 0 ? -1e4 : 0);
        }
        assertThat(fit.flow(0.1))
                .isStrictlyBetween(band.limits(0.1).lower(), band.limits(0.1).upper());
    }

    /** For the normal the exact limits are known, at any length. */
    @ParameterizedTest
    @ValueSource(ints = {5, 40, 20_000})
    void theCalibratedBandOfTheNormalIsBeards(int n) {
        double[] values = Methods.draw(new Normal(100, 10), n, 4);
        Method normal = Method.of(Family.NORMAL);
        Band exact = Bands.of(Fits.fit(normal, Extreme.FLOOD, values), values, BandKind.CLASSIC, 0.9, 1);
        Band.Limits limits = calibrated(normal, Extreme.FLOOD, values).limits(0.01);
        assertThat(limits.lower()).isCloseTo(exact.limits(0.01).lower(), within(0.05 * width(exact, 0.01)));
        assertThat(limits.upper()).isCloseTo(exact.limits(0.01).upper(), within(0.05 * width(exact, 0.01)));
    }

    @Test
    void theSeedAloneDecidesTheBand() {
        Method gev = Method.of(Family.GEV);
        Fit fit = Fits.fit(gev, Extreme.FLOOD, RECORD);
        Band.Limits first = Bands.of(fit, RECORD, BandKind.CALIBRATED, 0.9, 7).limits(0.01);
        for (int seed = 8; seed < 24; seed++) {
            assertThat(Bands.of(fit, RECORD, BandKind.CALIBRATED, 0.9, seed).limits(0.01))
                    .isNotEqualTo(first);
        }
        assertThat(Bands.of(fit, RECORD, BandKind.CALIBRATED, 0.9, 7).limits(0.01))
                .isEqualTo(first);
    }

    @Test
    void theMoreIsKnownOfTheSkewTheNarrowerTheBand() {
        double[] widths = Stream.of(
                        new SkewChoice.Fixed(0),
                        new SkewChoice.Weighted(0, 0.05),
                        new SkewChoice.Weighted(0, 0.3),
                        SkewChoice.STATION)
                .map(skew -> new Method(Family.PEARSON3, Estimator.MOMENTS, skew, BoundChoice.USUAL))
                .mapToDouble(method -> width(calibrated(method, Extreme.FLOOD, RECORD), 0.001))
                .toArray();
        assertThat(widths).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aBandHoldsItsLevelWhenTheRegionalSkewErrsAsMuchAsItClaims() {
        Distribution truth = new Antilog(new PearsonIII(3, 0.3, 0.3));
        SplittableRandom random = new SplittableRandom(1);
        int above = 0;
        int below = 0;
        for (int record = 0; record < 1000; record++) {
            SkewChoice skew = new SkewChoice.Weighted(0.3 + Math.sqrt(0.302) * random.nextGaussian(), 0.302);
            Method method = new Method(Family.LP3, Estimator.MOMENTS, skew, BoundChoice.USUAL);
            Band.Limits limits = calibrated(method, Extreme.FLOOD, Methods.draw(truth, 30, random.nextLong()))
                    .limits(0.01);
            above += truth.upperQuantile(0.01) > limits.upper() ? 1 : 0;
            below += truth.upperQuantile(0.01) < limits.lower() ? 1 : 0;
        }
        assertThat(above).isLessThanOrEqualTo(70);
        assertThat(above + below).isBetween(70, 130);
    }

    @Test
    void aBandStaysWithinAFixedBound() {
        Method bounded =
                new Method(Family.BOUNDED, Estimator.LIKELIHOOD, SkewChoice.STATION, new BoundChoice.Fixed(250));
        Method weibull = new Method(Family.WEIBULL, Estimator.MOMENTS, SkewChoice.STATION, new BoundChoice.Fixed(30));
        assertThat(calibrated(bounded, Extreme.FLOOD, RECORD).limits(1e-9).upper())
                .isBetween(245.0, 250.0);
        assertThat(calibrated(weibull, Extreme.LOW_FLOW, RECORD).limits(1e-9).lower())
                .isBetween(30.0, 31.0);
    }

    /**
     * Made-up records that want the other sign of shape. Gumbel's exact limits are from 40,000 likelihood fits
     * of standard samples in SciPy.
     */
    @Test
    void aCurveAtTheGumbelLimitKeepsGumbelsMarginOnBothSides() {
        double[] light = {60, 110, 135, 150, 160, 168, 173, 177, 181, 184, 186, 188, 190, 191, 193, 194, 195, 197};
        double[] heavy = {52, 55, 57, 60, 62, 66, 69, 74, 80, 88, 97, 112, 135, 170, 240, 410};
        Band.Limits frechet =
                calibrated(Method.of(Family.FRECHET), Extreme.FLOOD, light).limits(0.01);
        Band.Limits bounded =
                calibrated(Method.of(Family.BOUNDED), Extreme.FLOOD, heavy).limits(0.01);
        assertThat(frechet.upper()).isCloseTo(474.4, withinPercentage(1));
        assertThat(bounded.lower()).isCloseTo(232.7, withinPercentage(1));
        // On its other side, each band still reaches past Gumbel's to the shape that the record wants.
        assertThat(frechet.lower()).isLessThan(0.9 * 308.3);
        assertThat(bounded.upper()).isGreaterThan(1.1 * 406.3);
    }

    /** Jeffreys's 90% interval for 6 dry years in 30 is 0.10 to 0.34. */
    @Test
    void theShareOfDryYearsIsUncertain() {
        Band band = calibrated(Method.of(Family.LP3), Extreme.LOW_FLOW, Arrays.copyOf(RECORD, 30));
        assertThat(band.limits(0.09)).isEqualTo(new Band.Limits(0, 0));
        assertThat(band.limits(0.12).upper()).isPositive();
        assertThat(band.limits(0.32).lower()).isZero();
        assertThat(band.limits(0.36).lower()).isPositive();
    }

    @Test
    void classicLimitsSayWhatTheyLack() {
        Band beard = Bands.of(Fits.fit(Method.of(Family.LP3), Extreme.FLOOD, RECORD), RECORD, BandKind.CLASSIC, 0.9, 1);
        Band none = Bands.of(Fits.fit(Method.of(Family.GEV), Extreme.FLOOD, RECORD), RECORD, BandKind.CLASSIC, 0.9, 1);
        assertThat(Methods.codes(beard.warnings())).containsExactly("limits-ignore-skew-error");
        assertThat(Methods.codes(none.warnings())).containsExactly("no-classic-band");
        assertThat(none.method()).isEqualTo("calibrated");
    }

    /** With 1,200 records a share of 5% has a standard error of 0.6 points. */
    @ParameterizedTest
    @CsvSource({
        "'gev:100,30,-0.15', L_MOMENTS, FLOOD",
        "'gev:100,30,-0.15', LIKELIHOOD, FLOOD",
        "'lp3:2,0.3,0.3', MOMENTS, FLOOD",
        "'weibull:2.2,100,30', MOMENTS, LOW_FLOW",
        "'gamma:25,4', LIKELIHOOD, LOW_FLOW"
    })
    void aCalibratedBandHoldsItsLevel(String text, Estimator estimator, Extreme extreme) {
        Truth truth = Truth.parse(text, 0);
        FitSettings settings = FitSettings.usual(extreme).with(draft -> {
            draft.method = Method.of(truth.family(), estimator);
            draft.returnPeriods = List.of(100.0);
        });
        ExperimentResult.Row row = new Experiment(truth, extreme, 30, 1200, settings)
                .run(Progress.UNHEARD)
                .rows()
                .get(0);
        assertThat(row.coverage()).isBetween(0.87, 0.93);
        assertThat(row.unsafe(extreme)).isLessThanOrEqualTo(0.07);
    }
}
