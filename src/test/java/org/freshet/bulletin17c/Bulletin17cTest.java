package org.freshet.bulletin17c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.bulletin17c.Records.GAUGED;
import static org.freshet.bulletin17c.Records.between;
import static org.freshet.bulletin17c.Records.during;
import static org.freshet.bulletin17c.Records.fit;
import static org.freshet.bulletin17c.Records.gauged;
import static org.freshet.bulletin17c.Records.historic;
import static org.freshet.bulletin17c.Records.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Moments;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

/** The fit where no run of PeakFQ is at hand: special cases, invariants and hard records. */
class Bulletin17cTest {
    @Test
    void aCompleteRecordGivesItsOrdinaryMoments() {
        Moments logs =
                Moments.of(Arrays.stream(GAUGED.values()).map(Math::log10).toArray());
        Map<String, Double> parameters = fit(GAUGED).parameters();

        assertThat(parameters.get("mean")).isCloseTo(logs.mean(), within(1e-12));
        assertThat(parameters.get("sd")).isCloseTo(logs.sd(), within(1e-12));
        assertThat(parameters.get("skew")).isCloseTo(logs.skew(), within(1e-12));
        assertThat(parameters.get("low_outlier_threshold")).isNaN();
    }

    /** The expected moments come from 4,657 plain steps with SciPy's incomplete gamma function. */
    @Test
    void jumpsToWhereThePlainStepsEndOnFiveThousandYears() {
        AnnualSeries gauged = gauged(
                520, 610, 700, 760, 830, 900, 980, 1050, 1150, 1240, 1380, 1500, 1700, 1950, 2300, 2900, 3800, 5200);
        Map<String, Double> parameters = fit(during(
                        plus(gauged, historic(-900, 21_000), historic(640, 26_000)), -3050, 1949, 20_000))
                .parameters();

        assertThat(parameters.get("mean")).isCloseTo(3.11718577, within(1e-7));
        assertThat(parameters.get("sd")).isCloseTo(0.25746974, within(1e-7));
        assertThat(parameters.get("skew")).isCloseTo(0.71095422, within(1e-7));
    }

    @Test
    void stepsThatSwingAreDampedAndStepsThatRunAwayAreGivenUp() {
        LogMoments start = new LogMoments(0, 1, 0);

        assertThat(FixedPoint.find(now -> now.withSkew(1 - now.skew()), start).skew())
                .isCloseTo(0.5, within(1e-9));
        assertThat(FixedPoint.find(now -> now.withSkew(1 + 1.001 * now.skew()), start))
                .isNull();
    }

    @Test
    void saysSoWhenTheFitDoesNotConverge() {
        AnnualSeries series = during(gauged(13_677, 4469, 13_750, 12_878, 8949), 834, 1949, 10_092);

        assertThatThrownBy(() -> Bulletin17c.fit(
                        series,
                        new SkewChoice.Weighted(0.24, 0),
                        LowOutlierRule.MULTIPLE_GRUBBS_BECK,
                        SkewWeighting.BULLETIN))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("did not converge");
    }

    /** That all 4 floods above 2,100 fall in the 20 gauged of 170 years has a chance of C(20,4)/C(170,4), 0.00014. */
    @Test
    void warnsOfAPeriodThatTheGaugeBelies() {
        assertThat(fit(during(GAUGED, 1800, 1949, 2100)).warnings())
                .anyMatch(warning -> warning.prominent() && warning.message().contains("2,100 in 4 of 20 years"));
        assertThat(fit(during(GAUGED, 1800, 1949, 5000)).warnings()).isEmpty();
    }

    /** The ten positive peaks have a critical level of 7.73 by Bulletin 17B's formula. */
    @Test
    void halfZerosCallForTheSingleTest() {
        Bulletin17c fit = fit(gauged(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 300, 340, 420, 500, 610, 700, 820, 900, 1100));

        assertThat(fit.parameters())
                .containsEntry("low_outlier_threshold", 300.0)
                .containsEntry("low_outlier_count", 11.0);
        assertThat(fit.remarks()).anyMatch(remark -> remark.contains("single Grubbs-Beck"));
    }

    @Test
    void aShortRecordLosesOnlyItsZeros() {
        for (AnnualSeries series :
                List.of(gauged(0, 1, 500, 600, 700, 800, 900, 950), gauged(0, 1, 500, 600, 700, 800))) {
            Bulletin17c fit = fit(series);

            assertThat(fit.parameters())
                    .containsEntry("low_outlier_threshold", 1.0)
                    .containsEntry("low_outlier_count", 1.0);
            assertThat(fit.warnings()).extracting(Warning::code).contains("short-record");
            assertThat(fit.points(PlottingPosition.WEIBULL))
                    .last()
                    .extracting(PlottedPoint::role)
                    .isEqualTo(PlottedPoint.Role.LOW_OUTLIER);
        }
    }

    @Test
    void warnsWhenTheSkewIsHeldAndTheCurveStopsBelowAFlood() {
        AnnualSeries series = plus(GAUGED, Observation.of(1970, 1), Observation.of(1971, 90_000));
        Bulletin17c fit =
                Bulletin17c.fit(series, new SkewChoice.Fixed(-3), LowOutlierRule.NONE, SkewWeighting.BULLETIN);

        assertThat(fit.parameters()).containsEntry("skew", -1.41);
        assertThat(fit.warnings())
                .extracting(Warning::code)
                .containsExactly("skew-at-limit", "bound-excludes-observation");
        assertThat(fit.warnings().get(1).message()).contains("1971");
    }

    @Test
    void aHairlineIntervalCountsAsItsFlow() {
        double narrow =
                fit(plus(GAUGED, between(1970, 2000, 2000.00001))).parameters().get("mean");

        assertThat(narrow)
                .isCloseTo(
                        fit(plus(GAUGED, Observation.of(1970, 2000)))
                                .parameters()
                                .get("mean"),
                        within(1e-9));
    }

    @Test
    void theBandIsClassicWhateverIsAskedFor() {
        ReferenceCase plain = ReferenceCase.named("plain");
        FitResult calibrated =
                FrequencyAnalysis.of(plain.series(), plain.settings().with(draft -> draft.band = BandKind.CALIBRATED));

        assertThat(calibrated.band().method()).isEqualTo("classic");
        assertThat(calibrated.warnings()).extracting(Warning::code).contains("band-not-calibrated");
        assertThat(FrequencyAnalysis.of(plain.series(), plain.settings().with(draft -> draft.band = BandKind.NONE))
                        .band())
                .isNull();
    }

    /** The standardised gamma has moments 0, 1, γ, 3 + 3γ²/2, 10γ + 3γ³ and 15 + 65γ²/2 + 15γ⁴/2. */
    @Property(seed = "17", tries = 200)
    void slicesAddUpToTheWholeDistribution(@ForAll long seed) {
        Random random = new Random(seed);
        double g = random.nextGaussian() * Math.pow(10, -random.nextInt(6));
        double cut = 2 * random.nextGaussian();
        LogMoments whole = new LogMoments(0, 1, g);
        Slice below = new Slice(whole, Double.NEGATIVE_INFINITY, cut, 6);
        Slice above = new Slice(whole, cut, Double.POSITIVE_INFINITY, 6);
        double[] expected = {
            1, 0, 1, g, 3 + 1.5 * g * g, 10 * g + 3 * g * g * g, 15 + 32.5 * g * g + 7.5 * Math.pow(g, 4)
        };

        for (int k = 0; k <= 6; k++) {
            assertThat(below.probability() * below.moment(k, 0) + above.probability() * above.moment(k, 0))
                    .isCloseTo(expected[k], within(1e-8));
        }
    }

    @Property(seed = "17", tries = 15)
    void neitherTheUnitNorTheOrderOfTheRowsMatters(@ForAll long seed) {
        AnnualSeries series = madeUp(new Random(seed)).withUnit("m3/s");
        AnnualSeries inLitres = series.convertedTo("l/s");
        List<Observation> shuffled = new ArrayList<>(inLitres.observations());
        Collections.shuffle(shuffled, new Random(seed));
        Bulletin17c one = weighted(series);
        Bulletin17c other = weighted(inLitres.withObservations(shuffled));

        assertThat(other.distribution().upperQuantile(0.01))
                .isCloseTo(1000 * one.distribution().upperQuantile(0.01), withinPercentage(0.01));
        assertThat(other.band(0.9).limits(0.01).upper())
                .isCloseTo(1000 * one.band(0.9).limits(0.01).upper(), withinPercentage(0.05));
    }

    @Property(seed = "17", tries = 15)
    void theBandHoldsTheCurveAndNeverTurnsBack(@ForAll long seed) {
        Bulletin17c fit = weighted(madeUp(new Random(seed)));
        Band band = fit.band(0.9);
        Band.Limits before = new Band.Limits(0, 0);

        for (double z = -3; z < 4.5; z += 0.25) {
            double chance = Normal.STANDARD.survival(z);
            Band.Limits limits = band.limits(chance);
            assertThat(fit.distribution().upperQuantile(chance)).isBetween(limits.lower(), limits.upper());
            assertThat(limits.lower()).isGreaterThanOrEqualTo(before.lower());
            assertThat(limits.upper()).isGreaterThanOrEqualTo(before.upper()).isFinite();
            before = limits;
        }
        assertThat(band.limits(0.003)).isEqualTo(fit.band(0.9).limits(0.003));
    }

    private static Bulletin17c weighted(AnnualSeries series) {
        return Bulletin17c.fit(
                series, new SkewChoice.Weighted(0, 0.3), LowOutlierRule.MULTIPLE_GRUBBS_BECK, SkewWeighting.HWN);
    }

    /** Lognormal peaks with some zeros, after a century in which only the large ones were noticed. */
    private static AnnualSeries madeUp(Random random) {
        List<Observation> observations = new ArrayList<>();
        int end = 1970 + random.nextInt(60);
        for (int year = 1850; year < end; year++) {
            double flow = Math.pow(10, 3 + 0.3 * random.nextGaussian());
            if (year >= 1950) {
                observations.add(Observation.of(year, random.nextInt(30) == 0 ? 0 : flow));
            } else if (flow > 4000) {
                observations.add(historic(year, flow));
            }
        }
        return during(AnnualSeries.of(Extreme.FLOOD, observations), 1850, 1949, 4000);
    }
}
