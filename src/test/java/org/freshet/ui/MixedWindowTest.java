package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.freshet.Fixtures;
import org.freshet.series.Observation;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class MixedWindowTest extends WindowTest {
    @Test
    void fromTheRedRiverToAnExportedTwoPopulationPlot() throws IOException {
        open(Sample.RED);
        press("Go to Mixed populations");
        assertThat(plot().figure().charts()).hasSize(3);
        assertThat(words("#mixed-findings")).contains("Bend", "against any one GEV", "cannot tell them apart");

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
        assertThat(rows("cause-floods")).hasSize(9).allMatch(row -> row.size() == 4);
        causes("Remove rain");
        assertThat(plot().figure().charts()).hasSize(3);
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
