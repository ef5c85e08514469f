package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.text.Text;
import org.freshet.estimate.Estimator;
import org.freshet.series.Extreme;
import org.freshet.ui.model.Grid;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.freshet.ui.view.record.RecordGrid;
import org.junit.jupiter.api.Test;

class LegibilityWindowTest extends WindowTest {
    /** What the cells of a table really draw, with any ellipsis. */
    private List<String> drawn(String id) {
        return onFx(() -> {
            shell().stage().getScene().getRoot().layout();
            return lookup("#" + id + " .table-cell").queryAllAs(TableCell.class).stream()
                    .map(cell -> cell.lookup(".text") instanceof Text text ? text.getText() : "")
                    .toList();
        });
    }

    @Test
    void noFlowOrCauseIsCutShort() {
        paste("year,flow,cause\n1990,0.00285714,snowmelt\n1991,12,rain\n1992,14,rain\n1993,15,rain\n1994,19,rain\n");
        assertThat(drawn("grid")).contains("0.00285714", "snowmelt");
    }

    @Test
    void everyUsualReturnPeriodIsInViewInAShortWindow() {
        interact(() -> shell().stage().setHeight(660));
        open(Sample.NOTTAWASAGA);
        Node table = lookup("#quantiles").query();
        Node last = from(table).lookup("500").query();
        assertThat(onFx(() -> bottom(last))).isLessThanOrEqualTo(onFx(() -> bottom(table)));
    }

    private static double bottom(Node node) {
        return node.localToScene(node.getLayoutBounds()).getMaxY();
    }

    @Test
    void lowFlowsAreNamedInFullAndTheNotesNameNoOption() {
        open(Sample.DAILY);
        clickOn("#" + Extreme.LOW_FLOW.id());
        settle();
        assertThat(drawn("quantiles")).contains("7Q100");
        assertThat(words("#fit-notes"))
                .contains("In use, though incomplete: 1997 (6 days missing).")
                .doesNotContain("--");
    }

    @Test
    void aBootstrapBandIsNotOfferedAsCalibrated() {
        open(Sample.RED);
        choose("distribution", "Two populations");
        assertThat(words("#fit-panel")).contains("Its level is approximate.").doesNotContain("Holds its stated");
        assertThat(onFx(() -> view().currentTables().get(0).headings()))
                .endsWith("Population 1", "Population 2", "GEV");
    }

    @Test
    void aHistoricFloodWithNoPeriodLeadsToWhereItIsGivenOne() {
        open(Sample.NOTTAWASAGA);
        RecordGrid grid = lookup("#grid").query();
        interact(() -> grid.change(rows -> rows.set(List.of(new Grid.CellText(3, GridColumn.HISTORIC, "yes")))));
        choose("distribution", "Log-Pearson III");
        assertThat(words("#reading-notes")).contains("Left out 1951");
        choose("estimator", Estimator.EMA.title());
        assertThat(words("#reading-notes")).doesNotContain("Left out");
        assertThat(failure()).contains("needs a perception period").doesNotContain("--");
        press("Go to Historical floods");
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.HISTORY);
    }

    @Test
    void theDroughtPlotSharesTheSelection() {
        open(Sample.NILE);
        go(Page.RUNS);
        ChartPane plot = lookup("#runs-plot").query();
        await(plot::isSettled);
        clickOn(onFx(() -> plot.screenPosition(0, 1913, 456)));
        assertThat(onFx(() -> workspace().selection().get())).containsExactly(1913 - 1871);
    }
}
