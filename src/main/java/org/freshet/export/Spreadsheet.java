package org.freshet.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Tables as an .xlsx workbook. Each figure holds every digit and is formatted as the window shows it. */
final class Spreadsheet {
    private static final int LONGEST_NAME = 27;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST_COLUMN = 70;
    private static final int LINE_HEIGHT = 15;
    private static final int TALLEST_ROW = 400;

    private Spreadsheet() {}

    static void write(List<Table> tables, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Freshet", null);
        Set<String> names = new HashSet<>();
        for (Table table : tables) {
            fill(book.newWorksheet(sheetName(table.title(), names)), table);
        }
        book.finish();
    }

    /** Excel takes short names without certain signs, which differ in more than their case. */
    private static String sheetName(String title, Set<String> taken) {
        String plain = title.replaceAll("[^\\p{L}\\p{N}%.,()-]|[^\\x{0}-\\x{ffff}]", " ")
                .replaceAll(" +", " ")
                .strip();
        int space = plain.lastIndexOf(' ', LONGEST_NAME);
        if (plain.length() > LONGEST_NAME) {
            plain = plain.substring(0, space > 0 ? space : LONGEST_NAME);
        }
        String stem = plain.isEmpty() ? "Table" : plain;
        String name = stem;
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = stem + " " + number;
        }
        return name;
    }

    private static void fill(Worksheet sheet, Table table) {
        for (int column = 0; column < table.headings().size(); column++) {
            String heading = table.headings().get(column);
            sheet.value(0, column, words(heading));
            sheet.style(0, column)
                    .bold()
                    .fillColor("E8EEF3")
                    .horizontalAlignment(table.numeric(column) ? "right" : "left")
                    .set();
            int width = heading.length();
            for (int row = 0; row < table.rows().size(); row++) {
                Table.Cell cell = table.rows().get(row).get(column);
                put(sheet, row + 1, column, cell);
                width = Math.max(width, cell.text().length());
            }
            if (!table.numeric(column)) {
                // The indent parts words from figures to their left.
                sheet.range(0, column, table.rows().size(), column)
                        .style()
                        .horizontalAlignment("left")
                        .indent(column == 0 ? 0 : 1)
                        .wrapText(width > WIDEST_COLUMN)
                        .set();
            }
            sheet.width(column, Math.min(WIDEST_COLUMN, width + 3));
        }
        for (int row = 0; row < table.rows().size(); row++) {
            int longest = table.rows().get(row).stream()
                    .mapToInt(cell -> cell.text().length())
                    .max()
                    .orElse(0);
            if (longest > WIDEST_COLUMN) {
                sheet.rowHeight(row + 1, Math.min(TALLEST_ROW, LINE_HEIGHT * (1 + longest / (WIDEST_COLUMN - 5))));
            }
        }
        sheet.freezePane(0, 1);
        // Printed, a table is one page wide and has its headings on every page.
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.repeatRows(0);
        sheet.header(sheet.getName(), Position.LEFT);
    }

    private static void put(Worksheet sheet, int row, int column, Table.Cell cell) {
        Double number = cell.number();
        if (number == null || number.isInfinite()) {
            sheet.value(row, column, words(cell.text()));
        } else if (!number.isNaN()) {
            sheet.value(row, column, number);
            sheet.style(row, column).format(format(cell.text())).set();
        }
    }

    private static String words(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }

    /** The number format that shows a figure as this text does. */
    private static String format(String text) {
        if (text.equals(">99.99%")) {
            return "[>0.9999]\">99.99%\";0.00%";
        }
        if (!text.matches("-?[\\d,]+(\\.\\d+)?%?")) {
            return "General";
        }
        return (text.contains(",") ? "#,##0" : "0")
                + text.replaceFirst("^-?[\\d,]+", "").replaceAll("\\d", "0");
    }
}
