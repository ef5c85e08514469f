package org.freshet.importer.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of cells. A grid is never changed, so any number of threads may read it. */
public interface CellGrid {
    int rows();

    /** The number of cells in a row, empty ones included. */
    int width(int row);

    /** The cell without quotes or surrounding spaces; empty beyond the end of the row. */
    String cell(int row, int column);

    /** Where a cell is, for a message. */
    String place(int row, int column);

    boolean isComment(int row);

    Delimiter delimiter();

    /** Whether the row has lost a cell and there is no telling which. */
    default boolean isAdrift(int row) {
        return false;
    }

    /** The first cells of a row, up to this many. */
    default List<String> cells(int row, int most) {
        int width = Math.min(width(row), most);
        List<String> cells = new ArrayList<>(width);
        for (int column = 0; column < width; column++) {
            cells.add(cell(row, column));
        }
        return cells;
    }

    /** The cells of a row that hold anything. */
    default List<String> filled(int row) {
        List<String> cells = cells(row, Cells.INSPECTED);
        cells.removeIf(String::isEmpty);
        return cells;
    }

    /** A row as words, without the marks of a comment. */
    default String sentence(int row) {
        List<String> cells = new ArrayList<>(cells(row, 40));
        cells.removeIf(cell -> cell.isEmpty() || cell.equals("#"));
        String joint = delimiter() == Delimiter.COMMA || delimiter() == Delimiter.COMMA_SPACE ? ", " : " ";
        return String.join(joint, cells).replaceFirst("^[#%/ ]+", "").replaceAll("\\s+", " ");
    }

    /** Some of the rows from one up to another: all of a short table, else its top and an even spread. */
    static int[] sample(int from, int to) {
        int top = Math.min(to, from + 150);
        int step = Math.max(1, (to - top) / 150);
        return IntStream.concat(IntStream.range(from, top), IntStream.iterate(top, row -> row < to, row -> row + step))
                .toArray();
    }
}
