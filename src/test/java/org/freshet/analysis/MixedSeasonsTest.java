package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.RealRivers;
import org.freshet.graphical.PlottedPoint;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Warning;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;

class MixedSeasonsTest {
    private static final FitSettings FIT = FitSettings.usual(Extreme.FLOOD);
    private static final AnnualSeries RIVER = read("made-up-seasons");
    private static final MixedSettings HALVES = MixedSettings.USUAL.withSeasons(
            SeasonSplit.around(List.of(Month.OCTOBER, Month.MARCH)).seasons());

    @Test
    void recoversTwoKnownCausesFromDatedPeaksAlone() {
        Random random = new Random(5);
        List<Observation> peaks = new ArrayList<>();
        for (int year = 1; year <= 1500; year++) {
            double snow = 150 - 30 * Math.log(-Math.log(random.nextDouble()));
            double rain = 50 - 90 * Math.log(-Math.log(random.nextDouble()));
            peaks.add(Observation.of(year, Math.max(snow, rain)).withDate(LocalDate.of(year, snow > rain ? 5 : 11, 1)));
        }
        MixedCauses causes = MixedCauses.of(AnnualSeries.of(Extreme.FLOOD, peaks), HALVES, FIT);
        // The Gumbel variate of T = 100 is 4.6. Fitted to its own years alone, the rain would give over 550.
        assertThat(causes.causes().get(0).curve().flow(0.01)).isCloseTo(50 + 90 * 4.6, withinPercentage(7));
        assertThat(causes.causes().get(1).curve().flow(0.01)).isCloseTo(150 + 30 * 4.6, withinPercentage(4));
        assertThat(50 + 90 * 4.6)
                .isBetween(causes.limits(0.01).lower(), causes.limits(0.01).upper());
    }

    @Test
    void givesEachSeasonOfADailyRecordItsOwnSeriesWithoutTheYearsLeftOut() {
        AnnualSeries daily = read("made-up-daily");
        DailyFlows flows = daily.daily().flows();
        double summer = IntStream.rangeClosed(
                        flows.indexOf(LocalDate.of(1990, 4, 1)), flows.indexOf(LocalDate.of(1990, 9, 30)))
                .mapToDouble(flows::flow)
                .max()
                .orElseThrow();
        MixedCauses causes = MixedCauses.of(daily.excluding(List.of(1991)), HALVES, FIT);
        assertThat(causes.censored()).isFalse();
        assertThat(causes.causes().get(1).points())
                .extracting(PlottedPoint::value)
                .contains(summer);
        assertThat(causes.causes())
                .flatExtracting(MixedCauses.Fitted::points)
                .noneMatch(point -> point.observation().date().getYear() == 1991);
        assertThat(causes.warnings()).extracting(Warning::code).doesNotContain("daily-not-peak");
    }

    @Test
    void theDesignCurveIsTheProductOfItsCauses() {
        FitResult design = MixedDesign.of(RIVER, HALVES, FIT);
        MixedCauses causes = MixedCauses.of(RIVER, HALVES, FIT);
        for (Quantile row : design.quantiles()) {
            double product = causes.causes().stream()
                    .mapToDouble(cause -> cause.curve().distribution().cdf(row.value()))
                    .reduce(1, (one, other) -> one * other);
            assertThat(product).isCloseTo(1 - row.probability(), within(1e-9));
            assertThat(row.value()).isStrictlyBetween(row.lower(), row.upper());
        }
        assertThat(design.title()).isEqualTo("Seasons combined (Gumbel)");
        assertThat(design.companions()).hasSize(3);
        assertThat(design.warnings())
                .anyMatch(each -> each.code().equals("causes-combined")
                        && !each.remedies().isEmpty());
    }

    @Test
    void saysWhatItLeavesOutOrCannotDo() {
        AnnualSeries undated = changed(flood -> flood.year() == 1970 ? flood.withDate(null) : flood);
        assertThat(MixedCauses.of(undated, HALVES, FIT).warnings())
                .anyMatch(each -> each.prominent() && each.message().contains("in 1970"));
        MixedSettings august =
                HALVES.withSeasons(SeasonSplit.around(List.of(Month.AUGUST)).seasons());
        assertThatThrownBy(() -> MixedAnalysis.of(RIVER, august, FIT))
                .hasMessageContainingAll("'August'", "no flood", "needs 5");
        AnnualSeries bare = changed(flood -> flood.withDate(null));
        assertThatThrownBy(() -> MixedAnalysis.of(bare, HALVES, FIT)).hasMessageContaining("no dates");
        assertThat(MixedAnalysis.of(bare, MixedSettings.USUAL, FIT).evidence().explanation())
                .contains("no dates, which would show");
    }

    @Test
    void labelsAreFittedUnaskedButNeverStopTheVerdict() {
        AnnualSeries labelled = changed(flood -> flood.withLabel(
                new SeasonSplit(HALVES.seasons()).nameOf(flood.date()).startsWith("Oct") ? "rain" : "snow"));
        assertThat(MixedAnalysis.of(labelled, MixedSettings.USUAL, FIT).causes().flow(0.01))
                .isCloseTo(MixedCauses.of(RIVER, HALVES, FIT).flow(0.01), within(1e-6));
        MixedResult one = MixedAnalysis.of(
                changed(flood -> flood.withLabel(flood.year() == 1970 ? "ice" : "snow")), MixedSettings.USUAL, FIT);
        assertThat(one.causes()).isNull();
        assertThat(one.warnings()).anyMatch(each -> each.message().contains("only 1 flood"));
    }

    @Test
    void aBendAloneRaisesNoNoticeButASeasonDoes() {
        assertThat(MixedAnalysis.verdict(Fixtures.sample("red-emerson"), 1)).isEqualTo(Verdict.BEND);
        assertThat(MixedAnalysis.notice(Fixtures.sample("red-emerson"), 1)).isEmpty();
        assertThat(MixedAnalysis.notice(RealRivers.northwest().get("12458000"), 1)
                        .orElseThrow())
                .contains("10 floods of November", "larger", "p = 0.001");
    }

    private static AnnualSeries changed(UnaryOperator<Observation> change) {
        return RIVER.withObservations(RIVER.observations().stream().map(change).toList());
    }

    private static AnnualSeries read(String sample) {
        return RecordReader.read(Source.of(Fixtures.samplePath(sample)), ReadOptions.USUAL);
    }
}
