package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.shown;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenDocumentTest {
    private static final String HEADINGS = "<t:table-row><t:table-cell><x:p>Date</x:p></t:table-cell><t:table-cell>"
            + "<x:p>Peak<x:s/>flow</x:p></t:table-cell></t:table-row>";

    @Test
    void takesStoredValuesAndPassesOverCommentsAndEmptyRepeats() throws IOException {
        Source source = sheet(HEADINGS
                + row(
                        "1990-03-14",
                        "<t:table-cell o:value='7.171'><o:annotation><x:p>was 900</x:p>"
                                + "</o:annotation><x:p>7,2 m³/s</x:p></t:table-cell>")
                + row("1991-04-02T00:00:00", "<t:table-cell o:value='3'><x:p>&lt;3</x:p></t:table-cell>")
                        .replace("<t:table-row>", "<t:table-row t:visibility='collapse'>")
                + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell"
                + " t:number-columns-repeated='16384'/></t:table-row>");
        AnnualSeries series = RecordReader.read(source, ReadOptions.USUAL);
        assertThat(shown(series)).isEqualTo("1990=7.171 1991=3");
        assertThat(series.axisLabel()).isEqualTo("Peak flow (m³/s)");
        assertThat(codes(series)).containsExactlyInAnyOrder("hidden-cells", "inexact-flow");
        assertThat(RecordReader.table(source, ReadOptions.USUAL))
                .returns(3, SourceTable::rows)
                .returns(List.of("data"), SourceTable::sheets);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<t:table-cell t:formula='of:=1+1'/>",
                "<t:table-cell o:value='0' o:value-type='float' x:value-type='error'><x:p>#DIV/0!</x:p></t:table-cell>"
            })
    void aFailedFormulaIsNeitherZeroNorMissing(String cell) throws IOException {
        Source source = sheet(HEADINGS + row("1990-03-14", "<t:table-cell o:value='7'/>") + row("1991-03-14", cell));
        assertThatThrownBy(() -> RecordReader.read(source, ReadOptions.USUAL))
                .hasMessageStartingWith("Row 3 of sheet 'data'");
    }

    @Test
    void repeatsCannotPassTheLimits() throws IOException {
        Source source = sheet(
                "<t:table-row t:number-rows-repeated='1000000'><t:table-cell t:number-columns-repeated='16000'><x:p>"
                        + "w".repeat(500) + "</x:p></t:table-cell></t:table-row>");
        assertThatThrownBy(() -> RecordReader.read(source, ReadOptions.USUAL)).hasMessageContaining("limit of 64 MB");
    }

    private static String row(String date, String cell) {
        return "<t:table-row><t:table-cell o:date-value='" + date + "'><x:p>shown</x:p></t:table-cell>" + cell
                + "</t:table-row>";
    }

    private static Source sheet(String rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(("<o:document-content xmlns:o='o' xmlns:t='t' xmlns:x='x'><t:table t:name='data'>" + rows
                            + "</t:table></o:document-content>")
                    .getBytes(StandardCharsets.UTF_8));
        }
        return Source.of("book.ods", bytes.toByteArray());
    }
}
