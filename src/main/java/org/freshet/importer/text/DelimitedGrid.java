package org.freshet.importer.text;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * Text cut into cells on request. A CSV library would hand over every cell as a string, which for the largest files
 * takes several times the heap; and finding a table's layout needs to go back and forth.
 */
public final class DelimitedGrid implements CellGrid {
    private static final int LONG_LINE = 512;
    private static final int STRIDE = 16;

    private final SourceText text;
    private final byte[] bytes;
    private final Delimiter delimiter;
    /** For each long line, where every sixteenth cell starts, and last its width: wide tables stay linear. */
    private final Map<Integer, int[]> landmarks = new ConcurrentHashMap<>();

    DelimitedGrid(SourceText text, Delimiter delimiter) {
        this.text = text;
        this.bytes = text.bytes();
        this.delimiter = delimiter;
    }

    public SourceText text() {
        return text;
    }

    @Override
    public int rows() {
        return text.rows();
    }

    @Override
    public int width(int row) {
        int end = end(row);
        if (end - text.start(row) > LONG_LINE) {
            int[] marks = landmarks(row);
            return marks[marks.length - 1];
        }
        int width = 0;
        for (int at = skipBlanks(text.start(row), end); at <= end; at = nextCell(at, end)) {
            width++;
        }
        return width;
    }

    @Override
    public String cell(int row, int column) {
        int end = end(row);
        int at = skipBlanks(text.start(row), end);
        int skip = column;
        if (column >= STRIDE && end - text.start(row) > LONG_LINE) {
            int[] marks = landmarks(row);
            if (column >= marks[marks.length - 1]) {
                return "";
            }
            at = marks[column / STRIDE];
            skip = column % STRIDE;
        }
        for (; skip > 0 && at <= end; skip--) {
            at = nextCell(at, end);
        }
        return at >= end ? "" : content(at, cellEnd(at, end));
    }

    @Override
    public String place(int row, int column) {
        return text.place(row);
    }

    @Override
    public boolean isComment(int row) {
        return text.isComment(row);
    }

    @Override
    public Delimiter delimiter() {
        return delimiter;
    }

    private int[] landmarks(int row) {
        return landmarks.computeIfAbsent(row, key -> {
            int end = end(row);
            IntStream.Builder marks = IntStream.builder();
            int width = 0;
            for (int at = skipBlanks(text.start(row), end); at <= end; at = nextCell(at, end)) {
                if (width++ % STRIDE == 0) {
                    marks.add(at);
                }
            }
            return marks.add(width).build().toArray();
        });
    }

    private int end(int row) {
        int end = text.end(row);
        while (delimiter.isBlank() && end > text.start(row) && isBlank(end - 1)) {
            end--;
        }
        return end;
    }

    private int nextCell(int from, int end) {
        return skipBlanks(cellEnd(from, end) + 1, end);
    }

    private int skipBlanks(int from, int end) {
        int at = from;
        while (at < end && (bytes[at] == ' ' || (delimiter.isBlank() && isBlank(at)))) {
            at++;
        }
        return at;
    }

    private int cellEnd(int from, int end) {
        int at = from;
        if (at < end && bytes[at] == '"') {
            at = closingQuote(at, Math.min(end, at + 20 * SourceText.LONGEST));
        }
        while (at < end && !delimiter.isAt(bytes, at, end)) {
            at++;
        }
        return at;
    }

    /** A quote that is never closed is an ordinary character. */
    private int closingQuote(int opening, int end) {
        for (int at = opening + 1; at < end; at++) {
            if (bytes[at] == '"' && (++at == end || bytes[at] != '"')) {
                return at;
            }
        }
        return opening;
    }

    private String content(int from, int to) {
        String cell = text.string(from, to).strip();
        int opening = cell.startsWith("=\"") ? 2 : 1;
        if (cell.length() > opening && cell.charAt(opening - 1) == '"' && cell.endsWith("\"")) {
            return cell.substring(opening, cell.length() - 1)
                    .replace("\"\"", "\"")
                    .strip();
        }
        return cell;
    }

    private boolean isBlank(int at) {
        return bytes[at] == ' ' || bytes[at] == '\t';
    }
}
