package org.freshet.importer.text;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some rows of a table, under those lines above them that hold words and not values. */
public final class RowSelection implements CellGrid {
    private final CellGrid whole;
    private final int[] above;
    private final int from;
    private final int to;

    private RowSelection(CellGrid whole, int[] above, int from, int to) {
        this.whole = whole;
        this.above = above;
        this.from = from;
        this.to = to;
    }

    static RowSelection of(CellGrid whole, int from, int to) {
        int top = from;
        while (top > 0 && holdsValues(whole, top - 1)) {
            top--;
        }
        // What stands above another table belongs to that one.
        int start = top;
        while (start > 0 && top - start < Cells.INSPECTED && !holdsValues(whole, start - 1)) {
            start--;
        }
        return new RowSelection(whole, IntStream.range(start, top).toArray(), from, to);
    }

    /** The first of the selected rows. */
    public int first() {
        return above.length;
    }

    /** Says which rows are read, and whether the table seems to go on beyond them. */
    public void explain(ReadingNotes notes) {
        notes.assume("Only the rows from " + whole.place(from, 0) + " to " + whole.place(to - 1, 0) + " are read.");
        List<String> more = Stream.of(new int[] {from - 1, from}, new int[] {to, to - 1})
                .filter(pair -> pair[0] >= 0
                        && pair[0] < whole.rows()
                        && holdsValues(whole, pair[0])
                        && pattern(pair[0]).equals(pattern(pair[1])))
                .map(pair -> whole.place(pair[0], 0))
                .toList();
        if (!more.isEmpty()) {
            notes.warn(
                    "rows-not-read",
                    "The table seems to go on beyond the marked rows, at " + String.join(" and ", more) + ".",
                    SourcePage.MARK);
        }
    }

    @Override
    public int rows() {
        return above.length + to - from;
    }

    @Override
    public int width(int row) {
        return whole.width(source(row));
    }

    @Override
    public String cell(int row, int column) {
        return whole.cell(source(row), column);
    }

    @Override
    public String place(int row, int column) {
        return whole.place(source(row), column);
    }

    @Override
    public boolean isComment(int row) {
        return whole.isComment(source(row));
    }

    @Override
    public Delimiter delimiter() {
        return whole.delimiter();
    }

    @Override
    public boolean isAdrift(int row) {
        return whole.isAdrift(source(row));
    }

    @Override
    public String sentence(int row) {
        return whole.sentence(source(row));
    }

    private int source(int row) {
        return row < above.length ? above[row] : Math.min(from + row - above.length, to - 1);
    }

    private List<Boolean> pattern(int row) {
        return whole.cells(row, Cells.INSPECTED).stream().map(Cells::isValue).toList();
    }

    /** A title may hold a number, and stations' numbers may follow the heading of the years. */
    private static boolean holdsValues(CellGrid grid, int row) {
        List<String> cells = grid.isComment(row) ? List.of() : grid.filled(row);
        long values = cells.stream().filter(Cells::isValue).count();
        return values > 0
                && (Cells.isValue(cells.get(0))
                        || (3 * values >= cells.size()
                                && !ColumnRole.of(cells.get(0)).isTime()));
    }
}
