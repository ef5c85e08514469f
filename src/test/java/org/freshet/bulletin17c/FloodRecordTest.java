package org.freshet.bulletin17c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.bulletin17c.Records.GAUGED;
import static org.freshet.bulletin17c.Records.between;
import static org.freshet.bulletin17c.Records.during;
import static org.freshet.bulletin17c.Records.fit;
import static org.freshet.bulletin17c.Records.gauged;
import static org.freshet.bulletin17c.Records.historic;
import static org.freshet.bulletin17c.Records.plus;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** How each kind of year is understood, and what is refused. */
class FloodRecordTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final AnnualSeries WITH_FLOOD = plus(GAUGED, historic(1921, 9000));

    @Test
    void aPeriodMeansThatItsOtherUngaugedYearsWereBelowTheThreshold() {
        AnnualSeries spelledOut = plus(GAUGED, historic(1921, 9000).withPerception(FlowRange.above(6000)));
        for (int year = 1900; year < 1950; year++) {
            spelledOut = year == 1921
                    ? spelledOut
                    : plus(spelledOut, between(year, 0, 6000).withHistoric(true));
        }
        Bulletin17c overGaugedYearsToo = fit(during(WITH_FLOOD, 1900, 1960, 6000));

        assertThat(overGaugedYearsToo.parameters())
                .isEqualTo(fit(spelledOut).parameters())
                .containsEntry("years_used", 70.0);
        assertThat(overGaugedYearsToo.band(0.9).limits(0.01))
                .isEqualTo(fit(spelledOut).band(0.9).limits(0.01));
        assertThat(overGaugedYearsToo.remarks())
                .contains("Years used: 20 gauged peaks, 1 historic flood, 49 years below a perception threshold.");
    }

    @Test
    void lessThanAndGreaterThanImplyWhatCouldBeMeasured() {
        AnnualSeries series =
                plus(GAUGED, between(1970, 0, 400), between(1971, 4000, INFINITY), between(1972, 900, 1200));

        assertThat(FloodRecord.of(series).peaks().subList(20, 23))
                .extracting(Peak::perception)
                .containsExactly(FlowRange.above(400), FlowRange.below(4000), FlowRange.above(0));
    }

    @Test
    void aGapIsAYearWithNoInformation() {
        Bulletin17c broken = fit(plus(GAUGED, Observation.of(1980, 2000)));

        assertThat(broken.parameters())
                .isEqualTo(fit(plus(GAUGED, Observation.of(1970, 2000))).parameters());
        assertThat(broken.remarks().get(0)).endsWith("No information on 10 years.");
    }

    @Test
    void anExcludedYearInAPeriodIsUnknownAndIsDrawnLast() {
        Bulletin17c fit =
                fit(during(plus(GAUGED, historic(1921, 9000).withExclusion("dam failure")), 1900, 1949, 6000));

        assertThat(fit.parameters()).containsEntry("years_used", 69.0);
        assertThat(fit.warnings())
                .anyMatch(w ->
                        w.code().equals("excluded-in-period") && w.message().contains("1921"));
        PlottedPoint last = fit.points(PlottingPosition.WEIBULL).get(20);
        assertThat(last.role()).isEqualTo(PlottedPoint.Role.LEFT_OUT);
        assertThat(last.probability()).isCloseTo(1.0 / 70 / 2, within(1e-12));
    }

    @Test
    void aYearListedWithoutAFlowInAPeriodIsPointedOut() {
        AnnualSeries series = during(GAUGED, 1900, 1949, 6000).withGaps(List.of(new Gap(1913, "stage only")));

        assertThat(fit(series).warnings())
                .anyMatch(w -> w.code().equals("gap-in-period") && w.message().contains("1913"));
    }

    /** Two of 70 years passed 5,000; the other 19 gauged peaks share the rest of the probability. */
    @Test
    void plotsByHirschAndStedingerAtTheChosenPosition() {
        List<PlottedPoint> points = fit(during(WITH_FLOOD, 1900, 1949, 5000)).points(PlottingPosition.HAZEN);

        assertThat(points.get(0).role()).isEqualTo(PlottedPoint.Role.HISTORIC);
        assertThat(points.get(0).index()).isEqualTo(20);
        assertThat(points.get(0).probability()).isCloseTo(2.0 / 70 * 0.25, within(1e-12));
        assertThat(points.get(1).probability()).isCloseTo(2.0 / 70 * 0.75, within(1e-12));
        assertThat(points.get(2).probability()).isCloseTo(2.0 / 70 + 68.0 / 70 * 0.5 / 19, within(1e-12));
    }

    @Test
    void proposesAPeriodForEachUngaugedStretch() {
        AnnualSeries series = plus(
                GAUGED,
                historic(1921, 9000),
                between(1890, 7000, 12_000).withHistoric(true),
                Observation.of(1980, 2000),
                historic(1975, 8000),
                historic(1990, 9500),
                historic(1850, 20_000).withExclusion("doubtful"));
        List<PerceptionPeriod> proposed = Periods.propose(series);

        assertThat(proposed)
                .containsExactly(
                        new PerceptionPeriod(1890, 1949, 7000),
                        new PerceptionPeriod(1970, 1979, 8000),
                        new PerceptionPeriod(1981, 1990, 9500));
        assertThat(fit(series.withPeriods(proposed)).parameters()).containsEntry("years_used", 101.0);
        assertThat(Periods.propose(series.withPeriods(proposed))).isEmpty();
    }

    @Test
    void aProposalStopsShortOfAPeriodAlreadySet() {
        assertThat(Periods.propose(during(WITH_FLOOD, 1930, 1949, 6000)))
                .containsExactly(new PerceptionPeriod(1921, 1929, 9000));
    }

    static Stream<Arguments> contradictions() {
        return Stream.of(
                arguments(WITH_FLOOD, "flood of 1921 needs a perception period.*"),
                arguments(plus(GAUGED, between(1970, 900, 300)), "interval of 1970 is upside down"),
                arguments(plus(GAUGED, between(1970, 0, INFINITY)), "interval of 1970 takes in every flow"),
                arguments(during(during(GAUGED, 1900, 1930, 5000), 1930, 1949, 4000), "both include 1930"),
                arguments(during(GAUGED, 1949, 1900, 5000), "1949–1900 ends before it begins"),
                arguments(during(GAUGED, 1900, 1949, 0), "1900–1949 needs a threshold above zero"),
                arguments(during(GAUGED, Integer.MIN_VALUE, 1949, 5000), "past a million years"),
                arguments(
                        during(WITH_FLOOD, 1900, 1949, 9500), "flood of 1921, 9,000, is below the threshold of 9,500"),
                arguments(
                        plus(GAUGED, Observation.of(1970, 900).withPerception(FlowRange.below(500))),
                        "1970, 900, is above"),
                arguments(plus(GAUGED, Observation.of(1970, 900).withPerception(new FlowRange(9, 5))), "range of 1970"),
                arguments(plus(GAUGED, Observation.of(1955, 900)), "1955 has more than one peak"),
                arguments(plus(GAUGED, Observation.of(1970, -3)), "peak of 1970 is -3"),
                arguments(plus(GAUGED, historic(1900, 0)), "flood of 1900 is zero"),
                arguments(
                        during(AnnualSeries.of(Extreme.FLOOD, GAUGED.values()), 1900, 1949, 5000), "row 1 has no year"),
                arguments(GAUGED.withExtreme(Extreme.LOW_FLOW), "floods only"),
                arguments(gauged(5, 6, 7, 8), "at least 5 peaks"),
                arguments(gauged(0, 0, 0, 0, 0, 7, 8), "at least 3 peaks"),
                arguments(gauged(7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7, 7), "no spread"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("contradictions")
    void refusesAContradictionByName(AnnualSeries series, String message) {
        assertThatThrownBy(() -> fit(series)).isInstanceOf(Refusal.class).hasMessageMatching(".*" + message + ".*");
    }

    @Test
    void refusesZerosWithTheTestOff() {
        assertThatThrownBy(() -> fit(plus(GAUGED, Observation.of(1970, 0)), LowOutlierRule.NONE))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("zero in 1970", "low-outlier test on");
    }
}
