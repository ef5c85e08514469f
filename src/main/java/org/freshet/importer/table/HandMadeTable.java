package org.freshet.importer.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.column.DecimalVote.Hint;
import org.freshet.importer.text.CellGrid;
import org.freshet.importer.text.Cells;
import org.freshet.importer.text.Column;
import org.freshet.importer.text.ColumnRole;
import org.freshet.importer.text.ColumnSample;
import org.freshet.importer.text.Delimiter;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.NumberCell;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.RunTogether;
import org.freshet.importer.text.SourcePage;
import org.freshet.importer.text.TurnedGrid;
import org.freshet.message.Refusal;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** A hand-made table that runs downwards, with its headings and layout worked out. */
final class HandMadeTable {
    private static final int MOST_COLUMNS = Limits.STATIONS;
    private static final int ROWS_FOR_FAR_COLUMNS = 2;

    final CellGrid grid;
    final TableBody body;
    final TableHeadings headings;
    final ColumnLayout layout;
    final List<String> titles;
    final ReadingNotes notes = new ReadingNotes();
    /** How many rows of values the layout was judged by. */
    final int sampled;
    /** How many cells a row should have. */
    final int usualWidth;

    HandMadeTable(CellGrid grid, List<String> outerTitles, ReadOptions options) {
        this.grid = grid;
        body = new TableBody(grid);
        if (body.first() >= grid.rows()) {
            throw new Refusal(
                    "No flows were found. Give one value a line, or a year or a date and a flow.", SourcePage.MARK);
        }
        int[] sample = body.sample();
        sampled = sample.length;
        int[] widths = Arrays.stream(sample).map(grid::width).sorted().toArray();
        int width = Math.min(widths[widths.length - 1], MOST_COLUMNS);
        List<List<String>> cells = new ArrayList<>();
        for (int column = 0; column < Math.min(width, Cells.INSPECTED); column++) {
            cells.add(cells(sample, sample.length, column));
        }
        int[] filled = IntStream.range(0, cells.size())
                .filter(column -> 2
                                * cells.get(column).stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                        > sampled)
                .toArray();
        headings = new TableHeadings(
                grid, body.first(), width, filled.length == 0 ? 0 : filled[0], Math.max(1, filled.length));
        List<ColumnSample> columns = new ArrayList<>();
        for (int column = 0; column < Math.min(headings.names.length, MOST_COLUMNS); column++) {
            int rows = column < Cells.INSPECTED ? sample.length : ROWS_FOR_FAR_COLUMNS;
            columns.add(new ColumnSample(
                    column,
                    headings.names[column],
                    column < cells.size() ? cells.get(column) : cells(sample, rows, column)));
        }
        boolean headed = headings.row >= 0 && grid.width(headings.row) > 1;
        usualWidth = headed ? grid.width(headings.row) + headings.shifted : widths[(widths.length - 1) / 2];
        if (headings.shifted != 0) {
            notes.assume("The headings are moved one column, to stand over the years or dates that they name.");
        }
        // Beyond the headings, a comma or a space has more likely cut a number than begun a column.
        boolean spills = grid instanceof TurnedGrid || !grid.delimiter().canSplitNumbers();
        ColumnLayout whole = new ColumnLayout(columns, options);
        boolean keepAll = spills || usualWidth >= columns.size() || whole.times.size() != 1;
        layout = keepAll ? whole : new ColumnLayout(withoutNumbersBeyond(columns), options);
        titles = Stream.concat(outerTitles.stream(), headings.titles.stream()).toList();
    }

    /** These rows of a column; empty cells if there is no such column. */
    Column column(int[] rows, @Nullable ColumnSample column) {
        return Column.of(grid, rows, column == null ? -1 : column.index());
    }

    /** A row of values may have been commented out, or have joined the headings or the title above it. */
    void warnOfRowsAbove(CellGrid written) {
        int first = body.first();
        // Stations' numbers make headings look like values, but then there are no more of them than of columns.
        List<String> places = IntStream.range(Math.max(0, headings.row < 0 ? first - 1 : headings.row), first)
                .filter(row -> row != headings.row || written.width(row) > written.width(first))
                .filter(row -> RunTogether.hides(written, row, first))
                .mapToObj(row -> TableBody.quoted(written, row))
                .toList();
        if (!places.isEmpty()) {
            notes.warn(
                    "rows-not-read",
                    "Taken for headings or notes and not read, though they end like a row of the table: "
                            + SeriesWarnings.listed(places) + ". If one holds a flow, give it a line of its own.");
        }
    }

    /** What is wrong with a row as a whole; empty if nothing is. */
    String fault(int row) {
        if (layout.times.size() == 1 && grid.isAdrift(row)) {
            return "has fewer values than the other rows, and nothing shows which is missing. Write NA in its place.";
        }
        boolean spills = layout.times.size() == 1
                && !(grid instanceof TurnedGrid)
                && grid.delimiter().canSplitNumbers()
                && NumberCell.isNumber(grid.cell(row, usualWidth));
        if (!spills) {
            return "";
        }
        return "has more cells than the table has columns, so a "
                + (grid.delimiter().isBlank() ? "space" : "comma")
                + " may have cut a number in two. Remove it, or separate the columns with tabs or semicolons.";
    }

    /** The column with no heading, next to these flows, that holds numbers only in rows where they have none. */
    @Nullable
    ColumnSample strays(ColumnSample flows) {
        return flows.heading().isEmpty() || layout.times.size() != 1
                ? null
                : layout.first(column -> Math.abs(column.index() - flows.index()) == 1
                        && column.heading().isEmpty()
                        && column.isNumbers()
                        && !layout.times.contains(column)
                        && IntStream.range(
                                        0,
                                        Math.min(
                                                column.cells().size(),
                                                flows.cells().size()))
                                .allMatch(i -> column.cells().get(i).isEmpty()
                                        || flows.cells().get(i).isEmpty()));
    }

    /** What the other columns and the delimiter say about the decimal mark. */
    Hint hint() {
        Set<DecimalMark> needed = EnumSet.noneOf(DecimalMark.class);
        for (ColumnSample column : layout.columns) {
            for (String text :
                    column.isNumbers() && !layout.times.contains(column) ? column.filled() : List.<String>of()) {
                NumberCell cell = NumberCell.parse(text);
                if (cell != null && cell.needs() != null) {
                    needed.add(cell.needs());
                }
            }
        }
        if (needed.size() == 1) {
            return needed.contains(DecimalMark.POINT) ? Hint.POINT : Hint.COMMA;
        }
        if (grid.delimiter() == Delimiter.COMMA) {
            return Hint.COMMA_SEPARATED;
        }
        boolean continental = grid.delimiter() == Delimiter.SEMICOLON
                || layout.first(column -> ColumnRole.plain(column.heading())
                                .matches(".*(annee|\\bano\\b|jahr|fecha|datum|debit|caudal|vazao|abflu|durchflu).*"))
                        != null;
        return continental ? Hint.CONTINENTAL : Hint.NONE;
    }

    private List<ColumnSample> withoutNumbersBeyond(List<ColumnSample> columns) {
        return columns.stream()
                .map(column -> column.index() >= usualWidth && column.isNumbers()
                        ? new ColumnSample(column.index(), "", List.of())
                        : column)
                .toList();
    }

    private List<String> cells(int[] rows, int most, int column) {
        return Arrays.stream(rows)
                .limit(most)
                .mapToObj(row -> grid.cell(row, column))
                .toList();
    }
}
