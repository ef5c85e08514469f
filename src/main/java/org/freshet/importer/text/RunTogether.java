package org.freshet.importer.text;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.freshet.message.Refusal;

/** Finds lines that hold a row of the table where none belongs, as a lost line break leaves it. */
public final class RunTogether {
    /** In a longer table only lines longer than their neighbours are cut into cells. */
    private static final int ALL_INSPECTED = 1000;

    private static final int REACH = 3;
    private static final int DIGITS_OF_A_YEAR = 4;
    private static final int YEARS_APART = 30;
    private static final Pattern YEAR = Pattern.compile("(?=((?:1[5-9]|20)[0-9]{2}))");

    private RunTogether() {}

    /** Refuses a line, from this one on, that is two rows. No line of {@code headed} cells or fewer is. */
    public static void refuse(DelimitedGrid grid, int from, int headed) {
        for (int row = from; grid.text().sheet().isEmpty() && row < grid.rows(); row++) {
            if ((grid.rows() <= ALL_INSPECTED || isLong(grid.text(), row))
                    && grid.width(row) > headed
                    && !grid.isComment(row)
                    && isTwoRows(grid, row, from)) {
                throw refusal(grid, row);
            }
        }
    }

    public static Refusal refusal(CellGrid grid, int row) {
        return new Refusal(ReadingNotes.capitalised(grid.place(row, 0))
                + " looks like two lines run together. Put each on a line of its own, or remove the extra cells.");
    }

    /** Whether a title, a comment or a row of headings ends in a row such as the model. */
    public static boolean hides(CellGrid grid, int row, int model) {
        List<String> cells = grid.cells(row, Cells.INSPECTED);
        List<String> usual = grid.cells(model, Cells.INSPECTED);
        return repeats(cells, usual, Math.max(0, cells.size() - usual.size() - 1));
    }

    private static boolean isLong(SourceText text, int row) {
        int above = row > 0 ? length(text, row - 1) : 0;
        int below = row + 1 < text.rows() ? length(text, row + 1) : 0;
        return length(text, row) > 1.25 * Math.min(above, below);
    }

    private static int length(SourceText text, int row) {
        return text.start(row + 1) - text.start(row);
    }

    private static boolean isTwoRows(CellGrid grid, int row, int from) {
        int width = grid.width(row);
        if (row > from && row + 1 < grid.rows() && grid.width(row - 1) == width && grid.width(row + 1) == width) {
            return false;
        }
        List<String> cells = grid.cells(row, Cells.INSPECTED);
        List<List<String>> neighbours = IntStream.of(-1, 1)
                .flatMap(step -> IntStream.rangeClosed(1, REACH)
                        .map(distance -> row + step * distance)
                        .filter(at -> at >= from && at < grid.rows() && !grid.isComment(at))
                        .filter(at -> valueColumns(grid.cells(at, Cells.INSPECTED)).length > 1)
                        .limit(1))
                .mapToObj(at -> grid.cells(at, Cells.INSPECTED))
                .toList();
        if (neighbours.stream().allMatch(other -> other.size() < cells.size()) && endsInAYearWithNoFlow(cells)) {
            return true;
        }
        return neighbours.stream()
                        .allMatch(other -> valueColumns(other).length < valueColumns(cells).length
                                || (!grid.delimiter().isBlank() && 2 * other.size() - 1 <= cells.size()))
                && neighbours.stream()
                        .anyMatch(other -> other.size() < cells.size() && repeats(cells, other, other.size() - 1));
    }

    /** In "2012,2013,NA" the second year would pass for the first one's flow. */
    private static boolean endsInAYearWithNoFlow(List<String> cells) {
        return cells.size() > 2
                && cells.get(0).matches("[0-9]{4}")
                && cells.get(cells.size() - 2).endsWith("" + (Integer.parseInt(cells.get(0)) + 1))
                && NumberCell.isMissing(cells.get(cells.size() - 1));
    }

    /** Whether the cells have values where the model has them, once it is moved at least this far to the right. */
    private static boolean repeats(List<String> cells, List<String> model, int least) {
        int[] columns = valueColumns(model);
        return columns.length > 1
                && IntStream.range(least, cells.size() - columns[1])
                        .anyMatch(shift -> matches(cells.subList(shift, cells.size()), model, columns));
    }

    private static boolean matches(List<String> cells, List<String> model, int[] columns) {
        String key = cells.get(columns[0]);
        // The first cell may be stuck to the end of the line before.
        boolean stuck = columns[0] == 0
                && Cells.digits(key) >= Math.min(DIGITS_OF_A_YEAR, Cells.digits(model.get(0)))
                && !(NumberCell.isDigit(key, 0) && Cells.isValue(key));
        int[] filled = IntStream.of(columns)
                .filter(column -> column < cells.size() && !NumberCell.isMissing(cells.get(column)))
                .toArray();
        long alike = IntStream.of(filled)
                .skip(1)
                .filter(column -> isAlike(cells.get(column), model.get(column)))
                .count();
        boolean undated = IntStream.of(columns)
                .allMatch(column -> years(model.get(column)).findAny().isEmpty());
        return (stuck || isAlike(key, model.get(columns[0])))
                && 2 * alike > filled.length - 1
                && (undated || IntStream.of(filled).anyMatch(column -> isNear(cells.get(column), model.get(column))));
    }

    /** Whether both are numbers or both are dates. */
    private static boolean isAlike(String cell, String model) {
        return Cells.isValue(cell) && NumberCell.isNumber(cell) == NumberCell.isNumber(model);
    }

    private static boolean isNear(String cell, String model) {
        return years(cell).anyMatch(year -> years(model).anyMatch(other -> Math.abs(year - other) <= YEARS_APART));
    }

    private static IntStream years(String cell) {
        return YEAR.matcher(cell).results().mapToInt(found -> Integer.parseInt(found.group(1)));
    }

    private static int[] valueColumns(List<String> cells) {
        return IntStream.range(0, cells.size())
                .filter(column -> Cells.isValue(cells.get(column)))
                .toArray();
    }
}
