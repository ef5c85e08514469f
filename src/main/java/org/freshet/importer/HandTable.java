package org.freshet.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** A hand-made table that runs downwards, with its headings and layout worked out. */
final class HandTable {
    private static final int MOST_COLUMNS = Limits.STATIONS;
    private static final int ROWS_FOR_FAR_COLUMNS = 2;

    final Grid grid;
    final Body body;
    final Headings headings;
    final Layout layout;
    final List<String> titles;
    final Notes notes = new Notes();
    /** How many rows of values the layout was judged by. */
    final int sampled;
    /** How many cells a row should have. */
    final int usualWidth;

    HandTable(Grid grid, List<String> outerTitles) {
        this.grid = grid;
        body = new Body(grid);
        if (body.first() >= grid.rows()) {
            throw new Refusal("No flows were found. Give one value a line, or a year or a date and a flow.");
        }
        int[] sample = body.sample();
        sampled = sample.length;
        int[] widths = Arrays.stream(sample).map(grid::width).sorted().toArray();
        int width = Math.min(widths[widths.length - 1], MOST_COLUMNS);
        List<List<String>> cells = new ArrayList<>();
        for (int column = 0; column < Math.min(width, Body.COLUMNS_INSPECTED); column++) {
            cells.add(cells(sample, sample.length, column));
        }
        int[] filled = IntStream.range(0, cells.size())
                .filter(column -> 2
                                * cells.get(column).stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .count()
                        > sampled)
                .toArray();
        headings =
                new Headings(grid, body.first(), width, filled.length == 0 ? 0 : filled[0], Math.max(1, filled.length));
        List<Profile> columns = new ArrayList<>();
        for (int column = 0; column < Math.min(headings.width(), MOST_COLUMNS); column++) {
            int rows = column < Body.COLUMNS_INSPECTED ? sample.length : ROWS_FOR_FAR_COLUMNS;
            columns.add(new Profile(
                    column,
                    headings.of(column),
                    column < cells.size() ? cells.get(column) : cells(sample, rows, column)));
        }
        boolean headed = headings.row() >= 0 && grid.width(headings.row()) > 1;
        usualWidth = headed ? grid.width(headings.row()) : widths[(widths.length - 1) / 2];
        // Beyond the headings, a comma or a space has more likely cut a number than begun a column.
        boolean spills = grid instanceof TurnedGrid || !grid.delimiter().canSplitNumbers();
        Layout whole = new Layout(columns);
        boolean keepAll = spills || usualWidth >= columns.size() || whole.times.size() != 1;
        layout = keepAll ? whole : new Layout(withoutNumbersBeyond(columns));
        titles = Stream.concat(outerTitles.stream(), headings.titles().stream()).toList();
    }

    /** These rows of a column; empty cells if there is no such column. */
    Column column(int[] rows, @Nullable Profile column) {
        return Column.of(grid, rows, column == null ? -1 : column.index());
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

    /** What the other columns and the delimiter say about the decimal mark. */
    DecimalVote.Hint hint() {
        Set<DecimalMark> needed = EnumSet.noneOf(DecimalMark.class);
        for (Profile column : layout.columns) {
            for (String text :
                    column.isNumbers() && !layout.times.contains(column) ? column.filled() : List.<String>of()) {
                NumberCell cell = NumberCell.parse(text);
                if (cell != null && cell.needs() != null) {
                    needed.add(cell.needs());
                }
            }
        }
        if (needed.size() == 1) {
            return needed.contains(DecimalMark.POINT) ? DecimalVote.Hint.POINT : DecimalVote.Hint.COMMA;
        }
        if (grid.delimiter() == Delimiter.COMMA) {
            return DecimalVote.Hint.COMMA_SEPARATED;
        }
        boolean continental = grid.delimiter() == Delimiter.SEMICOLON
                || layout.first(column -> Role.plain(column.heading())
                                .matches(".*(annee|\\bano\\b|jahr|fecha|datum|debit|caudal|vazao|abflu|durchflu).*"))
                        != null;
        return continental ? DecimalVote.Hint.CONTINENTAL : DecimalVote.Hint.NONE;
    }

    private List<Profile> withoutNumbersBeyond(List<Profile> columns) {
        return columns.stream()
                .map(column -> column.index() >= usualWidth && column.isNumbers()
                        ? new Profile(column.index(), "", List.of())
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
