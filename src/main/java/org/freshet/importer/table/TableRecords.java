package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.CandidateColumn;
import org.freshet.importer.column.CandidateColumn.Standing;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.column.RecordColumns;
import org.freshet.importer.column.SourceStation;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.MonthNames;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.YearPatterns;
import org.freshet.message.Refusal;
import org.freshet.series.QuantityKind;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** The records that a hand-made table holds: one for each station and column of flows. */
public final class TableRecords {
    private static final String FORMAT = "table";

    private final HandMadeTable table;
    private final CellGrid grid;
    private final ColumnLayout layout;
    private final Hint hint;
    private final String title;
    private final String titleUnit;
    private final @Nullable ColumnSample labels;
    private final @Nullable ColumnSample units;
    private final TableTimes times;
    private final Set<ColumnSample> likely;
    private final Set<ColumnSample> possible;
    private final List<ColumnSample> months;
    /** Worked out once, since thousands of stations may share a heading. */
    private final Map<String, Meaning> meanings = new ConcurrentHashMap<>();

    private record Meaning(String words, String unit, ColumnRole role) {
        static Meaning of(String heading) {
            return new Meaning(HeadingUnit.removedFrom(heading), HeadingUnit.of(heading), ColumnRole.of(heading));
        }
    }

    TableRecords(HandMadeTable table, ReadOptions options) {
        this.table = table;
        grid = table.grid;
        layout = table.layout;
        hint = table.hint();
        title = TableHeadings.name(table.titles);
        titleUnit = HeadingUnit.inTitles(table.titles);
        labels = options.labelColumn() == null
                ? layout.labels()
                : ColumnLayout.named(layout.columns, options.labelColumn());
        units = layout.first(column -> column.role() == ColumnRole.UNIT && !column.isEmpty());
        times = new TableTimes(table);
        likely = new HashSet<>(layout.likely);
        possible = new HashSet<>(layout.values);
        months = layout.monthColumns();
    }

    public List<SourceStation> stations() {
        int[] all = table.body.rows(layout.times, layout.columns, table.notes);
        if (layout.stations.isEmpty()) {
            refuseSecondTable(all);
        }
        return StationColumns.stations(grid, all, layout.stations, this::columns);
    }

    /** Headings met again may start a new page; but if the years start again too, it is another record. */
    private void refuseSecondTable(int[] rows) {
        if (layout.times.size() != 1 || rows.length > Limits.ANNUAL_VALUES || layout.month != null) {
            return;
        }
        int column = layout.times.get(0).index();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < rows.length; i++) {
            boolean again = !seen.add(grid.cell(rows[i], column));
            if (again
                    && i + 1 < rows.length
                    && seen.contains(grid.cell(rows[i + 1], column))
                    && IntStream.range(rows[i - 1] + 1, rows[i])
                            .anyMatch(row -> !grid.sentence(row).isEmpty())) {
                throw new Refusal(
                        "A second table with the same years starts at " + grid.place(rows[i], column)
                                + ". Put the tables side by side, or mark the rows of one.",
                        SourcePage.MARK);
            }
        }
    }

    private List<CandidateColumn> columns(String station, int[] rows) {
        List<CandidateColumn> columns = new ArrayList<>();
        if (!months.isEmpty() && layout.day != null) {
            return List.of(new CandidateColumn("all", 0, Standing.LIKELY, () -> byMonths(station, rows)));
        }
        for (ColumnSample column : layout.columns) {
            List<ColumnSample> blocks = layout.blocks(column);
            Standing standing = Standing.UNLIKELY;
            if (possible.contains(column) && blocks.get(0).equals(column)) {
                standing = likely.contains(column) ? Standing.LIKELY : Standing.POSSIBLE;
            }
            if (!column.isEmpty() || !column.heading().isEmpty() || column.index() >= Cells.INSPECTED) {
                columns.add(new CandidateColumn(
                        column.heading(), column.index() + 1, standing, () -> readings(station, rows, blocks)));
            }
        }
        if (!months.isEmpty()) {
            columns.add(new CandidateColumn("all", 0, Standing.COMBINED, () -> byMonths(station, rows)));
        } else if (layout.times.isEmpty() && layout.likely.size() > 1 && rows.length > 0) {
            CandidateColumn list = new CandidateColumn("all", 0, Standing.COMBINED, () -> asOneList(station, rows));
            if (isWrappedList(rows)) {
                return List.of(new CandidateColumn("all", 0, Standing.LIKELY, list.found()));
            }
            columns.add(list);
        }
        return columns;
    }

    /** Full lines of values under no headings, and then a shorter one. */
    private boolean isWrappedList(int[] rows) {
        int width = layout.likely.size();
        Predicate<ColumnSample> complete = column -> column.filled().size() >= table.sampled - 1;
        return width >= 4
                && width
                        == layout.columns.stream()
                                .filter(column -> !column.isEmpty())
                                .count()
                && table.headings.row < 0
                && layout.likely.stream().allMatch(complete)
                && grid.width(rows[rows.length - 1]) < width;
    }

    private RecordColumns readings(String station, int[] rows, List<ColumnSample> blocks) {
        ColumnSample flows = blocks.get(0);
        ColumnSample time = ColumnLayout.nearest(layout.times, flows, layout.likely);
        boolean timed = time != null && !time.equals(flows);
        RecordColumns readings = new RecordColumns(
                FORMAT,
                timed ? Column.stacked(blocks, each -> times.of(rows, each)) : null,
                Column.stacked(blocks, each -> table.column(rows, each)));
        readings.flags = Column.stacked(blocks, each -> table.column(rows, layout.flags(each)));
        readings.labels = Column.stacked(blocks, each -> table.column(rows, layout.inBlockOf(each, labels)));
        HistoricMarks historic = layout.historic;
        if (historic != null) {
            Column marks =
                    Column.stacked(blocks, each -> table.column(rows, layout.inBlockOf(each, historic.column())));
            readings.historic = i -> historic.isHistoric(marks.text(i));
        }
        if (timed && !times.isFinerThanYears(Objects.requireNonNull(time))) {
            times.addDates(readings, rows, blocks);
        }
        if (blocks.size() == 1) {
            IntFunction<String> unitFaults = units == null ? i -> "" : RecordColumns.oneUnit(table.column(rows, units));
            ColumnSample strays = table.strays(flows);
            readings.rowFaults = i -> {
                if (strays != null
                        && NumberCell.isNumber(grid.cell(rows[i], strays.index()))
                        && grid.cell(rows[i], flows.index()).isEmpty()) {
                    return "has its number beside the column of flows, not in it. Move it under its heading.";
                }
                String fault = table.fault(rows[i]);
                return fault.isEmpty() ? unitFaults.apply(i) : fault;
            };
        }
        describe(readings, station, rows, flows.heading(), blocks.size() < layout.likely.size());
        explain(readings.notes, flows, timed ? time : null, blocks.size());
        return readings;
    }

    private RecordColumns byMonths(String station, int[] rows) {
        Column years = table.column(rows, layout.times.get(0)).map(TableTimes::fourDigits);
        Column days = layout.day == null ? null : table.column(rows, layout.day);
        RecordColumns readings = new RecordColumns(
                FORMAT,
                Column.stacked(months, month -> DateColumns.of(years, years.with(i -> month.heading()), days)),
                Column.stacked(months, month -> table.column(rows, month)));
        describe(readings, station, rows, "", false);
        if (MonthNames.of(months.get(0).heading()) != 1) {
            if (days != null) {
                throw new Refusal("The months start with " + months.get(0).heading() + ", so it is unclear which"
                        + " calendar year each belongs to. Give one row a day, with its date.");
            }
            readings.notes.assume("Each row counts as one year, whichever month it starts with.");
        }
        return readings;
    }

    private RecordColumns asOneList(String station, int[] rows) {
        List<ColumnSample> parts = layout.columns.stream()
                .filter(column -> likely.contains(column) || column.hasSpoiltNumbers())
                .toList();
        int width = parts.size();
        Limits.checkRows((long) rows.length * width);
        RecordColumns readings = new RecordColumns(
                FORMAT,
                null,
                new Column(
                        rows.length * width,
                        i -> grid.cell(rows[i / width], parts.get(i % width).index()),
                        i -> grid.place(rows[i / width], parts.get(i % width).index())));
        describe(readings, station, rows, "", false);
        readings.notes.assume("The values are read as one list, line by line.");
        return readings;
    }

    private void describe(RecordColumns readings, String station, int[] rows, String heading, boolean oneOfMany) {
        Meaning meaning = meanings.computeIfAbsent(heading, Meaning::of);
        String words = ReadingNotes.capitalised(meaning.words());
        ColumnRole role = meaning.role();
        boolean namesStation = oneOfMany && !words.isEmpty();
        readings.name = Stream.of(station.isEmpty() ? title : station, namesStation ? meaning.words() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(": "));
        readings.quantity = (namesStation && role == ColumnRole.UNKNOWN) || Cells.isValue(words) ? "" : words;
        readings.unit = meaning.unit();
        boolean ofFlow = Unit.recognise(titleUnit).isPresent();
        if (readings.unit.isEmpty() && units != null) {
            String unit = Unit.standard(table.column(rows, units).text(0));
            readings.unit = role == ColumnRole.MEASURE && Unit.recognise(unit).isPresent() ? "" : unit;
        } else if (readings.unit.isEmpty() && role != (ofFlow ? ColumnRole.MEASURE : ColumnRole.FLOW)) {
            readings.unit = titleUnit;
            // The title that gives a unit of length also says of what.
            readings.kind = titleUnit.isEmpty() || role == ColumnRole.MEASURE
                    ? null
                    : QuantityKind.of(String.join(" ", table.titles), titleUnit);
        }

        readings.hint = hint;
        readings.notes.addAll(table.notes);
    }

    private void explain(ReadingNotes notes, ColumnSample flows, @Nullable ColumnSample time, int blocks) {
        if (time != null || layout.columns.size() > 1) {
            String when =
                    time == null ? "" : " and the " + (time.isDates() ? "dates" : "years") + " are " + named(time);
            notes.assume("The " + (flows.role() == ColumnRole.FLOW ? "flows" : "values") + " are " + named(flows) + when
                    + ".");
        }
        ColumnSample unread = time != null
                ? null
                : layout.first(column -> column.role().isTime() && !column.isEmpty() && !column.equals(flows));
        if (unread != null) {
            notes.warn(
                    "years-not-read",
                    "The record has no years, since " + named(unread) + " holds cells such as '"
                            + unread.filled().get(0) + "'. Write them as 1990, 1990-91 or 1990-03-14.");
        }
        if (time != null && time.isSerialDates()) {
            notes.assume("The dates are a spreadsheet's day numbers, counted from 1900.");
        }
        if (blocks > 1) {
            notes.assume("The " + blocks + " blocks side by side are read as one record.");
        }
        if (layout.likely.size() == 1 && layout.values.size() > 1 && likely.contains(flows)) {
            List<String> others = layout.values.stream()
                    .filter(other -> !other.equals(flows))
                    .map(TableRecords::named)
                    .toList();
            notes.assume("Not used, unless chosen: " + SeriesWarnings.listed(others) + ".");
        }
        if (blocks == 1 && time != null) {
            warnOfOtherYears(notes, time);
        }
        if (flows.role() == ColumnRole.MEASURE && likely.contains(flows) && !isLevelOrDepth(flows)) {
            notes.warn("not-flow", "The table has no flows, so its column '" + flows.heading() + "' is read instead.");
        }
    }

    /** Another column of years that this one lacks may start more of the same record. */
    private void warnOfOtherYears(ReadingNotes notes, ColumnSample time) {
        Set<String> own = time.filled().stream().map(ColumnLayout::yearOf).collect(Collectors.toSet());
        List<String> others = layout.columns.stream()
                .limit(Cells.INSPECTED)
                .filter(other -> layout.times.contains(other)
                        || (other.role() == ColumnRole.UNKNOWN
                                && other.filled().size() > 3
                                && YearPatterns.isDense(other.filled())
                                && YearPatterns.succession(other.filled()) > 0.5))
                .filter(other -> !other.isEmpty()
                        && other.filled().stream().map(ColumnLayout::yearOf).noneMatch(own::contains))
                .map(TableRecords::named)
                .toList();
        if (!others.isEmpty()) {
            notes.warnProminently(
                    "columns-not-read",
                    "Other years stand in " + SeriesWarnings.listed(others)
                            + ", and are not read. If they continue this"
                            + " record, give each block the same headings.");
        }
    }

    private static boolean isLevelOrDepth(ColumnSample column) {
        QuantityKind kind = QuantityKind.of(column.heading(), HeadingUnit.of(column.heading()));
        return kind == QuantityKind.LEVEL || kind == QuantityKind.DEPTH;
    }

    private static String named(ColumnSample column) {
        return "column " + (column.index() + 1) + (column.heading().isEmpty() ? "" : " ('" + column.heading() + "')");
    }
}
