package org.freshet.importer;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A text or one sheet of a workbook, cut into cells, for formats to recognise. */
final class Page {
    private static final int ROWS_SEARCHED = 120;
    private static final int MOST_HEADINGS = 100;

    private final DelimitedGrid grid;
    /** The first rows that are not comments, in lower case. */
    private final Map<Integer, String> top = new LinkedHashMap<>();

    Page(Text text) {
        grid = Delimiters.split(text);
        for (int row = 0; row < text.rows() && top.size() < ROWS_SEARCHED; row++) {
            if (!text.isComment(row) && text.end(row) > text.start(row)) {
                top.put(row, text.line(row).toLowerCase(Locale.ROOT));
            }
        }
    }

    DelimitedGrid grid() {
        return grid;
    }

    Text text() {
        return grid.text();
    }

    /** The first row near the top that passes a test on its text in lower case; -1 if none does. */
    int find(Predicate<String> test) {
        for (Map.Entry<Integer, String> line : top.entrySet()) {
            if (test.test(line.getValue())) {
                return line.getKey();
            }
        }
        return -1;
    }

    /** The first row near the top that has all these headings, which are in lower case. */
    Optional<Header> header(String... headings) {
        for (Map.Entry<Integer, String> line : top.entrySet()) {
            if (line.getValue().replace(' ', '_').contains(headings[0].replace(' ', '_'))) {
                Header header = headerAt(line.getKey());
                if (Arrays.stream(headings).allMatch(name -> header.index(name) >= 0)) {
                    return Optional.of(header);
                }
            }
        }
        return Optional.empty();
    }

    Header headerAt(int row) {
        return new Header(
                grid,
                row,
                grid.cells(row, MOST_HEADINGS).stream().map(Role::plain).toList());
    }

    /** The comments above a row, as sentences. */
    List<String> comments(int above) {
        return IntStream.range(0, Math.min(above, 1000))
                .filter(grid::isComment)
                .mapToObj(grid::sentence)
                .toList();
    }

    /** The top of the page, as it is written. */
    List<String> firstLines() {
        int first = top.keySet().stream().findFirst().orElse(0);
        return IntStream.range(Math.max(0, first - 3), Math.min(grid.rows(), first + 15))
                .mapToObj(row -> text().line(row))
                .map(line -> line.length() > 300 ? line.substring(0, 300) + "…" : line)
                .toList();
    }
}
