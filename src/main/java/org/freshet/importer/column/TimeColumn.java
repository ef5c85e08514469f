package org.freshet.importer.column;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.freshet.importer.Ambiguity.Choice;
import org.freshet.importer.DateOrder;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.TimeCell;
import org.freshet.importer.text.YearPatterns;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.jspecify.annotations.Nullable;

/** A column read as years or dates, by one convention that the whole column decides. */
public final class TimeColumn {
    /** How close together the readings lie. */
    enum Spacing {
        DAILY,
        MONTHLY,
        YEARLY
    }

    private static final int UNREAD = -1;

    private final Column column;
    /** Each as the digits yyyymmdd, with 00 for what is unknown; a large file cannot afford an object a row. */
    private final int[] stamps;

    private final short[] minutes;
    private final BitSet unordered = new BitSet();
    private final BitSet pairs = new BitSet();
    private final BitSet spanning = new BitSet();
    private final BitSet shortYears = new BitSet();
    private final BitSet falseLeapDays = new BitSet();

    TimeColumn(Column column, ReadOptions options, ReadingNotes notes) {
        this.column = column;
        this.stamps = new int[column.size()];
        this.minutes = new short[column.size()];
        for (int i = 0; i < stamps.length; i++) {
            take(i, TimeCell.parse(column.text(i)));
        }
        settleCenturies(notes);
        settlePairs(notes);
        if (!unordered.isEmpty()) {
            settleOrder(options, notes);
        }
        for (int i = 0; i < stamps.length; i++) {
            if (isRead(i) && !exists(year(i), month(i), day(i))) {
                falseLeapDays.set(i, month(i) == 2 && day(i) == 29);
                stamps[i] = UNREAD;
            }
        }
    }

    /** The dates of a column that must hold nothing else. */
    public static List<LocalDate> dates(Column column, ReadOptions options) {
        TimeColumn times = new TimeColumn(column, options, new ReadingNotes());
        return IntStream.range(0, column.size())
                .mapToObj(i -> Optional.ofNullable(times.date(i))
                        .orElseThrow(() -> new Refusal(column.fault(i, "is not a date. Correct it."))))
                .toList();
    }

    Column column() {
        return column;
    }

    boolean isRead(int i) {
        return stamps[i] != UNREAD;
    }

    /** Whether the cell is 29 February of a common year. */
    boolean isFalseLeapDay(int i) {
        return falseLeapDays.get(i);
    }

    int year(int i) {
        return stamps[i] / 10_000;
    }

    /** From 1; 0 if unknown. */
    int month(int i) {
        return stamps[i] / 100 % 100;
    }

    /** From 1; 0 if unknown. */
    int day(int i) {
        return stamps[i] % 100;
    }

    /** The time of day; -1 if none is given. */
    int minute(int i) {
        return minutes[i];
    }

    /** Null unless year, month and day are all known. */
    @Nullable
    public LocalDate date(int i) {
        return isRead(i) && month(i) > 0 && day(i) > 0 ? LocalDate.of(year(i), month(i), day(i)) : null;
    }

    /** The name of the year that holds this reading. With no month, it is the year as written. */
    int yearBy(AnnualRule rule, int i) {
        return month(i) == 0 ? year(i) : rule.yearOf(LocalDate.of(year(i), month(i), Math.max(1, day(i))));
    }

    String fault(int i) {
        return column.fault(i, "is not a year or a date. Correct it, or remove the row.");
    }

    Spacing spacing() {
        int[] sorted = Arrays.stream(stamps)
                .filter(stamp -> stamp > 0 && stamp / 100 % 100 > 0)
                .toArray();
        Arrays.sort(sorted);
        int steps = 0;
        int days = 0;
        int months = 0;
        int nextMonths = 0;
        boolean oneAMonth = true;
        for (int i = 1; i < sorted.length; i++) {
            int step = sorted[i] - sorted[i - 1];
            steps += step > 0 ? 1 : 0;
            days += step == 1 ? 1 : 0;
            months += step >= 97 && step <= 103 ? 1 : 0;
            int monthStep = sorted[i] / 100 - sorted[i - 1] / 100;
            nextMonths += monthStep == 1 || (monthStep == 89 && sorted[i] / 100 % 100 == 1) ? 1 : 0;
            oneAMonth &= monthStep > 0;
        }
        if (2 * days > steps || (steps == 0 && sorted.length > 2 && sorted[0] % 100 > 0)) {
            return Spacing.DAILY;
        }
        // The extremes of the months fall on any of their days.
        boolean monthByMonth = oneAMonth && steps >= 12 && nextMonths > 0.8 * steps;
        return 2 * months > steps || monthByMonth ? Spacing.MONTHLY : Spacing.YEARLY;
    }

    private void take(int i, @Nullable TimeCell cell) {
        stamps[i] = UNREAD;
        if (cell != null) {
            boolean span = cell.spansNewYear();
            stamps[i] = cell.year() * 10_000 + (cell.first() > 99 ? 99 : cell.first()) * 100 + cell.second();
            minutes[i] = (short) cell.minute();
            unordered.set(i, cell.kind() == TimeCell.Kind.UNORDERED);
            pairs.set(i, cell.kind() == TimeCell.Kind.PAIR);
            spanning.set(i, span);
            shortYears.set(i, cell.shortYear());
        }
    }

    /** A two-digit year is the latest that is not in the future, unless the rows run on through the centuries. */
    private void settleCenturies(ReadingNotes notes) {
        int[] rows = shortYears.stream().toArray();
        if (rows.length == 0) {
            return;
        }
        boolean plainNumbers = Arrays.stream(rows).allMatch(i -> stamps[i] % 10_000 == 0);
        boolean allShort = IntStream.range(0, stamps.length).allMatch(i -> shortYears.get(i) || !isRead(i));
        boolean fromOne = Math.min(year(rows[0]), year(rows[rows.length - 1])) <= 1
                && IntStream.range(1, rows.length).allMatch(k -> Math.abs(year(rows[k]) - year(rows[k - 1])) < 90);
        if (plainNumbers && (!allShort || fromOne)) {
            // The years of a made-up series, counted from 1.
            return;
        }
        int[] steps = new int[rows.length];
        for (int k = 1; k < rows.length; k++) {
            steps[k] = Math.floorMod(year(rows[k]) - year(rows[k - 1]), 100);
        }
        if (rows.length > 120
                && unordered.get(rows[0])
                && Arrays.stream(steps).filter(s -> s == 1).count() > 0.9 * rows.length) {
            throw new Refusal(column.fault(rows[0], "seems to start with a two-digit year. Write the years in full."));
        }
        boolean runsOn = Arrays.stream(steps).allMatch(step -> step <= 10);
        int now = YearPatterns.now();
        int year = 0;
        for (int k = rows.length - 1; k >= 0; k--) {
            int written = year(rows[k]);
            year = runsOn && k + 1 < rows.length ? year - steps[k + 1] : now - Math.floorMod(now - written, 100);
            stamps[rows[k]] = year < 0 ? UNREAD : stamps[rows[k]] + (year - written) * 10_000;
        }
        notes.assume("Years have two digits: '" + column.text(rows[0]) + "' is taken to be in " + year + ".");
    }

    private void settlePairs(ReadingNotes notes) {
        if (2 * spanning.cardinality() <= pairs.cardinality()) {
            return;
        }
        pairs.stream().forEach(i -> stamps[i] = spanning.get(i) ? (year(i) + 1) * 10_000 : UNREAD);
        int first = spanning.nextSetBit(0);
        notes.assume("A year is named for the calendar year it ends in: '" + column.text(first) + "' is " + year(first)
                + ".");
    }

    private void settleOrder(ReadOptions options, ReadingNotes notes) {
        DateOrder order = options.dateOrder();
        if (order == null) {
            long dayFirst = unordered.stream().filter(i -> month(i) > 12).count();
            long monthFirst = unordered.stream().filter(i -> day(i) > 12).count();
            int telling = unordered.stream()
                    .filter(i -> month(i) != day(i))
                    .findFirst()
                    .orElse(-1);
            if (dayFirst + monthFirst == 0) {
                dayFirst = runsThroughMonths(this::day, this::month) ? 1 : 0;
                monthFirst = runsThroughMonths(this::month, this::day) ? 1 : 0;
            }
            if (telling >= 0
                    && dayFirst + monthFirst == 0
                    && !column.text(telling).matches("[0-9]+\\..*")) {
                throw question(telling, options);
            }
            order = monthFirst > dayFirst ? DateOrder.MONTH_FIRST : DateOrder.DAY_FIRST;
            notes.assume("Dates are written " + order.title().toLowerCase(Locale.ROOT) + ".");
        }
        if (order == DateOrder.DAY_FIRST) {
            unordered.stream()
                    .filter(this::isRead)
                    .forEach(i -> stamps[i] = year(i) * 10_000 + day(i) * 100 + month(i));
        }
    }

    /** Whether one number takes all twelve values and the other only one: the first of each month, year after year. */
    private boolean runsThroughMonths(IntUnaryOperator months, IntUnaryOperator days) {
        return unordered.cardinality() > 12
                && unordered.stream().map(days).distinct().count() == 1
                && unordered.stream().map(months).distinct().count() == 12;
    }

    private OpenQuestion question(int telling, ReadOptions options) {
        List<Choice> choices = new ArrayList<>();
        for (DateOrder order : DateOrder.values()) {
            boolean dayFirst = order == DateOrder.DAY_FIRST;
            List<String> preview = unordered.stream()
                    .filter(i -> i >= telling && month(i) > 0 && day(i) > 0)
                    .limit(3)
                    .mapToObj(i ->
                            AnnualRule.inWords(dayFirst ? MonthDay.of(day(i), month(i)) : MonthDay.of(month(i), day(i)))
                                    + " " + year(i))
                    .toList();
            choices.add(new Choice(order.title(), preview, options.with(draft -> draft.dateOrder = order)));
        }
        return new OpenQuestion(
                column.fault(
                        telling, "could have the day or the month first, and no other date settles it. Say which."),
                "Does the day or the month come first in " + column.text(telling) + "?",
                choices,
                new Remedy("Read the day first", Setting.DATE_ORDER, "dmy"),
                new Remedy("Read the month first", Setting.DATE_ORDER, "mdy"));
    }

    private static boolean exists(int year, int month, int day) {
        return month == 0 ? day == 0 : month <= 12 && day <= Month.of(month).length(Year.isLeap(year));
    }
}
