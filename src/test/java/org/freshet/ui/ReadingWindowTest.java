package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.freshet.Fixtures;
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

    @Test
    void theReadersChoiceCanBeOverruled() {
        open(Fixtures.resource("inputs/split-years.csv"));
        menu("Read again with options…");
        await(() -> lookup("#read-column").tryQuery().isPresent());
        clickOn("#read-column").write("stage").push(KeyCode.ENTER);
        await(() -> workspace().study().series().quantity().equals("Stage"));
        assertThat(study().series().values()).startsWith(3.81, 3.13);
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
