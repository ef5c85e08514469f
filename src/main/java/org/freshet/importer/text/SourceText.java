package org.freshet.importer.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A source's lines. It keeps the bytes and makes a string only on request, so a file costs little beyond its size. */
public final class SourceText {
    /** No cell or heading is longer than this; what follows is cut off. */
    static final int LONGEST = 2000;

    private static final int MOST_LINES_IN_A_CELL = 10;
    private static final int SEPARATOR_BYTES = 3;
    private static final String BYTE_ORDER_MARK = "\357\273\277";

    private final byte[] bytes;
    private final Charset charset;
    private final String sheet;
    private final int[] starts;
    /** The rows that go on past a line break in a quoted cell, once for each break. */
    private final List<Integer> continued = new ArrayList<>();

    /** The charset is UTF-8 or has one byte a character. The sheet's name is empty unless this is a workbook's. */
    public SourceText(byte[] bytes, Charset charset, String sheet) {
        this.bytes = bytes;
        this.charset = charset;
        this.sheet = sheet;
        IntStream.Builder found = IntStream.builder();
        int rows = 0;
        int at = 0;
        while (at + 3 <= bytes.length
                && new String(bytes, at, 3, StandardCharsets.ISO_8859_1).equals(BYTE_ORDER_MARK)) {
            at += 3;
        }
        while (at < bytes.length) {
            Limits.checkRows(rows);
            found.add(at);
            at = afterRow(at, rows++);
        }
        starts = found.add(bytes.length).build().toArray();
    }

    public int rows() {
        return starts.length - 1;
    }

    public String sheet() {
        return sheet;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int row) {
        return starts[row];
    }

    int end(int row) {
        int end = starts[row + 1];
        while (end > starts[row] && isBreak(bytes[end - 1])) {
            end--;
        }
        return end - SEPARATOR_BYTES >= starts[row] && isSeparator(end - SEPARATOR_BYTES) ? end - SEPARATOR_BYTES : end;
    }

    public String line(int row) {
        return string(start(row), end(row));
    }

    public boolean isComment(int row) {
        int at = start(row);
        int end = end(row);
        while (at < end && (bytes[at] == ' ' || bytes[at] == '"')) {
            at++;
        }
        if (at == end || "#%/`".indexOf(bytes[at]) < 0) {
            return false;
        }
        String line = string(at, Math.min(end, at + 8));
        boolean spreadsheetError = Stream.of("#N/A", "#DIV/0", "#REF!", "#VALUE!", "#NUM!", "#NAME?", "#NULL!")
                .anyMatch(line::startsWith);
        return !spreadsheetError && Stream.of("#", "% ", "//", "```").anyMatch(line::startsWith);
    }

    /** Where a row is, for a message: "line 7". */
    public String place(int row) {
        if (!sheet.isEmpty()) {
            return "row " + (row + 1) + " of sheet '" + sheet + "'";
        }
        return "line " + number(row);
    }

    /** The number of the line on which a row starts, from 1, as an editor shows it. */
    public int number(int row) {
        // Searching for "just before this row" finds how many breaks lie above it.
        return row - Collections.binarySearch(continued, row, (entry, key) -> entry < key ? -1 : 1);
    }

    /** The first row that starts on this line or below it; {@link #rows} if none does. */
    public int rowFrom(int number) {
        int row = Math.max(0, Math.min(rows(), number - 1 - continued.size()));
        while (row < rows() && number(row) < number) {
            row++;
        }
        return row;
    }

    /** These bytes as text, without the invisible characters that editors and web pages leave. */
    String string(int from, int to) {
        int length = Math.min(to - from, LONGEST);
        boolean plain = true;
        for (int i = from; plain && i < from + length; i++) {
            plain = bytes[i] >= ' ' || bytes[i] == '\t';
        }
        if (plain) {
            return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
        }
        String decoded = new String(bytes, from, length, charset);
        if (decoded.indexOf(0xFFFD) >= 0 && length < LONGEST) {
            decoded = new String(bytes, from, length, Charset.forName("windows-1252"));
        }
        return tidied(decoded);
    }

    private static String tidied(String decoded) {
        StringBuilder tidy = new StringBuilder();
        for (char c : Normalizer.normalize(decoded, Normalizer.Form.NFC).strip().toCharArray()) {
            if (Character.isSpaceChar(c) || c == '\n' || c == '\r') {
                tidy.append(' ');
            } else if (c >= '，' && c <= '９') {
                tidy.append((char) (c - '０' + '0'));
            } else if (c == '−') {
                tidy.append('-');
            } else if (c != 0xFEFF && c != 0x200B && c != 0x200E && c != 0x200F) {
                tidy.append(c < ' ' && c != '\t' ? ' ' : c);
            }
        }
        return decoded.startsWith(" ")
                ? " ".repeat(decoded.length() - decoded.stripLeading().length()) + tidy
                : "" + tidy;
    }

    /** A quoted cell may hold line breaks, but a stray quote must not swallow the rows of numbers below it. */
    private int afterRow(int from, int row) {
        int end = lineEnd(from);
        int next = afterBreak(end);
        if (!sheet.isEmpty() || !hasOddQuotes(from, end)) {
            return next;
        }
        int at = next;
        for (int breaks = 1; breaks <= MOST_LINES_IN_A_CELL && at < bytes.length; breaks++) {
            int stop = lineEnd(at);
            if ((bytes[at] >= '0' && bytes[at] <= '9') || holdsCellsBeforeAQuote(at, stop)) {
                break;
            }
            if (hasOddQuotes(at, stop)) {
                continued.addAll(Collections.nCopies(breaks, row));
                return afterBreak(stop);
            }
            at = afterBreak(stop);
        }
        return next;
    }

    private boolean holdsCellsBeforeAQuote(int from, int to) {
        for (int at = from; at + 1 < to && bytes[at] != '"'; at++) {
            if (",;\t|".indexOf(bytes[at]) >= 0 && bytes[at + 1] >= '0' && bytes[at + 1] <= '9') {
                return true;
            }
        }
        return from + 1 < to && bytes[from] == '"' && bytes[from + 1] >= '0' && bytes[from + 1] <= '9';
    }

    private boolean hasOddQuotes(int from, int to) {
        boolean odd = false;
        for (int at = from; at < to; at++) {
            odd ^= bytes[at] == '"';
        }
        return odd;
    }

    private int lineEnd(int from) {
        int at = from;
        while (at < bytes.length && !(bytes[at] < ' ' && (isBreak(bytes[at]) || isSeparator(at)))) {
            at++;
        }
        return at;
    }

    private int afterBreak(int end) {
        boolean pair = end + 1 < bytes.length && bytes[end] == '\r' && bytes[end + 1] == '\n';
        return Math.min(bytes.length, end + (pair ? 2 : isSeparator(end) ? SEPARATOR_BYTES : 1));
    }

    /** Whether Unicode's line or paragraph separator starts here, in UTF-8. */
    private boolean isSeparator(int at) {
        return at + 2 < bytes.length
                && bytes[at] == (byte) 0xE2
                && bytes[at + 1] == (byte) 0x80
                && (bytes[at + 2] == (byte) 0xA8 || bytes[at + 2] == (byte) 0xA9)
                && sheet.isEmpty();
    }

    /** Word processors break a line with a vertical tab. */
    private static boolean isBreak(byte b) {
        return b == '\n' || b == '\r' || b == 0x0B;
    }
}
