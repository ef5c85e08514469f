package org.freshet.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.freshet.export.Table.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    private static final Table STATIONS = new Table(
            "=Stations: floods [m3/s] at every gauge of the network",
            List.of("Station", "=Flow"),
            List.of(
                    List.of(Cell.words("=1+1"), Cell.flow(13224.987654321)),
                    List.of(Cell.words("<b>x</b>"), Cell.flow(-0.000012345678)),
                    List.of(Cell.words("A, \"B\"\u0007"), Cell.flow(Double.NaN))));

    @TempDir
    Path folder;

    @Test
    void csvHasEveryDigitAndNoFormula() throws IOException {
        Path file = folder.resolve("a.csv");

        TableFiles.write(List.of(STATIONS, STATIONS), file);

        assertThat(Files.readAllLines(file))
                .startsWith(
                        "Station,'=Flow",
                        "'=1+1,13224.987654321",
                        "<b>x</b>,-0.000012345678",
                        "\"A, \"\"B\"\"\u0007\",",
                        "",
                        "'" + STATIONS.title(),
                        "Station,'=Flow");
    }

    @Test
    void csvIsMarkedAsUnicodeWhenItNeedsToBe() throws IOException {
        Path file = folder.resolve("a.csv");

        TableFiles.write(new Table("", List.of("m³/s"), List.of()), file);

        assertThat(Files.readString(file)).isEqualTo("\ufeffm³/s\r\n");
    }

    @Test
    void aWorkbookHasNumbersAsNumbersAndWordsAsWords() throws IOException {
        Path file = folder.resolve("a.xlsx");

        TableFiles.write(List.of(STATIONS, STATIONS), file);

        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly("Stations floods m3 s at", "Stations floods m3 s at 2");
            List<Row> rows = book.getFirstSheet().read();
            assertThat(rows.get(1).getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(rows.get(1).getCellText(0)).isEqualTo("=1+1");
            assertThat(rows.get(2).getCellText(0)).isEqualTo("<b>x</b>");
            assertThat(rows.get(1).getCell(1).asNumber().doubleValue()).isEqualTo(13224.987654321);
            assertThat(rows.get(3).getCellText(1)).isEmpty();
        }
    }

    @Test
    void anUnknownKindIsRefused() {
        assertThatThrownBy(() -> TableFiles.write(STATIONS, folder.resolve("a.xls")))
                .hasMessageContaining(".csv or .xlsx");
    }

    @Test
    void aNearCertaintyIsShownAsInTheWindowAndASheetPrintsOnePageWide() throws IOException {
        Path file = folder.resolve("a.xlsx");

        TableFiles.write(new Table("Risks", List.of("Risk"), List.of(List.of(Cell.percent(0.999999)))), file);

        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            assertThat(Files.readString(zip.getPath("xl/styles.xml"))).contains("[&gt;0.9999]");
            assertThat(Files.readString(zip.getPath("xl/worksheets/sheet1.xml")))
                    .contains("fitToPage=\"true\"");
        }
    }
}
