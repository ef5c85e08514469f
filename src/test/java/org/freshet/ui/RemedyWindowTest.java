package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.freshet.Fixtures;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Family;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.ui.view.controls.RemedyEvent;
import org.junit.jupiter.api.Test;

class RemedyWindowTest extends WindowTest {
    @Test
    void aRefusalsButtonMendsItInOneStepThatCanBeUndone() {
        open(Fixtures.samplePath("nottawasaga-baxter"));
        choose("distribution", Family.FRECHET.title());
        enter("bound", "9000");
        assertThat(failure()).contains("must lie below the smallest flood").doesNotContain("--");
        clickOn("Estimate the bound");
        assertThat(failure()).isEmpty();
        assertThat(study().fit().method().bound()).isEqualTo(BoundChoice.ESTIMATED);
        menu("Undo");
        assertThat(study().fit().method().bound()).isEqualTo(new BoundChoice.Fixed(9000));
    }

    @Test
    void aRemedyWithoutAValueLeadsToItsControl() {
        open(Fixtures.samplePath("made-up-daily"));
        interact(() -> view().fireEvent(new RemedyEvent(new Remedy("", Setting.YEAR_START))));
        assertThat(onFx(() -> shell().stage().getScene().getFocusOwner().getId()))
                .isEqualTo("year-start");
    }
}
