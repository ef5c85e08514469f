package org.freshet.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.freshet.message.Refusal;

/** Tables as CSV files and workbooks. Figures are unrounded, and words are never taken for formulas. */
public final class TableFiles {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    private TableFiles() {}

    public static void write(Table table, Path file) {
        write(List.of(table), file);
    }

    /**
     * Writes CSV or .xlsx, as the file's name says. A workbook has a sheet to each table. A CSV file starts with the
     * first table's headings, and has each further one after an empty line and its title.
     */
    public static void write(List<Table> tables, Path file) {
        AtomicFile.Content content = switch (AtomicFile.extension(file)) {
            case "csv" -> out -> writeCsv(tables, out);
            case "xlsx" -> out -> Spreadsheet.write(tables, out);
            default ->
                throw new Refusal(
                        "Cannot tell what kind of table " + file + " should be. End its name in .csv or .xlsx.");
        };
        AtomicFile.write(file, content);
    }

    private static void writeCsv(List<Table> tables, OutputStream out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            for (int i = 0; i < tables.size(); i++) {
                Table table = tables.get(i);
                if (i > 0) {
                    csv.writeRecord(List.of()).writeRecord(TableText.inert(table.title()));
                }
                csv.writeRecord(table.headings().stream().map(TableText::inert).toList());
                table.rows()
                        .forEach(row -> csv.writeRecord(
                                row.stream().map(TableText::unrounded).toList()));
            }
        }
        // Without the mark Excel garbles m³/s; with it some scripts stumble, so plain ASCII goes without.
        boolean ascii = text.toString().chars().allMatch(c -> c < 128);
        out.write(((ascii ? "" : BYTE_ORDER_MARK) + text).getBytes(StandardCharsets.UTF_8));
    }
}
