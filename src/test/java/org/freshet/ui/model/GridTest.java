package org.freshet.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.message.Refusal;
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
        Study pasted = new Grid(RIVER).set(new PastedBlock("7,170\n980\n1,200\n").cellsFrom(0, GridColumn.FLOW));
        assertThat(pasted.series().observations())
                .startsWith(Observation.of(1948, 7170), Observation.of(1949, 980), Observation.of(1950, 1200));
    }

    @Test
    void aPastedColumnOfYearsLeavesTheFlowsAlone() {
        Study pasted = new Grid(RIVER).set(new PastedBlock("1848\n1849\n1850\n").cellsFrom(0, GridColumn.YEAR));
        assertThat(pasted.series().observations()).startsWith(Observation.of(1848, 7170), Observation.of(1849, 5130));
    }
}
