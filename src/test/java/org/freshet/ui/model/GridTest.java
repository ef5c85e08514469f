package org.freshet.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.FlowRange;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.study.Study;
import org.freshet.ui.model.Grid.CellText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static final Study RIVER = Study.of(Fixtures.sample("nottawasaga-baxter"));

    private static Study set(Study study, int row, GridColumn column, String text) {
        return new Grid(study).set(List.of(new CellText(row, column, text)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7170|7170",
                "7,170|7170",
                "7 170,5|7170.5",
                "1,470.5|1470.5",
                "1.470,5|1470.5",
                "908,5|908.5",
                "0,125|0.125",
                "7e3|7000"
            })
    void readsFlowsAsPeopleTypeThem(String text, double flow) {
        assertThat(set(RIVER, 1, GridColumn.FLOW, text).series().observations().get(1))
                .isEqualTo(Observation.of(1949, flow));
    }

    @Test
    void aCommaThatTheColumnCannotSettleIsRefused() {
        assertThat(new Grid(set(Workspace.blank(), 0, GridColumn.FLOW, "7,170"))
                        .row(0)
                        .problem())
                .contains("7170 or 7.17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12O0", "NaN", "1e999", "5d", "900-800", "1,2,3"})
    void badTextStaysAsTypedAndStopsTheFit(String text) {
        Study study = set(RIVER, 2, GridColumn.FLOW, text);
        assertThat(new Grid(study).row(2).flow()).isEqualTo(text);
        assertThatThrownBy(study::checked).isInstanceOf(Refusal.class).hasMessageContainingAll("Row 3", text);
    }

    @Test
    void mendingACellKeepsTheRestOfItsRow() {
        Study marked = set(set(RIVER, 2, GridColumn.USE, "no"), 2, GridColumn.CAUSE, "rain");
        assertThat(set(set(marked, 2, GridColumn.FLOW, "oops"), 2, GridColumn.FLOW, "8130"))
                .isEqualTo(marked);
    }

    @Test
    void aYearWithoutAFlowIsListedAsLeftOut() {
        assertThat(set(RIVER, 0, GridColumn.FLOW, "").checked().series().gaps())
                .containsExactly(new Gap(1948, "no flow entered"));
    }

    @Test
    void takesIntervals() {
        assertThat(Stream.of("100-400", "<100", "> 100", "1e-3"))
                .extracting(text -> set(RIVER, 0, GridColumn.FLOW, text)
                        .series()
                        .observations()
                        .get(0)
                        .interval())
                .containsExactly(new FlowRange(100, 400), FlowRange.below(100), FlowRange.above(100), null);
    }

    @Test
    void aBlankRowDoesNotShiftTheSharedSelection() {
        Grid grid = new Grid(new Grid(RIVER).insert(1));
        assertThat(grid.observationsIn(List.of(0, 1, 2))).containsExactlyInAnyOrder(0, 1);
        assertThat(grid.rowsOf(Set.of(1))).containsExactly(2);
        assertThat(grid.delete(Set.of(1))).isEqualTo(RIVER);
    }

    @Test
    void aPastedColumnSettlesItsOwnCommas() {
        Study pasted = new Grid(RIVER)
                .set(new PastedBlock("7,170\n980\n1,200\n").cellsFrom(0, GridColumn.FLOW, column -> true));
        assertThat(pasted.series().observations())
                .startsWith(Observation.of(1948, 7170), Observation.of(1949, 980), Observation.of(1950, 1200));
    }

    @Test
    void aPastedColumnOfYearsLeavesTheFlowsAlone() {
        Study pasted = new Grid(RIVER)
                .set(new PastedBlock("1848\n1849\n1850\n").cellsFrom(0, GridColumn.YEAR, column -> true));
        assertThat(pasted.series().observations()).startsWith(Observation.of(1848, 7170), Observation.of(1849, 5130));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1947-11-29", "29 Nov 1947", "Nov 29, 1947", "29/11/1947", "11/29/1947"})
    void readsDatesAsPeopleTypeThem(String text) {
        assertThat(set(RIVER, 0, GridColumn.DATE, text)
                        .series()
                        .observations()
                        .get(0)
                        .date())
                .isEqualTo(LocalDate.of(1947, 11, 29));
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/1948,could come first",
        "29 Nov,with its year",
        "1948-02-30,no such day",
        "1984-04-03,not in the year 1948"
    })
    void refusesADateThatCouldMislead(String text, String reason) {
        assertThatThrownBy(() -> set(RIVER, 0, GridColumn.DATE, text)).hasMessageContainingAll("Row 1", reason);
    }

    @Test
    void pastedDatesSettleTheirOwnOrderAndSortByDayOfYear() {
        Study dated = pasted(RIVER, "Date\n03/04/1948\n25/03/1949\n", GridColumn.DATE);
        assertThat(new Grid(dated).sort(GridColumn.DATE, true).series().observations())
                .extracting(Observation::date)
                .startsWith(LocalDate.of(1949, 3, 25), LocalDate.of(1948, 4, 3), null);
    }

    @Test
    void aBlockFindsItsColumnsWhetherOrNotDatesShow() {
        Study dated = pasted(RIVER, "1948\t1948-04-03\t900\n", GridColumn.YEAR);
        Observation flood = Observation.of(1948, 900).withDate(LocalDate.of(1948, 4, 3));
        assertThat(dated.series().observations()).startsWith(flood);
        assertThat(pasted(dated, "1948\t950\n", GridColumn.YEAR).series().observations())
                .startsWith(Observation.of(1948, 950).withDate(flood.date()));
    }

    @Test
    void yearsPastedUnderTheirHeadingEndTheNoteThatThereAreNone() {
        Study flows = Study.of(RecordReader.read(Source.text("", "910\n830\n770\n"), ReadOptions.USUAL));
        assertThat(flows.series().provenance().assumptions()).anyMatch(note -> note.contains("No years"));
        String years = "Year\n1990\n1991\n1992\n";
        assertThat(new PastedBlock(years).standsAlone(GridColumn.YEAR)).isFalse();
        assertThat(new PastedBlock("Flow\n1990\n830\n770\n").standsAlone(GridColumn.YEAR))
                .isTrue();
        AnnualSeries series = pasted(flows, years, GridColumn.YEAR).series();
        assertThat(series.observations())
                .containsExactly(Observation.of(1990, 910), Observation.of(1991, 830), Observation.of(1992, 770));
        assertThat(series.provenance().assumptions()).noneMatch(note -> note.contains("No years"));
    }

    @Test
    void cautionsAgainstAFlowWithoutAYearOrWithDaysMissing() {
        Grid grid = new Grid(set(set(RIVER, 18, GridColumn.FLOW, "2016"), 0, GridColumn.FLAGS, "e, 6 days missing"));
        assertThat(grid.caution(grid.row(18), GridColumn.YEAR)).contains("2,016 has no year");
        assertThat(grid.caution(grid.row(0), GridColumn.FLOW)).contains("6 days missing");
        assertThat(grid.caution(grid.row(1), GridColumn.YEAR) + grid.caution(grid.row(1), GridColumn.FLOW))
                .isEmpty();
    }

    private static Study pasted(Study study, String text, GridColumn at) {
        Grid grid = new Grid(study);
        return grid.set(new PastedBlock(text).cellsFrom(0, at, grid::fills));
    }
}
