package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.Page;
import org.junit.jupiter.api.Test;

class CompareWindowTest extends WindowTest {
    @Test
    void fitsAreTickedTabulatedAndExported() throws IOException {
        open(Sample.SALMO);
        go(Page.COMPARE);
        assertThat(words("#disagreement")).contains("100-year low flow between");

        assertThat(lookup("#draw-gumbel-ml").tryQuery()).as("closed at first").isEmpty();
        clickOn("#open-gumbel");
        clickOn("#draw-gumbel-ml");
        settle();
        assertThat(study().compare().drawn())
                .contains(Method.of(Family.GUMBEL, Estimator.LIKELIHOOD), Method.of(Family.LP3));
        interact(() -> lookup("#compared").query().requestFocus());
        push(KeyCode.DOWN);
        push(KeyCode.SPACE);
        settle();
        assertThat(study().compare().drawn()).contains(Method.of(Family.GEV));
        assertThat(words("#compare-notes")).contains("GEV, L-moments.");
        choose("compare-paper", "Normal");
        assertThat(exported("curves.svg")).contains("Gumbel, likelihood", "GEV, L-moments", "Normal paper");

        clickOn("#compare-ratios");
        assertThat(exported("ratios.svg")).contains("L-kurtosis");

        enter("design-period", "10");
        assertThat(words("#disagreement")).contains("10-year low flow between");
        clickOn("#compare-tests");
        assertThat(rows("compare-table")).anyMatch(row -> row.subList(0, 2).equals(List.of("Weibull, moments", "122")));

        enter("design-period", "0.5");
        assertThat(study().compare().designPeriod()).isEqualTo(10);
        clickOn("#usual-fits");
        assertThat(study().compare().drawn()).isEmpty();
    }

    @Test
    void tooShortARecordGivesTheReasonInsteadOfFits() {
        paste("12\n19\n15\n");
        go(Page.COMPARE);
        assertThat(failure()).contains("at least 5");
    }

    private String exported(String name) throws IOException {
        Path file = folder.resolve(name);
        picks.add(file);
        menu("Export picture…");
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        DialogPane dialog = lookup(".dialog-pane").query();
        interact(() -> dialog.getButtonTypes().stream()
                .filter(type -> type.getButtonData().isDefaultButton())
                .forEach(type -> ((Button) dialog.lookupButton(type)).fire()));
        await(() -> Files.exists(file));
        return Files.readString(file);
    }
}
