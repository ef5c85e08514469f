package org.freshet.importer.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;

/** A text or one sheet of a workbook, cut into cells, for formats to recognise. */
public final class SourcePage {
    /** The way out of a layout that is not understood. */
    public static final Remedy MARK = new Remedy("Mark the table", Setting.ROWS);

    private static final int ROWS_SEARCHED = 120;
    private static final int MOST_HEADINGS = 100;

    private final DelimitedGrid grid;
    /** The first rows that are not comments, in lower case. */
    private final Map<Integer, String> top = new LinkedHashMap<>();

    private final int from;
    private final int to;

    public SourcePage(SourceText text, ReadOptions options) {
        ReadOptions.Rows rows = options.rows();
        from = rows == null ? 0 : text.rowFrom(rows.first());
        to = rows == null || rows.last() > text.number(text.rows()) ? text.rows() : text.rowFrom(rows.last() + 1);
        if (rows != null && from >= to) {
            throw new Refusal(
                    "The source has no row " + rows.first() + ": it ends at " + (text.number(text.rows()) - 1) + ".",
                    MARK);
        }
        if (options.separator() != null) {
            grid = new DelimitedGrid(text, Delimiter.named(options.separator()));
        } else {
            grid = Unwrapping.of(
                    text.sheet().isEmpty()
                            ? DelimiterSearch.detect(text, from, to)
                            : new DelimitedGrid(text, Delimiter.TAB));
        }
        for (int row = 0; row < text.rows() && top.size() < ROWS_SEARCHED; row++) {
            if (!text.isComment(row) && text.end(row) > text.start(row)) {
                top.put(row, text.line(row).toLowerCase(Locale.ROOT));
            }
        }
    }

    /** Whether the user has said where in the source the record lies, so that no agency's layout is looked for. */
    public static boolean isMarked(ReadOptions options) {
        return options.rows() != null
                || !options.timeColumns().isEmpty()
                || !options.stationColumns().isEmpty()
                || options.flagColumn() != null;
    }

    /** Every row, with words that spaces have cut apart put back in their columns. */
    public CellGrid columns() {
        return grid.delimiter().isBlank() ? SpacedGrid.of(grid, from, Math.min(to, grid.rows())) : grid;
    }

    /** The rows that the user has marked, under the headings and titles above them. */
    public RowSelection marked() {
        return RowSelection.of(columns(), from, Math.min(to, grid.rows()));
    }

    public DelimitedGrid grid() {
        return grid;
    }

    /** The first row near the top that passes a test on its text in lower case; -1 if none does. */
    public int find(Predicate<String> test) {
        for (Map.Entry<Integer, String> line : top.entrySet()) {
            if (test.test(line.getValue())) {
                return line.getKey();
            }
        }
        return -1;
    }

    /** The first row near the top that has all these headings, which are in lower case. */
    public Optional<HeadingRow> header(String... headings) {
        for (Map.Entry<Integer, String> line : top.entrySet()) {
            if (line.getValue().replace(' ', '_').contains(headings[0].replace(' ', '_'))) {
                HeadingRow header = headerAt(line.getKey());
                if (Arrays.stream(headings).allMatch(name -> header.index(name) >= 0)) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    public HeadingRow headerAt(int row) {
        return new HeadingRow(
                grid,
                row,
                grid.cells(row, MOST_HEADINGS).stream().map(ColumnRole::plain).toList());
    }

    /** The comments above a row, as sentences. */
    public List<String> comments(int above) {
        return IntStream.range(0, Math.min(above, 1000))
                .filter(grid::isComment)
                .mapToObj(grid::sentence)
                .toList();
    }

    /** The top of the page, as it is written. */
    public List<String> firstLines() {
        int first = top.keySet().stream().findFirst().orElse(0);
        return IntStream.range(Math.max(0, first - 3), Math.min(grid.rows(), first + 15))
                .mapToObj(row -> grid.text().line(row))
                .map(line -> line.length() > 300 ? line.substring(0, 300) + "…" : line)
                .toList();
    }
}
