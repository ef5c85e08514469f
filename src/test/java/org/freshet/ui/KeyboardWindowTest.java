package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Sample;
import org.freshet.ui.view.record.RecordGrid;
import org.junit.jupiter.api.Test;

class KeyboardWindowTest extends WindowTest {
    private RecordGrid gridAt(int row, GridColumn column) {
        RecordGrid grid = lookup("#grid").query();
        interact(() -> {
            grid.requestFocus();
            grid.goTo(row, column);
        });
        return grid;
    }

    private Node focused() {
        return onFx(() -> shell().stage().getScene().getFocusOwner());
    }

    @Test
    void theGridLetsTheKeyboardGo() {
        open(Sample.NOTTAWASAGA);
        RecordGrid grid = gridAt(3, GridColumn.FLOW);
        push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(focused().getId()).isEqualTo("reading-notes");
        push(KeyCode.CONTROL, KeyCode.G);
        assertThat(focused()).isSameAs(grid);

        gridAt(18, GridColumn.FLOW);
        push(KeyCode.TAB);
        assertThat(focused().getId()).isEqualTo("reading-notes");
        gridAt(0, GridColumn.YEAR);
        push(KeyCode.SHIFT, KeyCode.TAB);
        assertThat(focused().getId()).isEqualTo(Extreme.LOW_FLOW.id());

        gridAt(0, GridColumn.FLOW);
        write("99").push(KeyCode.CONTROL, KeyCode.TAB);
        assertThat(focused().getId()).isEqualTo("reading-notes");
        assertThat(study().series().values()[0]).isEqualTo(99);
    }

    @Test
    void aLetterGoesToTheOpenMenuAndNotOverAFlow() {
        open(Sample.NOTTAWASAGA);
        RecordGrid grid = gridAt(0, GridColumn.FLOW);
        MenuBar bar = lookup(".menu-bar").query();
        interact(() -> bar.getMenus().get(1).show());
        write("f");
        assertThat(onFx(grid::getEditingCell)).isNull();
        assertThat(study().series().values()).hasSize(18).isSorted();
    }

    @Test
    void savingKeepsWhatIsStillBeingTyped() {
        open(Sample.NOTTAWASAGA);
        Path file = folder.resolve("typed.freshet");
        picks.add(file);
        gridAt(0, GridColumn.FLOW);
        write("4321").push(KeyCode.CONTROL, KeyCode.S);
        await(() -> Files.exists(file));
        assertThat(StudyFile.read(file).series().values()[0]).isEqualTo(4321);

        clickOn("#name").push(KeyCode.CONTROL, KeyCode.A).write("Creek").push(KeyCode.CONTROL, KeyCode.S);
        await(() -> !workspace().unsaved().get());
        assertThat(StudyFile.read(file).series().name()).isEqualTo("Creek");
    }

    @Test
    void aFieldDropsTypingOnEscapeAndLeavesUndoToTheWindow() {
        open(Sample.NOTTAWASAGA);
        enter("level", "80");
        write("x").push(KeyCode.ESCAPE);
        assertThat(lookup("#level").queryTextInputControl().getText()).isEqualTo("80");
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(study().fit().confidence()).isEqualTo(0.9);
        assertThat(lookup("#level").queryTextInputControl().getText()).isEqualTo("90");
    }

    @Test
    void typingAfterAClickReplacesTheFlowAndADoubleClickEditsIt() {
        open(Sample.NOTTAWASAGA);
        gridAt(0, GridColumn.FLOW);
        clickOn("7,170").write("50").push(KeyCode.ENTER);
        doubleClickOn("8,130").write("5").push(KeyCode.ENTER);
        assertThat(study().series().values()).startsWith(50, 5130, 81305);
    }

    @Test
    void aLargeSelectionReachesTheGrid() {
        open(Sample.NILE);
        RecordGrid grid = lookup("#grid").query();
        Set<Integer> chosen = IntStream.range(10, 90).boxed().collect(Collectors.toSet());
        interact(() -> workspace().selection().set(chosen));
        assertThat(onFx(grid::selectedCells).stream().map(RecordGrid.Place::row).distinct())
                .containsExactlyInAnyOrderElementsOf(chosen);
    }

    @Test
    void aStrayKeyAfterChoosingASampleChangesNothing() {
        clickOn("#sample-nottawasaga");
        await(() -> !workspace().study().blank());
        Study opened = study();
        write("x").push(KeyCode.ENTER);
        assertThat(study()).isEqualTo(opened);
    }
}
