package org.freshet.importer.column;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Reading;
import org.freshet.importer.Reading.UnreadRow;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.YearPatterns;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** Reads rows that each hold one year's value. */
final class AnnualValues {
    private static final double MANY_A_YEAR = 2;

    private final RecordColumns readings;
    private final @Nullable TimeColumn times;
    private final ValueColumn flows;
    private final AnnualRule rule;
    private final ReadOptions options;
    private final ReadingNotes notes;
    private List<Observation> observations = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final List<UnreadRow> unread = new ArrayList<>();
    private boolean dated;
    private String noun = "";

    AnnualValues(
            RecordColumns readings,
            @Nullable TimeColumn times,
            ValueColumn flows,
            AnnualRule rule,
            ReadOptions options) {
        this.readings = readings;
        this.times = times;
        this.flows = flows;
        this.rule = rule;
        this.options = options;
        this.notes = readings.notes;
    }

    Reading read(AnnualSeries empty) {
        noun = empty.kind().noun();
        TimeColumn dates = dates();
        boolean calendarYears = times != null && mostlyCalendarYears(times);
        for (int i = 0; i < flows.column().size(); i++) {
            readRow(i, dates, calendarYears);
        }
        if (observations.isEmpty()) {
            throw new Refusal(
                    unread.isEmpty()
                            ? "No flows were found: every value is empty or marked as missing."
                            : unread.get(0).reason());
        }
        if (times == null) {
            ValueList.check(observations, flows.column(), options, notes);
        } else {
            checkYears();
        }
        List<Integer> historic = observations.stream()
                .filter(Observation::historic)
                .map(Observation::year)
                .filter(Objects::nonNull)
                .toList();
        if (!historic.isEmpty()) {
            notes.assume("Historic floods stay out of an ordinary fit; Bulletin 17C can use them: "
                    + SeriesWarnings.years(historic) + ".");
        }
        return new Reading(empty.withObservations(observations).withGaps(gaps), unread);
    }

    private void readRow(int i, @Nullable TimeColumn dates, boolean calendarYears) {
        ValueColumn.Flow flow = flows.at(i);
        String written = flows.column().text(i);
        String time = times == null ? "" : times.column().text(i);
        Integer year = null;
        String fault = flow.fault();
        if (times != null && times.isRead(i)) {
            year = times.yearBy(rule, i);
            dated |= times.month(i) > 0;
            boolean odd = times.year(i) < YearPatterns.EARLIEST || times.year(i) > YearPatterns.LATEST;
            fault = calendarYears && odd ? times.fault(i) : fault;
        } else if (flow.isMissing() && (written.isEmpty() || times != null) && NumberCell.isMissing(time)) {
            return;
        } else if (Cells.isSummary(time)) {
            notes.assume("The summary '" + time + "' at " + flows.column().place(i) + " is not a year's flow.");
            return;
        } else if (times != null) {
            fault = times.fault(i);
        }
        if (!fault.isEmpty()) {
            String shownYear = year == null ? time : year.toString();
            unread.add(new UnreadRow(observations.size() + unread.size(), shownYear, written, fault));
        } else if (flow.isMissing()) {
            String where = year == null ? " at " + flows.column().place(i) : "";
            gaps.add(new Gap(
                    year, (written.isEmpty() ? "no " + noun + " given" : "missing, marked '" + written + "'") + where));
        } else {
            observations.add(observation(i, year, flow, dates));
        }
    }

    private Observation observation(int i, @Nullable Integer year, ValueColumn.Flow flow, @Nullable TimeColumn dates) {
        String written = flow.flag() + "," + readings.flags.text(i);
        List<String> flags = written.length() == 1
                ? List.of()
                : Arrays.stream(written.split(",", -1))
                        .map(String::strip)
                        .filter(flag -> !flag.isEmpty())
                        .toList();
        FlowRange interval = null;
        if (flow.flag().startsWith("<") || flow.flag().startsWith(">")) {
            interval = flow.flag().startsWith("<") ? FlowRange.below(flow.value()) : FlowRange.above(flow.value());
            notes.warn("inexact-flow", "A value marked < or > is only a limit, but an ordinary fit takes it as exact.");
        }
        LocalDate date = dates == null ? null : dates.date(i);
        if (date != null && year != null && Math.abs(date.getYear() - year) > 1) {
            notes.assume("Dates that lie more than a year from the year beside them are not used.");
            date = null;
        }
        return new Observation(
                year,
                flow.value(),
                date,
                flags,
                readings.labels.text(i),
                interval,
                null,
                readings.historic.test(i),
                null);
    }

    /** The dates beside the years only colour the points, so doubt about them does not hold up the record. */
    private @Nullable TimeColumn dates() {
        if (readings.dates == null) {
            return times;
        }
        try {
            return new TimeColumn(readings.dates, options, new ReadingNotes());
        } catch (Refusal unclear) {
            notes.assume("The dates beside the years are not used, since their order is unclear .");
            return null;
        }
    }

    private static boolean mostlyCalendarYears(TimeColumn times) {
        int size = times.column().size();
        long usual = IntStream.range(0, size)
                .filter(i -> times.isRead(i) && times.year(i) >= 1700 && times.year(i) <= 2100)
                .count();
        // 98, 99, 2000 is no count of years, however few are written in full.
        boolean leaps = usual > 0
                && IntStream.range(0, size)
                        .noneMatch(
                                i -> times.isRead(i) && times.year(i) >= 100 && times.year(i) < YearPatterns.EARLIEST);
        return size <= 300 && (usual > 0.7 * size || leaps);
    }

    private void checkYears() {
        TreeSet<Integer> years =
                observations.stream().map(Observation::year).collect(Collectors.toCollection(TreeSet::new));
        if (dated) {
            notes.assume(rule.yearsInWords());
        } else if (options.yearStart() != null) {
            notes.assume("The year start has no effect, since the source names each year itself.");
        }
        boolean labelled = observations.stream().anyMatch(each -> !each.label().isEmpty());
        if (dated && !readings.annual && !labelled && observations.size() > MANY_A_YEAR * years.size()) {
            observations = SeveralAYear.read(observations, rule, notes);
        }
        Set<Integer> mentioned = new HashSet<>(years);
        gaps.forEach(gap -> mentioned.add(gap.year()));
        if (unread.isEmpty() && years.last() - years.first() >= mentioned.size()) {
            List<Integer> absent = IntStream.range(years.first(), years.last())
                    .filter(year -> !mentioned.contains(year))
                    .boxed()
                    .toList();
            if (!absent.isEmpty()) {
                notes.assume("The source has no row for " + SeriesWarnings.years(absent) + ".");
            }
        }
    }
}
