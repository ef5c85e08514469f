package org.freshet.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DaySpan;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PeakCoverage;
import org.jspecify.annotations.Nullable;

/** A record whose rows are dated peaks, several to a year. What its source does not state is assumed, and said. */
final class PeakList {
    /** Annual maxima have a year twice only by a slip; one flood a year at random gives 1.6 to a year with any. */
    private static final double FEWEST_A_YEAR = 1.2;

    /** More rows than this are regular gaugings, which may miss any crest. */
    private static final double MOST_A_YEAR = 20;

    /** A list's threshold lies more than this many usual steps under its smallest peak once in 150 lists. */
    private static final double STEPS = 5;

    private final AnnualSeries series;
    private final PeakCoverage stated;
    private final List<Observation> rows;
    private final AnnualRule years;

    PeakList(AnnualSeries series) {
        this.series = series;
        stated = series.coverage();
        rows = gauged(series);
        for (Observation row : rows) {
            if (row.date() == null) {
                throw new Refusal("The peak of " + Numbers.flow(row.value())
                        + (row.year() == null ? "" : " in " + row.year()) + " has no date. Give it one, or remove it.");
            }
        }
        years = yearsOf(rows, AnnualRule.usual(series.provenance().format(), AnnualRule.Statistic.MAXIMUM));
    }

    static boolean isOne(AnnualSeries series) {
        List<Observation> dated =
                gauged(series).stream().filter(row -> row.date() != null).toList();
        double aYear = (double) dated.size()
                / dated.stream().map(Observation::year).distinct().count();
        long causes = dated.stream().map(Observation::label).distinct().count();
        // Each year's largest flood of each cause is several annual series, and no list above a threshold.
        boolean byCause = causes > 1
                && dated.stream()
                                .map(row -> row.year() + row.label())
                                .distinct()
                                .count()
                        == dated.size();
        return !dated.isEmpty()
                && (series.coverage().period() != null || (aYear > FEWEST_A_YEAR && aYear <= MOST_A_YEAR && !byCause));
    }

    PeakRecord record() {
        Set<Integer> excluded = PeakRecord.excludedYears(series, row -> !row.historic() && !inUse(row) && !inGap(row));
        List<DaySpan> blanked = excluded.stream().map(year -> span(year, year)).toList();
        List<DatedFlow> peaks = rows.stream()
                .filter(row -> inUse(row) && blanked.stream().noneMatch(year -> year.holds(row.date())))
                .map(row -> DatedFlow.on(dateOf(row), row.value()))
                .toList();
        DaySpan period = Objects.requireNonNullElseGet(stated.period(), this::wholeYears);
        double level = Objects.requireNonNullElseGet(stated.completeAbove(), this::likelyLevel);
        List<TimeSpan> gaps = Stream.of(stated.gaps(), blanked, yearsMarkedMissing())
                .flatMap(List::stream)
                .map(PeakList::time)
                .toList();
        List<Warning> warnings = new ArrayList<>(PeakRecord.warnings(series, excluded));
        if (stated.period() == null) {
            warnings.add(new Warning(
                            "period-assumed",
                            "The list does not say when the gauge was watching, so it is taken as " + period.first()
                                    + " to " + period.last() + (gaps.isEmpty() ? ", without gaps" : "")
                                    + ". Another period changes every flood; state it.",
                            true)
                    .mendedBy(new Remedy("State the period", Setting.PERIOD)));
        }
        if (stated.completeAbove() == null) {
            warnings.add(new Warning(
                            "level-assumed",
                            "The list is taken to hold every peak above " + Numbers.flow(level)
                                    + ", just under its smallest.")
                    .mendedBy(new Remedy("State the level", Setting.COMPLETE_ABOVE)));
        }
        return new PeakRecord(
                GaugedFlows.ofPeaks(peaks, time(period), gaps, level),
                years,
                "Peak " + series.kind().noun(),
                new PeakCoverage(period, stated.gaps(), level),
                warnings);
    }

    private static List<Observation> gauged(AnnualSeries series) {
        return series.observations().stream().filter(row -> !row.historic()).toList();
    }

    private static boolean inUse(Observation row) {
        return row.exclusion() == null || row.exclusion().equals(Observation.NOT_THE_LARGEST);
    }

    /** An agency's rejected peaks lie in its rejected periods, which are gaps already. */
    private boolean inGap(Observation row) {
        return !Observation.EXCLUDED_BY_USER.equals(row.exclusion())
                && stated.gaps().stream().anyMatch(gap -> gap.holds(row.date()));
    }

    /** Without a stated period, a year that is given with no value is not known to have been mild. */
    private List<DaySpan> yearsMarkedMissing() {
        Set<@Nullable Integer> withPeaks = new HashSet<>();
        rows.forEach(row -> withPeaks.add(row.year()));
        return series.gaps().stream()
                .map(Gap::year)
                .filter(Objects::nonNull)
                .filter(year -> stated.period() == null && !withPeaks.contains(year))
                .map(year -> span(year, year))
                .toList();
    }

    private DaySpan wholeYears() {
        IntSummaryStatistics all =
                rows.stream().mapToInt(row -> years.yearOf(dateOf(row))).summaryStatistics();
        return span(all.getMin(), all.getMax());
    }

    /** Thresholds are round numbers: the roundest that could have left this smallest peak. */
    private double likelyLevel() {
        DoubleSummaryStatistics flows =
                rows.stream().mapToDouble(Observation::value).summaryStatistics();
        double room = STEPS * (flows.getAverage() - flows.getMin()) / flows.getCount();
        BigDecimal under = BigDecimal.valueOf(Math.nextDown(flows.getMin()));
        return IntStream.rangeClosed(1, 15)
                .mapToDouble(digits ->
                        under.round(new MathContext(digits, RoundingMode.FLOOR)).doubleValue())
                .filter(level -> level >= flows.getMin() - room)
                .findFirst()
                .orElse(under.doubleValue());
    }

    /** A list keeps its rows' years and not the rule that named them, so this finds one that does the same. */
    private static AnnualRule yearsOf(List<Observation> rows, AnnualRule usual) {
        return Stream.concat(
                        Stream.of(usual),
                        IntStream.of(10, 11, 9, 7, 4, 12, 8, 6, 5, 3, 2)
                                .mapToObj(month -> usual.withYearStart(MonthDay.of(month, 1))))
                .filter(rule ->
                        rows.stream().allMatch(row -> row.year() == null || row.year() == rule.yearOf(dateOf(row))))
                .findFirst()
                .orElse(usual);
    }

    private DaySpan span(int firstYear, int lastYear) {
        return new DaySpan(years.firstDayOf(firstYear), years.lastDayOf(lastYear));
    }

    private static TimeSpan time(DaySpan days) {
        return TimeSpan.ofDays(days.first(), days.last());
    }

    private static LocalDate dateOf(Observation row) {
        return Objects.requireNonNull(row.date());
    }
}
