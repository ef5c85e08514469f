package org.freshet.importer.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Opens up a table that a spreadsheet has kept in one column, as it does when it expects another delimiter. */
final class Unwrapping {
    private static final Pattern LINE = Pattern.compile("(?=.*[0-9]{4})[^,;]*[,;].*[0-9].*");
    private static final int LONGEST_LINE = 300;
    private static final int KEYS_INSPECTED = 4;
    private static final int ROWS_INSPECTED = 80;
    private static final int MOST_BYTES = 20 * Limits.MEGABYTE;

    private Unwrapping() {}

    /** The table within the grid's only column; the grid itself if that is not what it holds. */
    static DelimitedGrid of(DelimitedGrid grid) {
        if (grid.text().bytes().length > MOST_BYTES || !isWrapped(grid)) {
            return grid;
        }
        String lines = IntStream.range(0, grid.rows())
                .mapToObj(row -> grid.cell(row, 0))
                .collect(Collectors.joining("\n"));
        SourceText text = new SourceText(
                lines.getBytes(StandardCharsets.UTF_8),
                StandardCharsets.UTF_8,
                grid.text().sheet());
        DelimitedGrid inner = DelimiterSearch.detect(text, 0, text.rows());
        boolean keyed = IntStream.range(0, KEYS_INSPECTED)
                .mapToObj(column -> new ColumnSample(column, "", values(inner, column)))
                .anyMatch(column -> column.isDates() || YearPatterns.isDense(column.filled()));
        return keyed ? inner : grid;
    }

    private static boolean isWrapped(DelimitedGrid grid) {
        long lines = IntStream.range(0, Math.min(grid.rows(), ROWS_INSPECTED))
                .mapToObj(row -> grid.cell(row, 0))
                .filter(cell -> cell.length() < LONGEST_LINE && (cell.contains(",") || cell.contains(";")))
                .filter(LINE.asMatchPredicate())
                .count();
        return lines > 2
                && IntStream.range(0, grid.rows())
                        .allMatch(row -> grid.cells(row, SourceText.LONGEST).stream()
                                .skip(1)
                                .allMatch(String::isEmpty));
    }

    private static List<String> values(CellGrid grid, int column) {
        return Arrays.stream(CellGrid.sample(0, grid.rows()))
                .mapToObj(row -> grid.cell(row, column))
                .filter(Cells::isValue)
                .toList();
    }
}
