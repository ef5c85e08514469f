package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.DialogPane;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.freshet.Fixtures;
import org.freshet.series.QuantityKind;
import org.freshet.study.Study;
import org.junit.jupiter.api.Test;

class ReadingWindowTest extends WindowTest {
    private static final String TWO_STATIONS =
            "Year\tUpper\tLower\n1995\t7,170\t1,200\n1996\t5,130\t1,760\n1997\t8,130\t2,310\n";

    private void awaitQuestion(String question) {
        await(() -> lookup("#ambiguity").<DialogPane>queryAll().stream()
                .anyMatch(pane -> pane.getHeaderText().contains(question)
                        && pane.lookup("#choices").isFocused()));
    }

    @Test
    void eachDoubtIsSettledFromThePreviewByKeyboard() {
        paste(TWO_STATIONS);
        awaitQuestion("Which column holds the flows?");
        assertThat(lookup("#source-preview").queryTextInputControl().getText()).startsWith("Year  Upper  Lower");
        push(KeyCode.DOWN).push(KeyCode.ENTER);

        awaitQuestion("Is 1,200 the number 1200 or 1.2?");
        push(KeyCode.ENTER);
        await(() -> !workspace().study().blank());
        assertThat(study().series().values()).containsExactly(1200, 1760, 2310);
        assertThat(words("#reading-notes")).contains("The values are column 3 ('Lower')");
    }

    private void mark(int row, int column, String button) {
        TableView<Object> grid = lookup("#source-grid").queryTableView();
        await(() -> grid.getColumns().size() > column);
        interact(() -> grid.getSelectionModel()
                .clearAndSelect(row - 1, grid.getColumns().get(column)));
        clickOn("#mark-" + button);
    }

    private void awaitPreview(String words) {
        await(() -> lookup("#series-preview").tryQuery().isPresent()
                && lookup("#series-preview").query().getOpacity() == 1
                && words("#series-preview").contains(words));
    }

    private void readMarked() {
        Study before = study();
        clickOn("#read-marked");
        await(() -> workspace().study() != before);
        settle();
    }

    @Test
    void aLayoutThatIsRefusedIsRescuedByMarking() throws IOException {
        open(Files.writeString(folder.resolve("form.txt"), """
                Made-up return of floods
                a|x1|72|1961|E|rain
                b|x2|35|1962||snow
                c|x3|-1|1963||snow
                d|x4|58|1964||rain
                e|x5|41|1965||rain
                Total|x|206|1965|1|2
                Total|x|206|1965|1|2
                """));
        press("Mark the table…");
        await(() -> lookup("#source-grid").tryQuery().isPresent());
        mark(2, 4, "time");
        mark(2, 3, "value");
        mark(2, 5, "flag");
        mark(2, 6, "cause");
        mark(2, 1, "first");
        mark(6, 1, "last");
        clickOn("#read-missing").write("-1").push(KeyCode.TAB);
        awaitPreview("4 years, 1961–1965");
        assertThat(rows("preview-values").get(0)).containsExactly("1961", "72", "E", "rain");
        readMarked();
        assertThat(study().series().values()).containsExactly(72, 35, 58, 41);
    }

    @Test
    void readingAgainAsksBeforeItDiscardsEdits() {
        open(Fixtures.resource("inputs/split-years.csv"));
        enter("name", "My own name");
        Study edited = study();
        // Undo brings back the source with the record.
        paste("1990\t5\n1991\t7\n1992\t6\n");
        await(() -> workspace().study().series().values().length == 3);
        interact(workspace()::undo);
        for (String answer : List.of("Cancel", "_Read again")) {
            menu("Read again with options…");
            await(() -> lookup("#source-grid").tryQuery().isPresent());
            mark(1, 3, "value");
            awaitPreview("Stage");
            clickOn("#read-marked");
            await(() -> lookup("Discard the edits?").tryQuery().isPresent());
            assertThat(study()).isEqualTo(edited);
            interact(lookup(".dialog-pane").lookup(answer).queryButton()::fire);
        }
        await(() -> workspace().study().series().quantity().equals("Stage"));
        assertThat(study().series().values()).startsWith(3.81, 3.13);
    }

    @Test
    void aQuestionLeadsToTheTableWhereAStationColumnIsMarked() {
        paste("Year\tKey\tA\tB\n1995\t1\t7\t1\n1996\t1\t5\t2\n1997\t1\t8\t4\n"
                + "1998\t2\t6\t3\n1999\t2\t9\t5\n2000\t2\t4\t6\n");
        press("Mark the table…");
        await(() -> lookup("#source-grid").tryQuery().isPresent());
        mark(2, 2, "station");
        mark(2, 4, "value");
        awaitPreview("Several stations");
        clickOn("#read-marked");
        press("_Open");
        await(() -> !workspace().study().others().isEmpty());
        assertThat(study().others().get(0).series().values()).containsExactly(3, 5, 6);
    }

    @Test
    void aMarkedColumnIsNotTakenForOneThatIsHeadedWithItsNumber() {
        paste("yr,1,2,3\n1990,10,20,30\n1991,11,21,31\n1992,12,22,32\n1993,13,23,33\n");
        press("Mark the table…");
        await(() -> lookup("#source-grid").tryQuery().isPresent());
        mark(2, 1, "time");
        mark(2, 2, "value");
        awaitPreview("1990–1993");
        readMarked();
        assertThat(study().series().values()).containsExactly(10, 11, 12, 13);
    }

    @Test
    void theQuantityCanBeStatedWhereTheUnitLeavesItOpen() {
        paste("1990\t5\n1991\t7\n1992\t6\n1993\t9\n");
        clickOn("#convert").clickOn("The values are levels");
        assertThat(study().series().kind()).isEqualTo(QuantityKind.LEVEL);
    }

    @Test
    void cancellingReadsNothing() {
        paste(TWO_STATIONS);
        awaitQuestion("Which column");
        push(KeyCode.ESCAPE);
        await(() -> lookup("#ambiguity").tryQuery().isEmpty());
        assertThat(study().blank()).isTrue();
    }

    @Test
    void anAgencyFileBringsItsNameUnitAndWhatWasLeftOut() {
        open(Fixtures.resource("inputs/nrfa.am"));
        assertThat(lookup("#name").queryTextInputControl().getText()).isEqualTo("NRFA station 99001");
        assertThat(words("#extent")).isEqualTo("15 years, 1995–2009 (2 left out), m³/s");
        assertThat(words("#reading-notes")).contains("1 October", "1993–1994: rejected by the NRFA");
    }
}
