package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.freshet.Fixtures;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.estimate.Family;
import org.freshet.mixed.WorkingBound;
import org.freshet.presentation.mixed.SeasonsChart;
import org.freshet.series.Observation;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.freshet.ui.view.record.RecordGrid;
import org.junit.jupiter.api.Test;

class MixedWindowTest extends WindowTest {
    @Test
    void fromTheRedRiverToAnExportedTwoPopulationPlot() throws IOException {
        open(Sample.RED);
        go(Page.MIXED);
        assertThat(plot().figure().charts()).hasSize(3);
        assertThat(words("#mixed-findings")).contains("Bend", "against any one GEV", "cannot tell them apart");

        press("Fit two components");
        assertThat(study().fit().method().family()).isEqualTo(Family.TCEV);
        go(Page.MIXED);
        enter("mixed-bound", "3100");
        clickOn("Fit two populations");
        settle();
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.CURVE);
        assertThat(rows("quantiles")).anyMatch(row -> row.get(0).equals("100") && row.contains("2,860"));
        assertThat(words("#fit-notes")).contains("one GEV gives", "times the largest flood");
        assertThat(onFx(() -> view().currentFigure()).orElseThrow().description())
                .contains("Population 1", "Population 2", "GEV", "bootstrap");

        Path picture = folder.resolve("two-populations.png");
        picks.add(picture);
        push(KeyCode.CONTROL, KeyCode.E);
        clickOn("Export…");
        await(() -> Files.exists(picture));
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(2400);
    }

    @Test
    void fromDatedPeaksToADesignCurve() {
        open(Sample.SEASONS);
        press("Go to Mixed populations");
        ChartPane plot = plot();
        assertThat(plot.figure().charts()).hasSize(4);
        assertThat(words("#mixed-findings")).contains("depends on the season");

        MixedResult result = MixedAnalysis.of(study().series(), MixedSettings.USUAL, study().fit());
        SeasonsChart seasons = SeasonsChart.of(result).orElseThrow();
        double largest = WorkingBound.largest(study().series().values());
        double top = largest
                + 0.07
                        * (largest
                                - Arrays.stream(study().series().values()).min().orElseThrow());
        MonthDay end = result.seasons().orElseThrow().seasons().get(1).first();
        drag(onFx(() -> plot.screenPosition(0, seasons.place(end), top)))
                .dropTo(onFx(() -> plot.screenPosition(0, seasons.place(MonthDay.of(4, 2)), top)));
        assertThat(plot().figure().description()).contains("–March", "April–");
        menu("Undo");
        assertThat(study().mixed().seasons()).isEmpty();

        press("Design from these seasons");
        enter("mixed-seasons", "August");
        assertThat(words("#mixed-findings")).contains("'August': It holds no flood");
        enter("mixed-seasons", "October to March, March to September");
        assertThat(words("#pages")).contains("overlap on 1 March to 31 March");
        enter("mixed-seasons", "October to March");
        assertThat(plot().figure().description()).contains("All causes combined", "90% band", "One population");
        List<String> combined = rows("cause-floods").get(6).subList(3, 6);
        press("Go to the curve");
        assertThat(rows("quantiles").get(6)).containsSequence(combined);
        assertThat(words("#fit-notes")).contains("combines separate fits");
        press("Go to Mixed populations");
        press("Design from one distribution");
        assertThat(study().mixed().designCurve()).isFalse();
    }

    @Test
    void aRecordWithoutDatesLeadsToWhereTheyAreTyped() {
        open(Sample.NOTTAWASAGA);
        RecordGrid grid = lookup("#grid").query();
        assertThat(onFx(() -> grid.getVisibleLeafColumns().size())).isEqualTo(3);
        interact(() -> {
            grid.requestFocus();
            grid.goTo(18, GridColumn.YEAR);
        });
        write("2015\t9400\n2016\t16800\n");
        assertThat(study().series().observations()).endsWith(Observation.of(2015, 9400), Observation.of(2016, 16800));
        go(Page.MIXED);
        press("Enter dates");
        write("21 Mar\n");
        assertThat(words("#status")).contains("not a date with its year");
        write(" 1948\n");
        assertThat(study().series().observations().get(0).date()).isEqualTo(LocalDate.of(1948, 3, 21));
    }

    @Test
    void shiftExtendsTheGridsSelectionFromTheLastCellChosen() {
        open(Sample.SEASONS);
        RecordGrid grid = lookup("#grid").query();
        interact(() -> {
            grid.requestFocus();
            grid.goTo(9, GridColumn.YEAR);
            grid.goTo(2, GridColumn.FLOW);
        });
        push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.DOWN).push(KeyCode.SHIFT, KeyCode.UP);
        assertThat(onFx(grid::selectedCells))
                .containsExactly(new RecordGrid.Place(2, GridColumn.FLOW), new RecordGrid.Place(3, GridColumn.FLOW));
        press(KeyCode.SHIFT).clickOn("1966").release(KeyCode.SHIFT);
        assertThat(onFx(grid::selectedCells)).hasSize(12);
        assertThat(onFx(() -> workspace().selection().get())).containsExactlyInAnyOrder(2, 3, 4, 5);
        push(KeyCode.CONTROL, KeyCode.A);
        assertThat(selectedFloods()).hasSize(64);
        push(KeyCode.UP);
        assertThat(selectedFloods()).hasSize(1);
    }

    @Test
    void harricanasWarningIsOnItsPlot() {
        open(Sample.HARRICANA);
        choose("distribution", "Two populations");
        assertThat(onFx(() -> view().currentFigure()).orElseThrow().notes())
                .anyMatch(note -> note.contains("no second population"));
    }

    @Test
    void draggingTheBreakSelectsTheFloodsAboveItAndIsUndoneInOneStep() {
        open(Sample.RED);
        go(Page.MIXED);
        ChartPane plot = plot();
        assertThat(selectedFloods()).hasSize(7);
        Point2D from = onFx(() -> plot.screenPosition(0, 0.01, 954));
        Point2D to = onFx(() -> plot.screenPosition(0, 0.01, 1700));
        drag(from).dropTo(to);
        settle();
        assertThat(study().mixed().breakFlow()).isCloseTo(1700, within(30.0));
        assertThat(selectedFloods()).containsExactlyInAnyOrder(1880.0, 2670.0);
        menu("Undo");
        settle();
        assertThat(study().mixed().breakFlow()).isNull();
    }

    @Test
    void theSliderRedrawsTheEnlargedPaperAndALowBoundIsExplained() {
        open(Sample.RED);
        go(Page.MIXED);
        ChartPane plot = plot();
        clickOn(onFx(() -> plot.screenPosition(2, 0.005, 400)));
        assertThat(plot().figure().charts()).hasSize(1);
        Slider slider = lookup("#mixed-slider").query();
        interact(slider::requestFocus);
        push(KeyCode.END);
        assertThat(plot().figure().description()).contains("bounded at 8,010");

        enter("mixed-bound", "2000");
        assertThat(failure()).contains("above the largest flood, 2,670");
        clickOn("#mixed-reset");
        assertThat(plot().figure().description()).contains("bounded at 6,675");
    }

    @Test
    void separateCausesAreAddedCombinedAndRemoved() {
        open(Sample.RED);
        go(Page.MIXED);
        picks.add(Fixtures.resource("mixed/causes.csv"));
        causes("Add every column of a file…");
        await(() -> workspace().study().mixed().combinesCauses());
        causes("Make the record their largest in each year");
        assertThat(study().series().observations())
                .filteredOn(flood -> flood.label().equals("rain"))
                .hasSize(9);
        assertThat(plot().figure().description()).contains("snowmelt", "rain", "All causes combined");
        assertThat(rows("cause-floods")).hasSize(9).allMatch(row -> row.size() == 7);
        causes("Remove rain");
        assertThat(plot().figure().subtitle()).contains("with censoring");
        assertThat(words("#mixed-findings")).contains("snowmelt' is the only cause");
    }

    @Test
    void lowFlowsAreRefusedWithTheReason() {
        open(Sample.SALMO);
        go(Page.MIXED);
        assertThat(failure()).contains("for floods");
    }

    private ChartPane plot() {
        settle();
        ChartPane plot = lookup("#mixed-plot").query();
        await(plot::isSettled);
        return plot;
    }

    private List<Double> selectedFloods() {
        List<Observation> all = study().series().observations();
        return onFx(() -> workspace().selection().get()).stream()
                .map(index -> all.get(index).value())
                .toList();
    }

    private void causes(String command) {
        MenuButton menu = lookup("#causes").query();
        interact(() -> menu.getItems().stream()
                .filter(item -> command.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }
}
