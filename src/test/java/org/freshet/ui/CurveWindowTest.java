package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javax.imageio.ImageIO;
import org.freshet.Fixtures;
import org.freshet.export.Table;
import org.freshet.graphical.EyeLine;
import org.freshet.series.Observation;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.plot.ChartPane;
import org.freshet.ui.view.record.RecordGrid;
import org.junit.jupiter.api.Test;

class CurveWindowTest extends WindowTest {
    private static String nottawasaga() throws IOException {
        return Files.readString(Fixtures.samplePath("nottawasaga-baxter"))
                .replaceAll("(?m)^#.*\n", "")
                .replace(',', '\t');
    }

    private String hundredYearFlood() {
        return rows("quantiles").stream()
                .filter(row -> row.get(0).equals("100"))
                .findFirst()
                .orElseThrow()
                .get(2);
    }

    private ChartPane plot() {
        ChartPane plot = lookup("#plot").query();
        settle();
        await(plot::isSettled);
        return plot;
    }

    private void typeAt(int row, GridColumn column, String text) {
        RecordGrid grid = lookup("#grid").query();
        interact(() -> {
            grid.requestFocus();
            grid.goTo(row, column);
        });
        write(text).push(KeyCode.ENTER);
        settle();
    }

    @Test
    void fromPasteToPicture() throws IOException {
        assertThat(words("#welcome")).contains("Paste a gauge record");
        paste(nottawasaga());
        assertThat(hundredYearFlood()).isEqualTo("13,200");
        assertThat(words("#extent")).isEqualTo("18 years, 1948–1965, cfs");

        choose("distribution", "Log-Pearson III");
        choose("paper", "Extremal");
        assertThat(plot().figure().description()).contains("Log-Pearson III", "Extremal");
        String unedited = hundredYearFlood();
        assertThat(unedited).isNotEqualTo("13,200");

        typeAt(0, GridColumn.FLOW, "17170");
        assertThat(study().series().values()[0]).isEqualTo(17170);
        assertThat(hundredYearFlood()).isNotEqualTo(unedited);
        push(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(hundredYearFlood()).isEqualTo(unedited);

        Path picture = folder.resolve("curve.png");
        picks.add(picture);
        push(KeyCode.CONTROL, KeyCode.E);
        interact(() -> lookup("#width").queryTextInputControl().setText("1800"));
        clickOn("Export…");
        await(() -> Files.exists(picture));
        assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1800);
    }

    @Test
    void textInACellStaysAndTakesTheCurveAway() {
        open(Sample.NOTTAWASAGA);
        typeAt(2, GridColumn.FLOW, "12O0");
        assertThat(failure()).contains("Row 3", "12O0");
        assertThat(words("#pages")).doesNotContain("13,200");
        assertThat(lookup("12O0").queryLabeled().getPseudoClassStates()).contains(PseudoClass.getPseudoClass("bad"));
        menu("Copy table");
        assertThat(words("#status")).contains("no result");
        typeAt(2, GridColumn.FLOW, "8130");
        assertThat(hundredYearFlood()).isEqualTo("13,200");
    }

    @Test
    void aPastedRecordKeepsItsBadCell() {
        paste("1990\t10\n1991\t12\n1992\t1x\n1993\t15\n1994\t11\n1995\t19\n");
        assertThat(failure()).contains("Row 3");
        assertThat(study().series().values()).containsExactly(10, 12, 15, 11, 19);
    }

    @Test
    void aDroppedFileOpens() {
        File file = Fixtures.samplePath("nottawasaga-baxter").toFile();
        // The headless platform cannot drag, so the drop is made by hand.
        interact(() -> {
            Dragboard dragged =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            dragged.setContent(Map.of(DataFormat.FILES, List.of(file)));
            DragboardHelper.setDataAccessRestriction(dragged, false);
            lookup("#welcome")
                    .query()
                    .fireEvent(new DragEvent(
                            DragEvent.DRAG_DROPPED, dragged, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
        result();
        assertThat(hundredYearFlood()).isEqualTo("13,200");
    }

    @Test
    void aRecordPastedIntoTheNameFieldIsStillARecord() throws IOException {
        clickOn("#name");
        paste(nottawasaga());
        assertThat(hundredYearFlood()).isEqualTo("13,200");
        assertThat(study().series().name()).isEmpty();
    }

    @Test
    void aTypedRecordIsFittedFromItsFifthValue() {
        menu("Go to the grid");
        write("2001\t5\t2002\t7\t2003\t6\t2004\t9\t");
        assertThat(failure()).contains("5");
        write("2005\t4\t");
        settle();
        assertThat(study().series().observations()).hasSize(5).endsWith(Observation.of(2005, 4));
        assertThat(rows("quantiles")).hasSize(9);
        assertThat(words("#fit-notes")).contains("5");
    }

    @Test
    void gridAndPlotShareTheSelectionAndHoverReadsAPoint() {
        open(Sample.NOTTAWASAGA);
        ChartPane plot = plot();
        Point2D largest = onFx(() -> plot.screenPosition(0, 1 / 19.0, 9430));
        moveTo(largest);
        await(() -> plot.readout().contains("1951"));
        assertThat(plot.readout()).contains("9,430", "19");
        clickOn(largest);
        RecordGrid grid = lookup("#grid").query();
        assertThat(onFx(grid::selectedCells)).isNotEmpty().allMatch(cell -> cell.row() == 3);
        clickOn("5,130");
        assertThat(onFx(plot::selection)).containsExactly(1);

        push(KeyCode.SPACE);
        settle();
        assertThat(words("#extent")).startsWith("17 years");
        assertThat(words("#reading-notes")).contains("1949");
    }

    @Test
    void editsRowsLikeASpreadsheet() {
        open(Sample.NOTTAWASAGA);
        clickOn("5,130");
        paste("111\n222\n");
        assertThat(study().series().values()).hasSize(18).startsWith(7170, 111, 222, 9430);
        push(KeyCode.CONTROL, KeyCode.C);
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("111\n");
        menu("Delete rows");
        menu("Insert row");
        write("1900\t333\t");
        assertThat(study().series().values()).hasSize(18).startsWith(7170, 333, 222);
        clickOn((Node) from(lookup("#grid").<Node>query()).lookup("Flow").query());
        assertThat(study().series().values()).isSorted();
        menu("Undo");
        assertThat(study().series().values()).startsWith(7170, 333);
        menu("Redo");
        assertThat(study().series().values()).isSorted();
    }

    @Test
    void aLineIsDraggedByEyeAndUndoneInOneStep() {
        open(Sample.NOTTAWASAGA);
        interact(control("by-eye").<CheckBox>query()::fire);
        ChartPane plot = plot();
        EyeLine start = study().fit().eyeLine();
        drag(onFx(() -> plot.screenPosition(
                        0, start.second().probability(), start.second().flow())))
                .dropTo(onFx(() -> plot.screenPosition(0, 0.01, 11000)));
        settle();
        assertThat(Double.parseDouble(rows("quantiles").get(6).get(5).replace(",", "")))
                .isCloseTo(11000, withinPercentage(2));
        menu("Undo");
        assertThat(study().fit().eyeLine()).isEqualTo(start);
    }

    @Test
    void thePanelOffersWhatAppliesAndReadsAFlowBackwards() {
        open(Sample.TEACHING);
        assertThat(words("#fit-panel")).doesNotContain("Skew");
        choose("distribution", "Log-Pearson III");
        choose("skew-source", "Fixed");
        enter("skew", "-0.9");
        choose("band", "Classic");
        assertThat(rows("quantiles").get(6)).startsWith("100", "1%", "27,100", "18,500", "49,600");
        enter("flows", "27065");
        assertThat(words("#rarity")).contains("100 years");
        enter("return-periods", "1, 10");
        assertThat(words("#fit-panel")).contains("above 1");
        interact(control("classes").<CheckBox>query()::fire);
        settle();
        assertThat(onFx(() -> view().currentTables())).extracting(Table::title).contains("Class intervals");
    }

    @Test
    void aDailyRecordGivesItsDesignLowFlowsInOneClick() {
        open(Sample.DAILY);
        clickOn("#low-flows");
        settle();
        assertThat(rows("quantiles")).extracting(row -> row.get(0)).contains("7Q2", "7Q10");
        enter("days", "30");
        enter("durations", "1, 7");
        assertThat(rows("quantiles")).extracting(row -> row.get(0)).contains("30Q5");
        assertThat(plot().figure().description()).contains("1-day", "7-day");
    }

    @Test
    void convertsCopiesAndChangesTheme() {
        open(Sample.NOTTAWASAGA);
        clickOn("#convert").clickOn("to m³/s");
        settle();
        assertThat(hundredYearFlood()).isEqualTo("374");
        menu("Copy table");
        assertThat(onFx(() -> Clipboard.getSystemClipboard().getString())).contains("Flow (m³/s)", "\n100\t0.01\t374.");
        menu("Copy picture");
        await(() -> Clipboard.getSystemClipboard().hasImage());
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.D);
        assertThat(onFx(Application::getUserAgentStylesheet)).contains("dark");
    }

    @Test
    void noticesLeadToTheViewThatExplainsThem() {
        open(Sample.NILE);
        await(() -> words("#fit-notes").contains("1898"));
        press("Go to Checks");
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.CHECKS);
    }

    @Test
    void everySampleIsOfferedAndTheLowFlowsAreKnownAsSuch() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-data"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".csv") && !name.endsWith("-stations.csv")))
                    .containsExactlyInAnyOrderElementsOf(Stream.of(Sample.values())
                            .map(each -> each.source().name())
                            .toList());
        }
        clickOn("#sample-salmo");
        result();
        assertThat(rows("quantiles").get(2)).startsWith("5Q10", "10", "10%", "122");
    }
}
