package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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
import org.freshet.importer.text.Delimiter;
import org.freshet.importer.text.HeadingUnit;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.RowSelection;
import org.freshet.importer.text.SourcePage;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** A table whose columns of time the user has marked. Whatever else is marked is taken as it is, with no guess. */
public final class MarkedTable {
    private final CellGrid grid;
    private final ReadOptions options;
    private final ReadingNotes notes = new ReadingNotes();
    private final List<ColumnSample> columns;
    private final List<ColumnSample> times;
    private final List<String> titles;
    private final int[] rows;

    private MarkedTable(SourcePage page, ReadOptions options) {
        this.options = options;
        RowSelection marked = options.rows() == null ? null : page.marked();
        grid = marked == null ? page.columns() : marked;
        TableBody body = marked == null ? new TableBody(grid) : null;
        int first = body != null ? body.first() : pastHeadings(Objects.requireNonNull(marked));
        if (first >= grid.rows()) {
            throw new Refusal("No values were found in those rows.", SourcePage.MARK);
        }
        int[] sample = CellGrid.sample(first, grid.rows());
        int width = Arrays.stream(sample).map(grid::width).max().orElse(1);
        TableHeadings headings = new TableHeadings(
                grid, first, width, 0, Math.max(1, grid.filled(first).size()));
        titles = headings.titles;
        columns = IntStream.range(0, Math.min(headings.names.length, Limits.STATIONS))
                .mapToObj(column -> new ColumnSample(
                        column,
                        headings.names[column],
                        Arrays.stream(sample)
                                .limit(column < Cells.INSPECTED ? sample.length : 1)
                                .mapToObj(row -> grid.cell(row, column))
                                .toList()))
                .toList();
        times = options.timeColumns().equals(List.of(ReadOptions.NO_TIME)) ? List.of() : named(options.timeColumns());
        if (times.size() > (!times.isEmpty() && times.get(0).isDates() ? 3 : 5)) {
            throw new Refusal(
                    "There are too many columns of time. Give the date, hour and minute, or the year, month, day,"
                            + " hour and minute, as far as they go.",
                    new Remedy("Choose the columns of time", Setting.TIME_COLUMN));
        }
        rows = body != null ? body.rows(times.stream().limit(1).toList(), columns, notes) : markedRows(first);
        if (rows.length == 0) {
            throw new Refusal(
                    "No year or date was found in that column.",
                    new Remedy("Choose the columns of time", Setting.TIME_COLUMN));
        }
        if (marked != null) {
            marked.explain(notes);
        }
        warnOfUnevenRows();
    }

    public static List<SourceStation> stations(SourcePage page, ReadOptions options) {
        MarkedTable table = new MarkedTable(page, options);
        return StationColumns.stations(
                table.grid, table.rows, table.named(options.stationColumns()), table::candidates);
    }

    /** The marked rows may start with their headings. */
    private static int pastHeadings(RowSelection marked) {
        int row = marked.first();
        while (row < marked.rows() && (marked.isComment(row) || isHeadings(marked.filled(row)))) {
            row++;
        }
        return row;
    }

    private static boolean isHeadings(List<String> cells) {
        return (!cells.isEmpty()
                        && Cells.digits(cells.get(0)) == 0
                        && ColumnRole.of(cells.get(0)).isTime())
                || cells.stream().noneMatch(cell -> Cells.isValue(cell) || Cells.isSpoilt(cell));
    }

    /** All but those with no value in any cell, such as headings met again, which are named. */
    private int[] markedRows(int first) {
        IntStream.Builder kept = IntStream.builder();
        List<String> passed = new ArrayList<>();
        for (int row = first; row < grid.rows(); row++) {
            boolean timed =
                    !times.isEmpty() && Cells.digits(grid.cell(row, times.get(0).index())) > 0;
            if (!grid.isComment(row) && (timed || !isHeadings(grid.filled(row)))) {
                kept.add(row);
            } else if (!Cells.isRule(grid.filled(row)) && passed.size() < Limits.ANNUAL_VALUES) {
                passed.add(TableBody.quoted(grid, row));
            }
        }
        if (!passed.isEmpty()) {
            notes.warn(
                    "rows-not-read",
                    "Among the marked rows, but taken for notes and not read: " + SeriesWarnings.listed(passed) + ".");
        }
        return kept.build().toArray();
    }

    /** Where spaces or commas divide the cells, one cell more or fewer may put another number in the marked column. */
    private void warnOfUnevenRows() {
        if (!grid.delimiter().isBlank() && grid.delimiter() != Delimiter.COMMA) {
            return;
        }
        int[] widths = Arrays.stream(CellGrid.sample(0, rows.length))
                .map(i -> grid.width(rows[i]))
                .sorted()
                .toArray();
        int usual = widths[widths.length / 2];
        List<String> uneven = Arrays.stream(rows)
                .filter(row -> NumberCell.isNumber(grid.cell(row, usual))
                        || (grid.delimiter().isBlank() && grid.width(row) < usual))
                .limit(Limits.ANNUAL_VALUES)
                .mapToObj(row -> grid.place(row, 0))
                .toList();
        if (!uneven.isEmpty()) {
            notes.warn(
                    "uneven-rows",
                    "More or fewer cells than the other rows, so that a number may be in the wrong column: "
                            + SeriesWarnings.listed(uneven) + ".");
        }
    }

    private List<CandidateColumn> candidates(String station, int[] own) {
        Set<ColumnSample> taken = new HashSet<>(times);
        taken.addAll(named(options.stationColumns()));
        taken.addAll(named(Stream.of(options.flagColumn(), options.labelColumn())
                .filter(Objects::nonNull)
                .toList()));
        Predicate<ColumnSample> free = column -> column.isNumbers() && !taken.contains(column);
        boolean headed = columns.stream().anyMatch(free.and(column -> column.role() == ColumnRole.FLOW));
        return columns.stream()
                .map(column -> {
                    Standing standing =
                            headed && column.role() != ColumnRole.FLOW ? Standing.POSSIBLE : Standing.LIKELY;
                    return new CandidateColumn(
                            column.heading(),
                            column.index() + 1,
                            free.test(column) ? standing : Standing.UNLIKELY,
                            () -> record(station, own, column));
                })
                .toList();
    }

    private RecordColumns record(String station, int[] own, ColumnSample values) {
        if (times.contains(values)) {
            throw new Refusal(
                    "Column " + (values.index() + 1)
                            + " is marked both as the time and as the values. Choose another for one of them.",
                    new Remedy("Choose the column", Setting.COLUMN));
        }
        RecordColumns record = new RecordColumns("table", times.isEmpty() ? null : when(own), column(own, values));
        if (options.flagColumn() != null) {
            record.flags = column(own, ColumnLayout.named(columns, options.flagColumn()));
        }
        if (options.labelColumn() != null) {
            record.labels = column(own, ColumnLayout.named(columns, options.labelColumn()));
        }
        HistoricMarks.among(columns.subList(0, Math.min(columns.size(), Cells.INSPECTED)))
                .ifPresent(marks -> record.historic =
                        i -> marks.isHistoric(grid.cell(own[i], marks.column().index())));
        record.name = station.isEmpty() ? TableHeadings.name(titles) : station;
        record.quantity = Cells.isValue(values.heading())
                ? ""
                : ReadingNotes.capitalised(HeadingUnit.removedFrom(values.heading()));
        record.unit = HeadingUnit.of(values.heading());
        record.hint = grid.delimiter() == Delimiter.COMMA
                ? Hint.COMMA_SEPARATED
                : grid.delimiter() == Delimiter.SEMICOLON ? Hint.CONTINENTAL : Hint.NONE;
        record.notes.assume("The values are column " + (values.index() + 1) + ".");
        record.notes.addAll(notes);
        return record;
    }

    private Column when(int[] own) {
        ColumnSample lead = times.get(0);
        // A column that is marked as the time is one, whatever its heading.
        ColumnSample asDates = new ColumnSample(lead.index(), "date", lead.cells());
        IntFunction<Column> part = i -> column(own, i < times.size() ? times.get(i) : null);
        Column dates;
        int clock = 1;
        if ((asDates.isDates() && lead.role() != ColumnRole.YEAR) || lead.isDates()) {
            dates = asDates.asDates(part.apply(0));
        } else if (times.size() == 1) {
            dates = part.apply(0).map(ColumnSample::plainYear);
        } else if (!times.get(1).isMonths() && !times.get(1).isWithin(12)) {
            dates = DateColumns.ofDayOfYear(part.apply(0), part.apply(1));
            clock = 2;
        } else {
            dates = DateColumns.of(part.apply(0), part.apply(1), times.size() > 2 ? part.apply(2) : null);
            clock = 3;
        }
        return clock < times.size() ? DateColumns.withClock(dates, part.apply(clock), part.apply(clock + 1)) : dates;
    }

    private Column column(int[] own, @Nullable ColumnSample column) {
        return Column.of(grid, own, column == null ? -1 : column.index());
    }

    private List<ColumnSample> named(List<String> names) {
        return names.stream().map(name -> ColumnLayout.named(columns, name)).toList();
    }
}
