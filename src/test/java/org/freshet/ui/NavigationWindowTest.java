package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.FirstPaint;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.SystemFilePicker;
import org.freshet.ui.view.controls.TablePane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NavigationWindowTest extends WindowTest {
    @Test
    void thereAreFiveChoicesAndWhatCannotApplySaysWhy() {
        open(Sample.SALMO);
        assertThat(words(".page-bar").lines())
                .containsExactly("Curve", "Mixed populations", "Record", "Other estimates", "Droughts");
        assertThat(onFx(() -> lookup("#tab-mixed").query().getAccessibleHelp())).isEqualTo("for floods only");
        clickOn("#tab-record");
        assertThat(words("#page-daily")).contains("Daily flows (needs a daily record)");
        clickOn("#page-checks");
        assertThat(words(".page-bar")).contains("Record: Checks");
    }

    @Test
    void aShortcutFromAFieldLeavesTheNameAloneAndStepsThroughItsGroup() {
        open(Sample.NOTTAWASAGA);
        String name = study().series().name();
        clickOn("#flows");
        push(KeyCode.CONTROL, KeyCode.DIGIT3);
        write("x");
        assertThat(onFx(() -> lookup("#name").queryTextInputControl().getText()))
                .isEqualTo(name);
        push(KeyCode.CONTROL, KeyCode.DIGIT3);
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.DAILY);
    }

    @Test
    void altAndALetterOpensAMenu() {
        push(KeyCode.ALT, KeyCode.F);
        assertThat(onFx(() -> lookup(".menu-bar")
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(0)
                        .isShowing()))
                .isTrue();
        push(KeyCode.ESCAPE);
    }

    @Test
    void theWindowTakesNoCommandBehindADialog() {
        open(Sample.NOTTAWASAGA);
        menu("Write report…");
        KeyEvent key = new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.DIGIT2, false, true, false, false);
        interact(() -> shell().stage().getScene().getRoot().fireEvent(key));
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.CURVE);
        interact(() ->
                ((Button) lookup(".dialog-pane").queryAs(DialogPane.class).lookupButton(ButtonType.CANCEL)).fire());
        interact(() -> shell().stage().getScene().getRoot().fireEvent(key));
        assertThat(onFx(() -> shell().page().get())).isEqualTo(Page.MIXED);
    }

    @Test
    void inANarrowWindowTheTableStillShowsTheFlowsAndTheirLimits() {
        open(Sample.NOTTAWASAGA);
        // Just clear of the width that the window takes for the desktop's own doing while it opens.
        interact(() -> shell().stage().setWidth(shell().stage().getMinWidth() + 40));
        TablePane table = lookup("#quantiles").query();
        await(() -> table.getVisibleLeafColumns().stream()
                                .mapToDouble(TableColumn::getWidth)
                                .sum()
                        <= table.getWidth()
                && table.getScene().getWidth() <= 1000);
        assertThat(onFx(() -> table.getVisibleLeafColumns().stream()
                        .map(TableColumn::getText)
                        .toList()))
                .contains("Flow (cfs)", "Lower 90%", "Upper 90%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nottawasaga-baxter", "no-such-sample"})
    void aWindowThatStartsOnAFileGetsItsPanelsWhetherOrNotThereIsACurve(String sample) {
        Stage stage = onFx(() -> {
            Stage starting = new Stage();
            FirstPaint.await(starting);
            MainWindow opened = new MainWindow(starting, new SystemFilePicker(starting));
            opened.open(Path.of("sample-data", sample + ".csv"));
            opened.show();
            assertThat(starting.getScene().lookup("#grid")).isNull();
            return starting;
        });
        String beside = sample.startsWith("no-such") ? "#welcome" : "#fit-panel";
        await(() -> stage.getScene().lookup("#grid") != null && stage.getScene().lookup(beside) != null);
    }
}
