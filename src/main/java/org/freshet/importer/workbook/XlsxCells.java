package org.freshet.importer.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The cells of an .xlsx workbook. */
final class XlsxCells {

    private XlsxCells() {}

    static void copy(byte[] bytes, ZipFile zip, Workbooks into) throws IOException {
        XlsxColumns columns = new XlsxColumns(zip);
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : book.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    rows.forEach(row -> copy(row, book.isDate1904(), into));
                }
                into.doubts.hiddenColumns.or(columns.hidden(sheet.getId()));
                SheetVisibility visibility = sheet.getVisibility();
                into.endSheet(
                        sheet.getName(),
                        visibility != SheetVisibility.HIDDEN && visibility != SheetVisibility.VERY_HIDDEN);
            }
        }
    }

    private static void copy(Row row, boolean from1904, Workbooks into) {
        if (row.isHidden()) {
            into.doubts.hideRow(row.getRowNum() - 1);
        }
        row.stream().filter(Objects::nonNull).forEach(cell -> copy(cell, row.getRowNum() - 1, from1904, into));
    }

    private static void copy(Cell cell, int row, boolean from1904, Workbooks into) {
        int column = cell.getColumnIndex();
        if (cell.getValue() instanceof BigDecimal number) {
            Integer id = cell.getDataFormatId();
            boolean builtInDate =
                    id != null && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58));
            into.number(row, column, number.doubleValue(), builtInDate ? "d" : cell.getDataFormatString(), from1904);
        } else if (cell.getType() == CellType.FORMULA && cell.getValue() == null && cell.getRawValue() == null) {
            // A formula that was never calculated must not pass for a missing value, as one that gives "" may.
            into.words(row, column, "=" + cell.getFormula());
        } else {
            into.words(
                    row, column, cell.getValue() == null ? Objects.toString(cell.getRawValue(), "") : cell.getText());
        }
    }
}
