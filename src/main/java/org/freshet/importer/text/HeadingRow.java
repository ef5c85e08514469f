package org.freshet.importer.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;

/** An agency's row of headings, in lower case and without accents, and the table under it. */
public record HeadingRow(DelimitedGrid grid, int row, List<String> headings) {

    /** The last rows, among which someone may have added a total. */
    private static final int FOOT = 20;

    /** The first column with any of these headings; -1 if there is none. */
    public int index(String... names) {
        return Arrays.stream(names)
                .mapToInt(name -> Math.max(headings.indexOf(name), headings.indexOf(name.replace('_', ' '))))
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** A row's cell under a heading; empty if there is no such column. */
    public String cell(int at, int column) {
        return column < 0 ? "" : grid.cell(at, column);
    }

    public Column column(int[] rows, String... names) {
        return Column.of(grid, rows, index(names));
    }

    /** The rows below that have a digit in either of these columns: not comments, notes or headings again. */
    public int[] rowsWithDigits(int column, int otherColumn) {
        RunTogether.refuse(grid, row + 1, headings.size());
        int[] rows = IntStream.range(row + 1, grid.rows())
                .filter(at -> !grid.isComment(at) && !(at >= grid.rows() - FOOT && Cells.isSummary(grid.cell(at, 0))))
                .filter(at -> startsOrEndsWithDigit(cell(at, column)) || NumberCell.isNumber(cell(at, otherColumn)))
                .toArray();
        if (rows.length == 0) {
            throw new Refusal("No flows were found under the headings at " + grid.place(row, 0) + ".");
        }
        if (RunTogether.hides(grid, row, rows[0])) {
            throw RunTogether.refusal(grid, row);
        }
        return rows;
    }

    /** An RDB file's row of widths, such as 10d, is not data. */
    private static boolean startsOrEndsWithDigit(String cell) {
        boolean width = cell.length() <= 4 && cell.matches("[0-9]+[sdn]");
        return !cell.isEmpty() && !width && (NumberCell.isDigit(cell, 0) || TimeCell.parse(cell) != null);
    }
}
