package org.freshet.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.freshet.Fixtures;
import org.freshet.estimate.Moments;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.region.Regions;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.Provenance;
import org.junit.jupiter.api.Test;

class RecordExtensionTest {
    private static final Map<String, AnnualSeries> SAMPLE =
            Regions.records(Fixtures.samplePath("made-up-region"), Extreme.FLOOD);
    private static final AnnualSeries HAZEL = SAMPLE.get("Hazel");
    private static final AnnualSeries ALDER = SAMPLE.get("Alder");

    /** The correlation is NumPy's. */
    @Test
    void addedYearsAreTheLatestAndAreMarkedAndComeOutAgain() {
        ExtensionResult result = RecordExtension.of(HAZEL, ALDER);
        assertThat(result.correlation()).isCloseTo(0.9526020888, within(1e-9));
        assertThat(result.spareYears()).isEqualTo(60);
        assertThat(result.added().stream().map(PairedYear::year))
                .hasSizeBetween(2, 59)
                .containsExactlyElementsOf(IntStream.range(2011 - result.added().size(), 2011)
                        .boxed()
                        .toList());
        assertThat(result.extended().observations())
                .hasSize(14 + result.added().size())
                .allMatch(each -> AddedYears.isAdded(each) == each.year() < 2011);
        assertThat(result.warnings()).isEmpty();
        assertThat(AddedYears.removedFrom(result.extended())).isEqualTo(HAZEL);
        assertThat(AddedYears.bandWarnings(result.extended()))
                .extracting(Warning::code)
                .containsExactly("added-years-in-band");
        assertThat(AddedYears.bandWarnings(HAZEL)).isEmpty();
    }

    @Test
    void addedYearsAreNoEvidenceForAnotherExtension() {
        ExtensionResult once = RecordExtension.of(HAZEL, ALDER);
        assertThat(RecordExtension.of(once.extended(), ALDER)).isEqualTo(once);
        refused(SAMPLE.get("Elm"), once.extended(), "share 0 usable years");
    }

    @Property(seed = "21", tries = 40)
    void theExtendedLogsHaveTheImprovedMeanAndVarianceInAnyUnit(@ForAll long seed) {
        Random random = new Random(seed);
        double[] z = DoubleStream.generate(random::nextGaussian).limit(100).toArray();
        AnnualSeries longRecord = series(Extreme.FLOOD, 1920, 2019, year -> Math.exp(6 + 0.5 * z[year - 1920]));
        AnnualSeries shortRecord = series(
                Extreme.FLOOD, 1995, 2019, year -> Math.exp(3 + 0.6 * z[year - 1920] + 0.15 * random.nextGaussian()));
        ExtensionResult result = RecordExtension.of(shortRecord, longRecord);
        Moments logs = Moments.of(
                Arrays.stream(result.extended().values()).map(Math::log10).toArray());
        assertThat(logs.mean()).isCloseTo(result.improved().mean(), within(1e-12));
        assertThat(logs.sd() * logs.sd()).isCloseTo(result.improved().variance(), within(1e-12));
        ExtensionResult litres = RecordExtension.of(shortRecord.convertedTo("l/s"), longRecord.convertedTo("cfs"));
        assertThat(codes(litres)).containsExactly("units-converted");
        assertThat(litres.added().get(0).longFlow())
                .isCloseTo(1000 * result.added().get(0).longFlow(), withinPercentage(1e-9));
        assertThat(litres.added().get(0).shortFlow())
                .isCloseTo(1000 * result.added().get(0).shortFlow(), withinPercentage(1e-9));
    }

    /** With logs of 0, 1, 2, 3 against 0, 4, 2, 6, r is 0.8, the ratio of spreads 2 and the regression's slope 1.6. */
    @Test
    void lowFlowsTakeTheRatioOfSpreadsForEveryMissingYear() {
        double[] shortLogs = {0, 4, 2, 6};
        ExtensionResult result = RecordExtension.of(
                series(Extreme.LOW_FLOW, 2000, 2011, year -> Math.pow(10, shortLogs[year % 4])),
                series(Extreme.LOW_FLOW, 1997, 2012, year -> Math.pow(10, year % 4)));
        assertThat(result.method()).isEqualTo(ExtensionMethod.MOVE1);
        assertThat(result.correlation()).isCloseTo(0.8, within(1e-12));
        assertThat(result.added()).extracting(PairedYear::year).containsExactly(1997, 1998, 1999, 2012);
        assertThat(result.added().stream().mapToDouble(PairedYear::shortFlow).toArray())
                .containsExactly(new double[] {100, 1e4, 1e6, 1}, within(1e-6));
    }

    @Test
    void noObservedYearIsReplacedButAGapIsFilled() {
        List<Observation> own = List.of(
                Observation.of(1900, 80),
                Observation.of(2007, 300).withHistoric(true),
                Observation.of(2008, 20).withInterval(FlowRange.below(20)),
                Observation.of(2009, 55).withExclusion(Observation.EXCLUDED_BY_USER),
                Observation.of(2010, 0));
        AnnualSeries patchy = plus(HAZEL, own).withGaps(List.of(new Gap(2006, "lost"), new Gap(1901, "lost")));
        ExtensionResult result = RecordExtension.of(patchy, ALDER);
        assertThat(result.shared()).hasSize(14);
        assertThat(result.extended().observations()).containsAll(own);
        assertThat(result.extended().observations().stream().map(Observation::year))
                .doesNotHaveDuplicates()
                .isSorted()
                .contains(2006);
        assertThat(result.extended().gaps()).containsExactly(new Gap(1901, "lost"));
        assertThat(result.warnings())
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("2008, 2010");
    }

    @Test
    void aWeakCorrelationIsWarnedOf() {
        ExtensionResult result = RecordExtension.of(
                SAMPLE.get("Juniper").withExtreme(Extreme.LOW_FLOW), ALDER.withExtreme(Extreme.LOW_FLOW));
        assertThat(result.correlation()).isLessThan(0.8);
        assertThat(codes(result)).containsExactly("weak-correlation");
    }

    @Test
    void aHistoricalPeriodUnderTheAddedYearsIsWarnedOf() {
        AnnualSeries withHistory = HAZEL.withPeriods(List.of(new PerceptionPeriod(1900, 2010, 250)));
        assertThat(codes(RecordExtension.of(withHistory, ALDER))).containsExactly("added-in-historical-period");
    }

    @Test
    void dailyRecordsWhoseYearsStartApartAreWarnedOf() {
        DailyFlows days = new DailyFlows(LocalDate.of(2000, 1, 1), new double[] {1}, Map.of());
        BiFunction<AnnualSeries, MonthDay, AnnualSeries> fromDays = (series, start) -> new AnnualSeries(
                "",
                "",
                "m3/s",
                Extreme.FLOOD,
                series.observations(),
                List.of(),
                List.of(),
                new DailySource(days, new AnnualRule(AnnualRule.Statistic.MAXIMUM, 1, start, null, 0, false)),
                Provenance.TYPED);
        AnnualSeries hazel = fromDays.apply(HAZEL, AnnualRule.WATER_YEAR);
        assertThat(codes(RecordExtension.of(hazel, fromDays.apply(ALDER, AnnualRule.NEW_YEAR))))
                .containsExactly("years-differ");
        assertThat(codes(RecordExtension.of(hazel, fromDays.apply(ALDER, AnnualRule.WATER_YEAR))))
                .isEmpty();
    }

    @Test
    void recordsThatCannotBeMatchedAreRefused() {
        refused(HAZEL.excluding(List.of(2011, 2012, 2013, 2014, 2015)), ALDER, "share 9 usable years");
        refused(ALDER, ALDER.convertedTo("cfs"), "given twice");
        refused(HAZEL, ALDER.withExtreme(Extreme.LOW_FLOW), "floods and the other low flows");
        refused(HAZEL, ALDER.withQuantity("Annual minimum flow"), "long record is headed as low flows");
        refused(
                HAZEL.withQuantity("Peak flow").withExtreme(Extreme.LOW_FLOW),
                ALDER.withExtreme(Extreme.LOW_FLOW),
                "short record is headed as floods");
        refused(HAZEL, ALDER.withUnit("mm"), "is in m³/s and the long one is in mm");
        refused(plus(HAZEL, List.of(Observation.of(null, 5))), ALDER, "without a year");
        refused(HAZEL, plus(ALDER, List.of(Observation.of(1990, 5))), "long record has more than one flow for 1990");
        refused(plus(HAZEL, List.of(Observation.of(1990, -999))), ALDER, "cannot be a flow");
        refused(
                HAZEL.withExtreme(Extreme.LOW_FLOW),
                plus(ALDER, List.of(Observation.of(1940, 0))).withExtreme(Extreme.LOW_FLOW),
                "no flow in 1940");
    }

    @Test
    void aLongRecordWithNothingToAddIsRefused() {
        refused(ALDER, HAZEL, "not swapped");
        refused(series(Extreme.FLOOD, 2000, 2020, year -> 7), ALDER, "short record has the same flow");
        refused(
                series(Extreme.FLOOD, 2000, 2020, year -> 1 / ALDER.values()[year - 1951]),
                ALDER,
                "do not rise and fall");
        double[] logs = {1, 2, 0, 3, 3, 0, 1, 2};
        refused(
                series(Extreme.FLOOD, 2000, 2015, year -> Math.exp(logs[year % 8])),
                series(Extreme.FLOOD, 1950, 2015, year -> Math.exp(year % 4)),
                "worth less than two");
        refused(
                HAZEL,
                series(Extreme.FLOOD, 1951, 2024, year -> year < 2011 ? 150 : ALDER.values()[year - 1951]),
                "mean and variance");
    }

    private static AnnualSeries series(Extreme extreme, int first, int last, IntToDoubleFunction flow) {
        List<Observation> years = IntStream.rangeClosed(first, last)
                .mapToObj(year -> Observation.of(year, flow.applyAsDouble(year)))
                .toList();
        return AnnualSeries.of(extreme, years).withUnit("m3/s");
    }

    private static AnnualSeries plus(AnnualSeries series, List<Observation> more) {
        return series.withObservations(
                Stream.concat(series.observations().stream(), more.stream()).toList());
    }

    private static List<String> codes(ExtensionResult result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    private static void refused(AnnualSeries shortRecord, AnnualSeries longRecord, String words) {
        assertThatThrownBy(() -> RecordExtension.of(shortRecord, longRecord))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("--");
    }
}
