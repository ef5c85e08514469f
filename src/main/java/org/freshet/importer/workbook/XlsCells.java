package org.freshet.importer.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.freshet.importer.text.Limits;

/** The cells of an old .xls workbook. POI starts slowly, so only this class mentions it. */
final class XlsCells {
    /** POI holds the whole workbook as objects, some ten times the size of the file. */
    private static final int MOST_BYTES = 25 * Limits.MEGABYTE;

    private static final int COLUMNS = 256;
    /** POI logs harmless oddities to the terminal. A logger keeps its level only while it is held. */
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    private XlsCells() {}

    static void copy(byte[] bytes, Workbooks into) throws IOException {
        if (bytes.length > MOST_BYTES) {
            throw Workbooks.tooLarge("is larger than the limit of 25 MB for .xls");
        }
        POI_LOG.setLevel(Level.OFF);
        try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = book.getInternalWorkbook().isUsing1904DateWindowing();
            for (int index = 0; index < book.getNumberOfSheets(); index++) {
                for (Row row : book.getSheetAt(index)) {
                    if (row.getZeroHeight()) {
                        into.doubts.hideRow(row.getRowNum());
                    }
                    for (Cell cell : row) {
                        copy(cell, from1904, into);
                    }
                }
                IntStream.range(0, COLUMNS)
                        .filter(book.getSheetAt(index)::isColumnHidden)
                        .forEach(into.doubts.hiddenColumns::set);
                into.endSheet(book.getSheetName(index), !book.isSheetHidden(index) && !book.isSheetVeryHidden(index));
            }
        }
    }

    private static void copy(Cell cell, boolean from1904, Workbooks into) {
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        switch (type) {
            case NUMERIC ->
                into.number(
                        row,
                        column,
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> into.words(row, column, cell.getStringCellValue());
            case BOOLEAN -> into.words(row, column, String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                into.words(
                        row,
                        column,
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> into.words(row, column, "");
        }
    }
}
