package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.freshet.Fixtures;
import org.freshet.analysis.RunSettings;
import org.freshet.chart.Figure;
import org.freshet.message.Numbers;
import org.freshet.presentation.runs.RunPlot;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class RunsWindowTest extends WindowTest {
    @Test
    void showsHowRareTheNilesDroughtsWere() {
        openNile();
        assertThat(words("#runs-length-answer"))
                .contains("The longest drought was 11 years (1918–1928)", "recurrence interval", "High ρ");
        assertThat(rows("runs-droughts")).anySatisfy(row -> assertThat(row).startsWith("1918–1928", "11"));
        assertThat(figure().notes()).singleElement().asString().contains("1898");

        enter("runs-rho", "0");
        // Eleven dry years follow a wet one once in 2¹² years.
        assertThat(words("#runs-length-answer")).contains("once in 4,100 years");
        enter("runs-rho", "2");
        assertThat(words(".runs-controls")).contains("-0.99 to 0.99");
        assertThat(study().runs().rho()).isZero();
    }

    @Test
    void dragsTheThresholdInOneUndoableStep() {
        openNile();
        ChartPane chart = lookup("#runs-plot").query();
        await(chart::isSettled);
        Point2D to = onFx(() -> chart.screenPosition(0, 1950, 750));
        moveTo(onFx(() -> chart.screenPosition(0, 1950, 910))).press(MouseButton.PRIMARY);
        moveTo(to).release(MouseButton.PRIMARY);
        settle();
        assertThat(study().runs().threshold()).isCloseTo(750, within(10.0));
        assertThat(rows("runs-droughts")).noneSatisfy(row -> assertThat(row).contains("1918–1928"));
        assertThat(Double.parseDouble(lookup("#runs-q").queryTextInputControl().getText()))
                .isBetween(0.1, 0.2);
        menu("Undo");
        assertThat(study().runs().threshold()).isNull();
    }

    @Test
    void keepsTheRecordOnShowWhenTheThresholdIsOutOfReach() {
        openNile();
        enter("runs-threshold", "100");
        assertThat(words("#runs-problem")).contains("next to no droughts");
        assertThat(words(".runs-body")).doesNotContain("recurrence interval");
        assertThat(figure().title()).contains("Nile");
    }

    @Test
    void everyPlotHasItsFiguresAndExports() throws IOException {
        openNile();
        Set<String> titles = new HashSet<>();
        for (RunPlot plot : RunPlot.values()) {
            clickOn("#runs-show-" + plot.id());
            titles.add(figure().title());
        }
        assertThat(titles).hasSameSizeAs(RunPlot.values());
        assertThat(rows("runs-deficit-table")).anySatisfy(row -> assertThat(row).startsWith("16,384"));
        Path picture = folder.resolve("growth.svg");
        picks.add(picture);
        push(KeyCode.CONTROL, KeyCode.E);
        clickOn("Export…");
        await(() -> Files.exists(picture));
        assertThat(Files.readString(picture)).contains("against record length");
    }

    @Test
    void worksWithNoRecord() {
        go(Page.RUNS);
        enter("runs-samples", "500");
        enter("runs-length", "6");
        assertThat(words("#runs-length-answer")).contains("once in 128 years");
        enter("runs-years", "25");
        clickOn("#runs-show-distributions");
        assertThat(rows("runs-length-table").get(0)).startsWith("Mean (years)", "4.04");
        assertThat(study().runs()).isEqualTo(RunSettings.USUAL);
    }

    @Test
    void refusesASortedRecordButStillAnswersWithoutIt() {
        open(Fixtures.samplePath("red-emerson"));
        go(Page.RUNS);
        assertThat(failure()).contains("sorted by size");
        clickOn("#runs-no-record");
        assertThat(failure()).isEmpty();
        assertThat(words("#runs-length-answer")).contains("reaches 6 years");
    }

    @Test
    void calculatesRisk() {
        menu("Risk over a design life…");
        assertThat(words("#calculator-figure")).isEqualTo("39.5%");
        choose("risk-find", "The return period to design for");
        enter("risk-life", "25");
        enter("risk-risk", "25");
        assertThat(words("#calculator-figure")).isEqualTo("87.4 years");
        enter("risk-events", "0");
        assertThat(words("#calculator-sentence")).endsWith("exactly 0 such events is 75%.");
        enter("risk-life", "long");
        assertThat(words(".calculator-answer")).startsWith(Numbers.NONE).contains("Design life (years): 'long'");
    }

    @Test
    void calculatesProbableMaximumPrecipitation() {
        menu("Probable maximum precipitation…");
        choose("pmp-region", "Va");
        enter("pmp-area", "1000");
        enter("pmp-hours", "12");
        assertThat(words("#calculator-figure")).isEqualTo("21");
        enter("pmp-area", "20");
        choose("pmp-unit", "km²");
        assertThat(words(".calculator-answer")).startsWith(Numbers.NONE).contains("from 25.9 to 51,799 km²");
    }

    private void openNile() {
        open(Fixtures.samplePath("nile-aswan"));
        interact(() -> workspace().edit(study -> study.withRuns(study.runs().withSamples(3000))));
        go(Page.RUNS);
    }

    private Figure figure() {
        result();
        return onFx(() -> view().currentFigure().orElseThrow());
    }
}
