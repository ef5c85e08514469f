package org.freshet.threshold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Band;
import org.freshet.estimate.Estimator;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.junit.jupiter.api.Test;

class ThresholdAnalysisTest {
    private static final GaugedFlows CREEK = GaugedFlows.of(MadeUpPeaks.sample(14_610));
    private static final double[] TWELVE = {101, 180, 104, 107, 300, 111, 116, 122, 130, 140, 155, 220};
    private static final ThresholdSettings LIKELIHOOD =
            MadeUpPeaks.above(100).with(draft -> draft.estimator = Estimator.LIKELIHOOD);

    /** From clusters and fpot of R's evd. */
    @Test
    void matchesEvdOnTheDailySample() {
        ThresholdResult result =
                ThresholdAnalysis.of(CREEK, LIKELIHOOD.with(draft -> draft.threshold = new Threshold.AtFlow(40)));
        assertThat(result.peaks()).hasSize(81);
        assertThat(result.peaks().get(80).date()).isEqualTo("2024-05-07");
        assertThat(result.curve().rate()).isCloseTo(81 * 365.25 / 14_604, within(1e-12));
        assertThat(result.curve().peaks().scale()).isCloseTo(99.9643, withinPercentage(0.01));
        assertThat(result.curve().peaks().shape()).isCloseTo(0.324978, within(1e-5));
        assertThat(result.logLikelihood()).isCloseTo(-427.6667, within(0.001));
    }

    /** Excesses of 10, 20 … 100 have mean 55 and L-scale 110/6, so k = 1 and α = 110. */
    @Test
    void fitsByLMomentsAndPlotsByRank() {
        ThresholdResult result = ThresholdAnalysis.of(evenlySpaced(), MadeUpPeaks.above(100));
        assertThat(result.curve().peaks().shape()).isCloseTo(1, within(1e-12));
        assertThat(result.curve().flow(new Recurrence(8))).isCloseTo(199, within(1e-9));
        assertThat(result.curve().recurrence(199).years()).isCloseTo(8, within(1e-9));
        assertThat(result.curve().recurrence(99).years()).isNaN();
        assertThat(result.peaks().get(9).rank()).isEqualTo(1);
        assertThat(result.peaks().get(9).recurrence().years()).isCloseTo(11 / 1.25, within(1e-12));
    }

    @Test
    void keepsRecurrenceIntervalAndReturnPeriodApart() {
        ThresholdResult result = ThresholdAnalysis.of(evenlySpaced(), MadeUpPeaks.above(100));
        ThresholdResult.DesignFlood twoYear = result.quantiles().get(0);
        assertThat(twoYear.recurrence().years()).isCloseTo(1.4427, within(1e-4));
        assertThat(twoYear.flow()).isCloseTo(210 - 110 * Math.log(2) / 1.25, within(1e-9));
        ThresholdResult.DesignFlood halfYear = result.recurrences().get(0);
        assertThat(1 / halfYear.returnPeriod()).isCloseTo(0.8647, within(1e-4));
        assertThat(halfYear.belowThreshold()).isTrue();
        assertThat(band(result).limits(halfYear.recurrence()).upper()).isNaN();
    }

    @Test
    void namesTheHighestRateThatCanBeHad() {
        GaugedFlows list = MadeUpPeaks.listed(TWELVE);
        assertThatThrownBy(() -> ThresholdAnalysis.of(list, perYear(2))).hasMessageContaining("is 1.5 a year");
        assertThat(ThresholdAnalysis.of(list, perYear(1.5)).curve().threshold()).isEqualTo(100);
        assertThat(ThresholdAnalysis.of(list, perYear(1.3125)).curve().threshold())
                .isEqualTo(101);
        assertThatThrownBy(() -> ThresholdAnalysis.of(CREEK, perYear(1e12))).hasMessageContaining("No threshold");
    }

    @Test
    void refusesTooFewPeaksAndSaysWhichWayToMove() {
        assertThatThrownBy(() -> ThresholdAnalysis.of(MadeUpPeaks.listed(TWELVE), MadeUpPeaks.above(107)))
                .hasMessageContainingAll("9 independent peaks", "Lower the threshold");
        assertThatThrownBy(() -> ThresholdAnalysis.of(CREEK, MadeUpPeaks.above(0)))
                .hasMessageContaining("run together");
        assertThatThrownBy(() -> ThresholdAnalysis.of(MadeUpPeaks.daily(1, 9, 1), MadeUpPeaks.above(2)))
                .hasMessageContaining("holds too few floods");
    }

    @Test
    void refusesWhatCannotBeFitted() {
        assertThatThrownBy(() -> ThresholdAnalysis.of(MadeUpPeaks.listed(TWELVE), MadeUpPeaks.above(99)))
                .hasMessageContaining("only above 100");
        assertThatThrownBy(() -> ThresholdAnalysis.of(evenlySpaced(), LIKELIHOOD))
                .hasMessageContaining("no maximum")
                .satisfies(refusal ->
                        assertThat(Refusal.remedies(refusal).get(0).value()).isEqualTo("l-moments"));
        double[] capped = DoubleStream.generate(() -> 150.1).limit(12).toArray();
        assertThatThrownBy(() -> ThresholdAnalysis.of(MadeUpPeaks.listed(capped), LIKELIHOOD))
                .hasMessageContaining("Every peak is 150.1");
    }

    @Test
    void refusesSettingsThatMeanNothing() {
        List<Consumer<ThresholdSettings.Draft>> slips = List.of(
                draft -> draft.separation = 0.0,
                draft -> draft.estimator = Estimator.MOMENTS,
                draft -> draft.returnPeriods = List.of(0.5),
                draft -> draft.recurrences = List.of(0.0),
                draft -> draft.confidence = 90,
                draft -> draft.threshold = new Threshold.PerYear(0),
                draft -> draft.threshold = new Threshold.AtFlow(Double.NaN));
        assertThat(slips)
                .allSatisfy(slip -> assertThatThrownBy(() -> ThresholdSettings.USUAL.with(slip))
                        .isInstanceOf(Refusal.class));
    }

    /** The first year has a gap. The other seven hold 4, 3, 1, 0, 0, 0 and 0 floods. */
    @Test
    void countsFloodlessYearsButNotYearsWithGaps() {
        GaugedFlows whole = MadeUpPeaks.listed(TWELVE);
        LocalDate second = whole.get(1).date();
        GaugedFlows record = GaugedFlows.ofPeaks(
                IntStream.range(0, 12).mapToObj(whole::get).toList(),
                whole.period(),
                List.of(TimeSpan.ofDays(second.plusDays(1), second.plusDays(10))),
                100);
        ThresholdResult result = ThresholdAnalysis.of(record, MadeUpPeaks.above(100));
        double index = (26 - 64.0 / 7) / 6 / (8.0 / 7);
        ChiSquaredDistribution chance = ChiSquaredDistribution.of(6);
        assertThat(result.dispersion().years()).isEqualTo(7);
        assertThat(result.dispersion().index()).isCloseTo(index, within(1e-12));
        assertThat(result.dispersion().pValue()).isCloseTo(2 * chance.survivalProbability(6 * index), within(1e-9));
        assertThat(result.dispersion().expected().upper()).isCloseTo(14.449 / 6, within(1e-3));
        assertThat(result.peaks().stream().filter(FloodPeak::besideGap).map(FloodPeak::date))
                .containsExactly(second);
        assertThat(codes(result)).contains("gaps-left-out", "peak-beside-gap", "clustered-floods", "short-record");
    }

    @Test
    void warnsOfCurvesAndRulesThatMislead() {
        GaugedFlows bunched = MadeUpPeaks.listed(150, 151, 152, 153, 154, 155, 156, 157, 158, 190);
        assertThat(codes(ThresholdAnalysis.of(bunched, MadeUpPeaks.above(100))))
                .contains("bound-excludes-observation", "threshold-too-low");
        GaugedFlows wild = MadeUpPeaks.listed(101, 102, 103, 105, 108, 115, 130, 200, 900, 2000, 2500, 3000);
        assertThat(codes(ThresholdAnalysis.of(wild, LIKELIHOOD.with(draft -> draft.rule = Independence.FEH))))
                .contains("absurd-extrapolation", "no-troughs");
        ThresholdResult hourly = ThresholdAnalysis.of(CREEK, perYear(2).with(draft -> draft.separation = 0.1));
        assertThat(hourly.separation()).isEqualTo(1);
        assertThat(codes(hourly)).contains("separation-raised");
    }

    /** At so long an interval the rate's own error is lost, and n·mean/α is a gamma variate of shape n. */
    @Test
    void theExponentialBandIsTheExactOne() {
        ThresholdResult result = ThresholdAnalysis.of(
                evenlySpaced(), MadeUpPeaks.above(100).with(draft -> draft.family = ExcessFamily.EXPONENTIAL));
        Band.Limits limits = band(result).limits(new Recurrence(1e100));
        double variate = Math.log(1.25e100);
        assertThat((limits.lower() - 100) / variate).isCloseTo(55 * 20 / 31.410, withinPercentage(3));
        assertThat((limits.upper() - 100) / variate).isCloseTo(55 * 20 / 10.851, withinPercentage(3));
    }

    @Test
    void theBandAllowsThatTheThresholdIsPassedLessOftenThanItWas() {
        ThresholdResult result = ThresholdAnalysis.of(MadeUpPeaks.listed(TWELVE), MadeUpPeaks.above(100));
        Band.Limits limits =
                band(result).limits(new Recurrence(1 / result.curve().rate()));
        assertThat(limits.lower()).isLessThan(95);
        assertThat(limits.upper()).isGreaterThan(105);
    }

    @Test
    void diagnosticsAgreeWithAFitAtEachThreshold() {
        Recurrence design = Recurrence.ofReturnPeriod(100);
        List<TrialThreshold> trials =
                ThresholdAnalysis.diagnostics(CREEK, ThresholdSettings.USUAL, design, Progress.UNHEARD);
        assertThat(trials.get(trials.size() - 1).peaks()).isEqualTo(10);
        assertThat(trials)
                .hasSize(50)
                .allSatisfy(trial -> assertThat(trial.designFlood())
                        .isEqualTo(ThresholdAnalysis.of(CREEK, MadeUpPeaks.above(trial.threshold()))
                                .curve()
                                .flow(design)));
        TrialThreshold at40 = new ThresholdSweep(CREEK, ThresholdSettings.USUAL, design)
                .over(new double[] {40}, Progress.UNHEARD)
                .get(0);
        assertThat(at40.meanExcess()).isCloseTo(9267.2 / 81 - 40, within(1e-9));
        assertThat(at40.meanExcessError()).isCloseTo(7.154477, within(1e-6));
        assertThat(at40.shapeError()).isCloseTo((1 - 0.324978) / 9, within(1e-5));
    }

    @Test
    void theBandAndTheDiagnosticsCanBeCancelled() {
        ThresholdResult result = ThresholdAnalysis.of(CREEK, ThresholdSettings.USUAL);
        Progress cancel = done -> Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> ThresholdAnalysis.band(result, cancel)).isInstanceOf(CancellationException.class);
            assertThatThrownBy(() -> ThresholdAnalysis.diagnostics(CREEK, result.settings(), new Recurrence(9), cancel))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Property(seed = "2", tries = 20)
    void floodsRiseWithinTheirBandAndFollowTheUnit(@ForAll long seed, @ForAll ExcessFamily family, @ForAll boolean ml) {
        GaugedFlows record = MadeUpPeaks.draw(new ThresholdCurve(new GeneralisedPareto(100, 30, -0.1), 3), 25, seed);
        double factor = Math.pow(10, Math.floorMod(seed, 13) - 6.5);
        GaugedFlows converted = GaugedFlows.ofPeaks(
                IntStream.range(0, record.size())
                        .mapToObj(record::get)
                        .map(peak -> new DatedFlow(peak.time(), peak.flow() * factor))
                        .toList(),
                record.period(),
                List.of(),
                100 * factor);
        ThresholdSettings settings = perYear(1.5).with(draft -> {
            draft.family = family;
            draft.estimator = ml ? Estimator.LIKELIHOOD : Estimator.L_MOMENTS;
        });
        ThresholdResult result = ThresholdAnalysis.of(record, settings);
        ThresholdResult other = ThresholdAnalysis.of(converted, settings);
        ThresholdBand band = new ThresholdBand(result, 200, Progress.UNHEARD);
        ThresholdBand otherBand = new ThresholdBand(other, 200, Progress.UNHEARD);
        double last = result.curve().threshold();
        for (ThresholdResult.DesignFlood flood : result.quantiles()) {
            Band.Limits limits = band.limits(1 / flood.returnPeriod());
            assertThat(flood.flow()).isGreaterThan(last).isBetween(limits.lower(), limits.upper());
            assertThat(other.curve().flow(flood.recurrence())).isCloseTo(factor * flood.flow(), withinPercentage(1e-3));
            assertThat(otherBand.limits(flood.recurrence()).upper())
                    .isCloseTo(factor * limits.upper(), withinPercentage(1e-3));
            last = flood.flow();
        }
    }

    private static GaugedFlows evenlySpaced() {
        return MadeUpPeaks.listed(110, 120, 130, 140, 150, 160, 170, 180, 190, 200);
    }

    private static ThresholdSettings perYear(double events) {
        return ThresholdSettings.USUAL.with(draft -> draft.threshold = new Threshold.PerYear(events));
    }

    private static ThresholdBand band(ThresholdResult result) {
        return ThresholdAnalysis.band(result, Progress.UNHEARD);
    }

    private static List<String> codes(ThresholdResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }
}
