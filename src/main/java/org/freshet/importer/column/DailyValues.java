package org.freshet.importer.column;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.DailyFlows;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** Gathers dated readings, in any order, into one flow a day. */
final class DailyValues {
    private static final Remedy STATIONS = new Remedy("Choose the station's columns", Setting.STATION_COLUMN);

    private final TimeColumn times;
    private final LocalDate firstDay;
    private final double[] totals;
    private final int[] counts;
    private final double[] highest;
    private final double[] lowest;
    /** The minutes at which each day has a reading, once it has several. */
    private final @Nullable BitSet[] minutes;

    /** The last row that gave each day a flow. */
    private final int[] rows;

    private final @Nullable String[] flags;
    private final Map<String, String> knownFlags = new HashMap<>();
    private final Set<LocalDate> repeated = new LinkedHashSet<>();
    private boolean finerThanDaily;
    private int repeatedTimes;

    private DailyValues(TimeColumn times) {
        this.times = times;
        LongSummaryStatistics span = IntStream.range(0, times.column().size())
                .mapToObj(times::date)
                .filter(Objects::nonNull)
                .mapToLong(LocalDate::toEpochDay)
                .summaryStatistics();
        int length = (int) (span.getMax() - span.getMin() + 1);
        firstDay = LocalDate.ofEpochDay(span.getMin());
        totals = new double[length];
        counts = new int[length];
        highest = new double[length];
        lowest = new double[length];
        minutes = new BitSet[length];
        Arrays.fill(highest, Double.NaN);
        Arrays.fill(lowest, Double.NaN);
        rows = new int[length];
        flags = new String[length];
    }

    static DailyFlows read(TimeColumn times, ValueColumn flows, Column flags, QuantityKind kind, ReadingNotes notes) {
        DailyValues days = new DailyValues(times);
        for (int i = 0; i < flags.size(); i++) {
            Progress.stopIfCancelled();
            LocalDate date = times.date(i);
            if (date != null) {
                days.add(i, date, flows.soundAt(i), flags);
            } else {
                checkUndated(times, flows, i, notes);
            }
        }
        return days.flows(kind, notes);
    }

    /** A row with no date may be a summary, or 30 February in a table of months; any other must not pass unseen. */
    static void checkUndated(TimeColumn times, ValueColumn flows, int i, ReadingNotes notes) {
        if (Cells.isSummary(times.column().text(i))) {
            notes.assume("Summary rows among the readings are not used.");
        } else if (times.isFalseLeapDay(i) && !flows.soundAt(i).isMissing()) {
            // Some archives give every year 366 days.
            notes.warn(
                    "no-such-day",
                    flows.column().fault(i, "is dated 29 February of a year that has none, and is not used."));
        } else if (!flows.at(i).isMissing()) {
            throw new Refusal(times.column().fault(i, "is not a date. Correct it, or remove the row."));
        }
    }

    private void add(int row, LocalDate date, ValueColumn.Flow flow, Column flagColumn) {
        if (flow.isMissing()) {
            return;
        }
        int day = (int) (date.toEpochDay() - firstDay.toEpochDay());
        if (counts[day] > 1 || (counts[day] == 1 && times.minute(row) != times.minute(rows[day]))) {
            finerThanDaily = true;
            repeatedTimes += isRepeated(day, row) ? 1 : 0;
        } else if (counts[day] == 1) {
            if (flow.value() != totals[day]) {
                throw new Refusal(
                        times.column()
                                .fault(
                                        row,
                                        "has another value at " + times.column().place(rows[day])
                                                + ". Remove one of them;"
                                                + " or, if they are different stations, say which"
                                                + " columns name the station."),
                        STATIONS);
            }
            if (repeated.size() < Limits.ANNUAL_VALUES) {
                repeated.add(date);
            }
            return;
        }
        totals[day] += flow.value();
        highest[day] = counts[day] == 0 ? flow.value() : Math.max(highest[day], flow.value());
        lowest[day] = counts[day] == 0 ? flow.value() : Math.min(lowest[day], flow.value());
        counts[day]++;
        rows[day] = row;
        String flag = flow.flag().isEmpty() ? flagColumn.text(row) : flow.flag();
        if (!flag.isEmpty() && knownFlags.size() < Limits.ANNUAL_VALUES) {
            flags[day] = knownFlags.computeIfAbsent(flag, same -> same);
        }
    }

    private boolean isRepeated(int day, int row) {
        BitSet seen = minutes[day];
        if (seen == null) {
            seen = new BitSet();
            seen.set(times.minute(rows[day]) + 1);
            minutes[day] = seen;
        }
        boolean again = seen.get(times.minute(row) + 1);
        seen.set(times.minute(row) + 1);
        return again;
    }

    /** Where a logger reads at a steady rate, a day with under half its readings may have missed the event. */
    private void flagPartDays() {
        int[] sorted = finerThanDaily
                ? Arrays.stream(counts).filter(count -> count > 0).sorted().toArray()
                : new int[] {1};
        int usual = sorted[sorted.length / 2];
        if (usual > 1 && usual == sorted[sorted.length / 4]) {
            for (int day = 0; day < counts.length; day++) {
                if (counts[day] > 0 && 2 * counts[day] < usual && flags[day] == null) {
                    flags[day] = "partial day";
                }
            }
        }
    }

    private DailyFlows flows(QuantityKind kind, ReadingNotes notes) {
        if (Arrays.stream(counts).allMatch(count -> count == 0)) {
            throw new Refusal("No flows were found: every day is empty or marked as missing.");
        }
        // The end of summer time repeats an hour a year.
        if (repeatedTimes > 0.01 * times.column().size()) {
            notes.warnProminently(
                    "repeated-time",
                    Numbers.count(repeatedTimes, "reading")
                            + " repeat the time of another, and all are used as one record."
                            + " If they are of several stations, say which columns name the station.",
                    STATIONS);
        }
        if (finerThanDaily && kind.isSummed()) {
            notes.assume("The readings of each day are added up.");
        }
        if (!repeated.isEmpty()) {
            notes.warn(
                    "repeated-day",
                    "Listed twice with one flow, and used once: " + SeriesWarnings.listed(repeated) + ".");
        }
        flagPartDays();
        Arrays.setAll(totals, day -> counts[day] == 0 ? Double.NaN : totals[day] / (kind.isSummed() ? 1 : counts[day]));
        DailyFlows days = new DailyFlows(firstDay, totals, flags);
        return finerThanDaily ? days.withPeaks(highest, lowest) : days;
    }
}
