package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import org.freshet.chart.Figure;
import org.freshet.presentation.peaks.PeakChoices;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.junit.jupiter.api.Test;

class PeaksWindowTest extends WindowTest {
    @Test
    void theThresholdIsDraggedMendedAndExported() throws IOException {
        open(Sample.DAILY);
        go(Page.PEAKS);
        result();
        assertThat(text("peaks-threshold")).isEqualTo("44.1");
        ChartPane chart = lookup("#peaks-plot").query();
        await(chart::isSettled);
        double day = (double) LocalDate.of(2005, 1, 1).toEpochDay();
        Point2D to = onFx(() -> chart.screenPosition(0, day, 150));
        moveTo(onFx(() -> chart.screenPosition(0, day, 44.1))).press(MouseButton.PRIMARY);
        moveTo(to).release(MouseButton.PRIMARY);
        settle();
        assertThat(choices().flow()).isCloseTo(150, within(4.0));
        assertThat(Double.parseDouble(text("peaks-per-year"))).isBetween(0.6, 0.8);
        clickOn("#peaks-list-intervals");
        assertThat(rows("peaks-table").get(0)).startsWith("0.5", "86.5%", "below the threshold");
        menu("Undo");
        assertThat(choices()).isEqualTo(PeakChoices.USUAL);

        enter("peaks-threshold", "280");
        assertThat(words("#peaks-notes")).contains("leaves 3 independent peaks");
        assertThat(rows("peaks-table")).isEmpty();
        interact(() -> lookup("#peaks-notes .remedy").queryButton().fire());
        result();
        clickOn("#peaks-list-peaks");
        assertThat(rows("peaks-table")).hasSize(10);
        Path file = folder.resolve("peaks.csv");
        picks.add(file);
        press("Export peaks…");
        await(() -> Files.exists(file));
        assertThat(Files.readAllLines(file)).hasSize(11).anyMatch(line -> line.matches("1988-.*,290,1,.*"));
    }

    @Test
    void aRuleAsksForItsSeparationAndEachPlotFollows() {
        open(Sample.DAILY);
        go(Page.PEAKS);
        choose("peaks-rule", "US Water Resources Council");
        assertThat(failure()).contains("needs the separation");
        enter("peaks-area", "258.9988110336");
        assertThat(choices().separation()).isCloseTo(5 + Math.log(100), within(1e-9));
        choose("peaks-distribution", "Exponential");
        clickOn("#peaks-show-curve");
        result();
        assertThat(figure().description()).contains("Peaks: Exponential", "Annual maxima: Gumbel");
        clickOn("#peaks-show-diagnostics");
        result();
        assertThat(figure().charts()).hasSize(6);
    }

    @Test
    void aPastedListIsGivenItsPeriod() {
        paste(IntStream.range(0, 24)
                .mapToObj(i -> LocalDate.of(2001, 2, 1).plusDays(120L * i + i * i % 40) + "," + (101 + i * i * i % 97))
                .collect(Collectors.joining("\n", "date,flow\n", "\n")));
        go(Page.PEAKS);
        press("State the period");
        assertThat(lookup("#peaks-period").query().isFocused()).isTrue();
        enter("peaks-period", "2000-01-01:2011-12-31");
        enter("peaks-gaps", "2010-01-01:2010-12-31");
        enter("peaks-complete-above", "100");
        enter("peaks-threshold", "100");
        result();
        assertThat(figure().subtitle()).startsWith("24 independent peaks over 100 in 11 years");
        assertThat(words("#peaks-notes")).doesNotContain("State the");
    }

    private PeakChoices choices() {
        return study().settings(PeakChoices.SECTION);
    }

    private Figure figure() {
        return onFx(() -> view().currentFigure().orElseThrow());
    }

    private String text(String id) {
        return lookup("#" + id).queryTextInputControl().getText();
    }
}
