package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.freshet.importer.text.Limits;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    private static final Logger POI_LOG = Logger.getLogger("org.apache.poi");

    static byte[] xlsx(Consumer<Workbook> fill) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            fill.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Worksheet peaks(Workbook book, String name, double scale) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.value(0, 1, "Mill Creek");
        sheet.value(2, 1, "Date");
        sheet.value(2, 3, "Peak (m³/s)");
        for (int i = 0; i < 4; i++) {
            sheet.value(3 + i, 1, LocalDate.of(1995 + i, 4, 2));
            sheet.style(3 + i, 1).format("dd/mm/yyyy").set();
            sheet.value(3 + i, 3, scale * (1.125 + i));
        }
        return sheet;
    }

    private static AnnualSeries read(byte[] bytes, String sheet) {
        return RecordReader.read(
                Source.of("misnamed.csv", bytes), ReadOptions.USUAL.with(draft -> draft.sheet = sheet));
    }

    @Test
    void datesAndNumbersAreTakenAsStoredAndNotesArePassedOver() {
        AnnualSeries series = read(
                xlsx(book -> {
                    Worksheet notes = book.newWorksheet("Notes");
                    notes.value(0, 0, "Area");
                    notes.value(0, 1, 450);
                    book.newWorksheet("Empty");
                    peaks(book, "Peaks", 1);
                }),
                null);
        assertThat(shown(series)).isEqualTo("1995=1.125 1996=2.125 1997=3.125 1998=4.125");
        assertThat(series.observations().get(0).date()).isEqualTo("1995-04-02");
        assertThat(series.name() + " " + series.unit()).isEqualTo("Mill Creek m3/s");
        assertThat(series.provenance().assumptions()).contains("The record is on sheet 'Peaks'.");
        assertThat(SeriesWarnings.of(series)).isEmpty();
    }

    @Test
    void severalSheetsAreAChoice() {
        byte[] book = xlsx(made -> {
            peaks(made, "Upper", 1);
            peaks(made, "Lower", 8);
        });
        assertThatThrownBy(() -> read(book, null))
                .isInstanceOf(Ambiguity.class)
                .hasMessageContaining("Upper, Lower. Choose one");
        assertThat(read(book, "lower").values()).containsExactly(9, 17, 25, 33);
        assertThat(read(book, "2").values()).containsExactly(9, 17, 25, 33);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotMissing() {
        byte[] book = xlsx(made -> peaks(made, "Peaks", 1).formula(4, 3, "D4*2"));
        assertThatThrownBy(() -> read(book, null)).hasMessageStartingWith("Row 5 of sheet 'Peaks': '=D4*2'");
    }

    @Test
    void oldWorkbooksGiveTheirDatesAndTheResultsOfFormulas() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            POI_LOG.setLevel(Level.OFF);
            Sheet sheet = book.createSheet("Peaks");
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            for (int i = 0; i < 3; i++) {
                Row row = sheet.createRow(i);
                row.createCell(0).setCellValue(LocalDate.of(1995 + i, 4, 2));
                row.getCell(0).setCellStyle(date);
                row.createCell(1).setCellFormula("100*" + (i + 2) + "+0.5");
            }
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            book.write(bytes);
            assertThat(shown(read(bytes.toByteArray(), null))).isEqualTo("1995=200.5 1996=300.5 1997=400.5");
        }
    }

    @Test
    void aWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[33 * Limits.MEGABYTE]);
        }
        assertThatThrownBy(() -> read(bytes.toByteArray(), null))
                .hasMessageContaining("unpacks to more than the limit");
    }

    @Test
    void aWorkbookCutShortIsRefused() {
        byte[] book = xlsx(made -> peaks(made, "Peaks", 1));
        assertThatThrownBy(() -> read(Arrays.copyOf(book, book.length / 2), null))
                .hasMessageContaining("damaged");
    }
}
