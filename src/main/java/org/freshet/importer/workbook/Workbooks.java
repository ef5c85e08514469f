package org.freshet.importer.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamException;
import org.freshet.importer.text.DateColumns;
import org.freshet.importer.text.Decoding;
import org.freshet.importer.text.Limits;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.importer.text.SourceText;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's sheets into tab-separated text, so that every format can be read from a sheet too. */
public final class Workbooks {
    private static final String ZIP = "PK\3\4";
    private static final String OLD_OFFICE = "\320\317\021\340";
    private static final int MOST_BYTES = 50 * Limits.MEGABYTE;
    /** LibreOffice counts back from 1900 for earlier dates; this is about the year 1000. */
    private static final int EARLIEST_DAY = -328_000;

    private static final int MOST_TEXT = 64 * Limits.MEGABYTE;

    private final List<Sheet> sheets = new ArrayList<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private final Map<String, CellFormat> formats = new HashMap<>();
    SheetDoubts doubts = new SheetDoubts();
    private long written;
    private int row;
    private int column;

    /** A sheet as text, and the doubts about it. */
    public record Sheet(String name, boolean visible, SourceText text, ReadingNotes notes) {}

    private Workbooks() {}

    public static boolean isWorkbook(byte[] bytes) {
        return Decoding.startsWith(bytes, ZIP) || Decoding.startsWith(bytes, OLD_OFFICE);
    }

    public static List<Sheet> sheets(byte[] bytes) {
        if (bytes.length > MOST_BYTES) {
            throw tooLarge("is larger than the limit of 50 MB");
        }
        Workbooks book = new Workbooks();
        try {
            if (Decoding.startsWith(bytes, ZIP)) {
                ZippedWorkbook.copy(bytes, book);
            } else {
                XlsCells.copy(bytes, book);
            }
        } catch (Refusal | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries answer damage with exceptions of many kinds.
            throw new Refusal(
                    "This is not a workbook that can be read: it may be damaged, protected by a password, or"
                            + " another kind of file. Save it again as .xlsx or CSV.",
                    e);
        }
        return book.sheets;
    }

    static Refusal tooLarge(String how) {
        return new Refusal("The workbook " + how + ". Save the sheet that you need as CSV.");
    }

    /** Cells come in reading order, with rows and columns counted from 0. */
    void words(int atRow, int atColumn, String words) {
        if (!words.isBlank()) {
            put(atRow, atColumn, words);
            doubts.words(atRow, atColumn, words);
        }
    }

    private void put(int atRow, int atColumn, String words) {
        Limits.checkRows(atRow);
        Progress.stopIfCancelled();
        if (atRow > row) {
            write("\n".repeat(atRow - row));
            row = atRow;
            column = 0;
        }
        String flat =
                words.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ').replace('\013', ' ');
        write("\t".repeat(atColumn - column) + (flat.contains("\"") ? '"' + flat.replace("\"", "\"\"") + '"' : flat));
        column = atColumn;
    }

    /** A number, which its format may show as a date. Some workbooks count their days from 1904. */
    void number(int atRow, int atColumn, double number, @Nullable String format, boolean from1904) {
        String shown;
        CellFormat look = format == null ? CellFormat.PLAIN : formats.computeIfAbsent(format, CellFormat::of);
        if (look.date() && number > EARLIEST_DAY && number < 3e6) {
            boolean clock = number >= 0 && number < 1;
            shown = DateColumns.ofSerial(number + (from1904 && !clock ? 1462 : 0));
            shown = clock ? (shown + "T00:00").substring(11, 16) : shown;
        } else {
            shown = Numbers.exact(number);
            shown = shown.length() > 40 ? Double.toString(number) : shown;
            // A fourth decimal keeps 7.171 from being taken for thousands.
            shown += shown.length() > 4 && shown.charAt(shown.length() - 4) == '.' ? "0" : "";
            shown = look.before() + shown + look.after();
        }
        put(atRow, atColumn, shown);
        doubts.number(atRow, atColumn);
    }

    void endSheet(String name, boolean visible) {
        String named = name.isEmpty() ? "Sheet" + (sheets.size() + 1) : name;
        sheets.add(new Sheet(
                named, visible, new SourceText(text.toByteArray(), StandardCharsets.UTF_8, named), doubts.notes()));
        doubts = new SheetDoubts();
        text.reset();
        row = 0;
        column = 0;
    }

    private void write(String part) {
        written += part.length();
        if (written > MOST_TEXT) {
            throw tooLarge("holds more than the limit of 64 MB of text");
        }
        text.writeBytes(part.getBytes(StandardCharsets.UTF_8));
    }
}
