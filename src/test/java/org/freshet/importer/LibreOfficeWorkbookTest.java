package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.freshet.importer.Reads.codes;
import static org.freshet.importer.Reads.shown;

import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One workbook of made-up flows, a sheet to each case, as LibreOffice Calc saved it in both formats. */
class LibreOfficeWorkbookTest {
    private static final String FLOWS =
            "1995=908.5 1996=555 1997=731.25 1998=1470 1999=1330 2000=595 2001=3100 2002=672";

    private static AnnualSeries read(String kind, String sheet) {
        return RecordReader.read(
                Source.of(Fixtures.resource("workbooks/made-up." + kind)),
                ReadOptions.USUAL.with(draft -> draft.sheet = sheet));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void awkwardSheetsReadLikeACleanOne(String kind) {
        for (String sheet : new String[] {"Merged", "Day and month", "One column"}) {
            assertThat(shown(read(kind, sheet))).as(sheet).isEqualTo(FLOWS);
            assertThat(codes(read(kind, sheet))).as(sheet).isEmpty();
        }
        assertThat(read(kind, "Day and month").observations().get(0).date()).isNull();
        assertThat(read(kind, "Before 1900").observations().get(0).date()).isEqualTo("1875-12-31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aFormulaMayGiveNothingButNotAnError(String kind) {
        assertThat(codes(read(kind, "Empty formula"))).containsExactly("years-left-out");
        assertThatThrownBy(() -> read(kind, "Error")).hasMessageStartingWith("Row 5 of sheet 'Error': '#DIV/0!'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void aNumberFormatMayGiveTheUnitOrMarkALimit(String kind) {
        AnnualSeries series = read(kind, "Formats");

        assertThat(shown(series)).isEqualTo(FLOWS);
        assertThat(series.unit()).isEqualTo("m3/s");
        assertThat(series.observations().get(1).flags()).containsExactly("<");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "xls", "ods"})
    void whatTheSheetDoesNotShowIsPointedOut(String kind) {
        assertThat(read(kind, "Text").provenance().warnings().get(0).message()).contains("B5 ('1.470')");
        assertThat(read(kind, "Hidden cells").provenance().warnings().get(0).message())
                .contains("column C, row 4");
    }
}
