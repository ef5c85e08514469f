package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;

class ExperimentWindowTest extends WindowTest {
    @Test
    void theMethodOfThePanelIsTriedOnAKnownTruth() {
        open(Fixtures.samplePath("nottawasaga-baxter"));
        menu("Experiment on a method…");
        assertThat(lookup("#experiment-years").queryTextInputControl().getText())
                .isEqualTo("18");
        enter("experiment-samples", "50");
        await(() -> lookup("#experiment-stop").query().isDisabled());
        // The truth starts as the record's own fit, whose 100-year flood is 13,225.
        assertThat(rows("experiment-table").get(6)).startsWith("100", "13,225");
        assertThat(words(".dialog-pane")).contains("50 made-up records of 18 floods");

        enter("experiment-scale", "wide");
        assertThat(rows("experiment-table")).isEmpty();
        assertThat(words(".dialog-pane")).contains("Scale: 'wide' is not a number.");
    }
}
