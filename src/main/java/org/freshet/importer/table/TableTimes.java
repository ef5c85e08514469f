package org.freshet.importer.table;

import java.util.List;
import java.util.Objects;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.MonthNames;
import org.freshet.importer.text.TimeCell;
import org.jspecify.annotations.Nullable;

/** A hand-made table's years and dates as one column of text, however many columns they are spread over. */
final class TableTimes {
    private final HandMadeTable table;
    private final ColumnLayout layout;
    private final @Nullable ColumnSample clock;

    TableTimes(HandMadeTable table) {
        this.table = table;
        layout = table.layout;
        clock = layout.first(column -> !column.isEmpty()
                && !layout.times.contains(column)
                && (column.role() == ColumnRole.CLOCK
                        || column.filled().get(0).matches("[0-9]{1,2}:[0-9]{2}(:[0-9]{2})?")));
        if (layout.month != null && layout.dates.isEmpty() && ColumnLayout.isWaterYear(layout.times.get(0))) {
            table.notes.assume("For dating, water years are taken to start on 1 October.");
        }
    }

    boolean isFinerThanYears(ColumnSample time) {
        return time.isDates() || ((layout.month != null || layout.day != null) && time.repeats());
    }

    /** The years or dates that go with a column of flows. */
    Column of(int[] rows, ColumnSample flows) {
        ColumnSample time = Objects.requireNonNull(ColumnLayout.nearest(layout.times, flows, layout.likely));
        Column written = table.column(rows, time);
        if (!isFinerThanYears(time)) {
            return written.map(ColumnSample::plainYear);
        }
        Column dates = time.isDates() ? dates(rows, time) : fromParts(rows, written);
        ColumnSample minutes = layout.first(column -> column.role() == ColumnRole.CLOCK
                && ColumnRole.plain(column.heading()).startsWith("minute")
                && !column.equals(clock));
        return clock == null
                ? dates
                : DateColumns.withClock(dates, table.column(rows, clock), table.column(rows, minutes));
    }

    private Column dates(int[] rows, ColumnSample dates) {
        return dates.asDates(table.column(rows, dates));
    }

    private Column fromParts(int[] rows, Column years) {
        Column days = layout.day == null ? null : table.column(rows, layout.day);
        return layout.month == null
                ? DateColumns.ofDayOfYear(years, Objects.requireNonNull(days))
                : withMonths(rows, years, days, days != null && layout.stations.isEmpty());
    }

    /** The autumn months of a water year lie in the calendar year before the one that names it. */
    private Column withMonths(int[] rows, Column years, @Nullable Column days, boolean inCalendar) {
        Column months = table.column(rows, layout.month);
        if (!inCalendar || !ColumnLayout.isWaterYear(layout.times.get(0))) {
            return DateColumns.of(years, months, days);
        }
        Column calendarYears = years.with(i -> {
            String year = fourDigits(years.text(i));
            boolean autumn =
                    MonthNames.of(months.text(i)) >= 10 || months.text(i).matches("1[012]");
            return autumn && year.matches("[0-9]{4}") ? "" + (Integer.parseInt(year) - 1) : year;
        });
        return DateColumns.of(calendarYears, months, days);
    }

    /** The day of each year's event, from a column of dates or of months. */
    void addDates(RecordColumns readings, int[] rows, List<ColumnSample> blocks) {
        Column years = Objects.requireNonNull(readings.times).map(TableTimes::fourDigits);
        if (!layout.dates.isEmpty()) {
            Column dates = Column.stacked(
                    blocks,
                    each -> dates(
                            rows, Objects.requireNonNull(ColumnLayout.nearest(layout.dates, each, layout.likely))));
            boolean withYears = layout.dates.get(0).isDates()
                    && !layout.dates.get(0).filled().get(0).matches("\\p{L}+\\W+[0-9]{1,2}|[0-9]{1,2}\\W+\\p{L}+");
            readings.dates = withYears ? dates : dates.with(i -> dates.text(i) + " " + years.text(i));
        } else if (layout.month != null && blocks.size() == 1) {
            Column days = layout.day == null ? years.with(i -> "1") : table.column(rows, layout.day);
            readings.dates = withMonths(rows, years, days, true);
            if (layout.day == null) {
                readings.notes.assume("Only the month of each value is given; it is dated the first of that month.");
            }
        }
    }

    /** 1991 for WY1991 or 1990-91. */
    static String fourDigits(String year) {
        TimeCell time = TimeCell.parse(ColumnSample.plainYear(year));
        return time == null || time.shortYear() ? year : "" + (time.year() + (time.spansNewYear() ? 1 : 0));
    }
}
