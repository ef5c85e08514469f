package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.freshet.Fixtures;
import org.freshet.estimate.Family;
import org.freshet.message.Named;
import org.freshet.presentation.curve.Practice;
import org.freshet.study.Recovery;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.model.Memory;
import org.freshet.ui.model.PracticeMemory;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.record.RecordGrid;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class StudyWindowTest extends WindowTest {
    private Path file() {
        return folder.resolve("a.freshet");
    }

    private Study edited() {
        open(Fixtures.samplePath("nottawasaga-baxter"));
        choose("positions", "Hazen");
        return study();
    }

    /** Looks only in the dialog, because the status bar has a Cancel button too. */
    private void answer(String button) {
        await(() -> lookup(".dialog-pane").lookup(button).tryQuery().isPresent());
        interact(lookup(".dialog-pane").lookup(button).queryButton()::fire);
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void save() {
        push(KeyCode.CONTROL, KeyCode.S);
        await(() -> !workspace().unsaved().get());
    }

    private boolean showing() {
        return onFx(() -> shell().stage().isShowing());
    }

    private File[] copies() {
        File[] copies = folder.resolve("home/recovery").toFile().listFiles((in, name) -> name.endsWith(".freshet"));
        return copies == null ? new File[0] : copies;
    }

    /** Leaves what a killed window leaves, and starts again. */
    private Study crashAndRestart() {
        Study lost = Study.of(Fixtures.sample("red-emerson"));
        Recovery left = Recovery.in(folder.resolve("home/recovery"));
        left.keep(lost, file());
        left.release();
        interact(this::openWindow);
        return lost;
    }

    @Test
    void saveAsksForAFileOnlyOnceAndTheStudyOpensAgain() {
        edited();
        picks.add(file());
        save();
        choose("positions", "Blom");
        assertThat(shell().stage().getTitle()).startsWith("*a.freshet");
        save();
        Study saved = study();
        assertThat(shell().stage().getTitle()).startsWith("a.freshet");
        menu("New");
        assertThat(study()).isEqualTo(Workspace.blank());
        open(file());
        assertThat(study()).isEqualTo(saved);
    }

    @Test
    void aNewRecordStartsFromTheLastPracticeButASavedStudyKeepsItsOwn() {
        Study saved = Study.of(Fixtures.sample("red-emerson"));
        StudyFile.write(saved, file());
        open(file());
        interact(() -> PracticeMemory.choose(workspace(), Named.byId(Practice.values(), "us")));
        interact(workspace()::undo);
        open(Fixtures.samplePath("fraser-hope"));
        assertThat(study().fit().method().family()).isEqualTo(Family.LP3);
        open(file());
        assertThat(study()).isEqualTo(saved);
    }

    @Test
    void whatIsStillBeingTypedIsSaved() {
        edited();
        doubleClickOn("#level").write("80");
        picks.add(file());
        save();
        assertThat(StudyFile.read(file()).fit().confidence()).isEqualTo(0.8);

        RecordGrid grid = lookup("#grid").query();
        interact(() -> {
            grid.requestFocus();
            grid.goTo(0, GridColumn.FLOW);
        });
        write("4321");
        save();
        assertThat(StudyFile.read(file()).series().values()).startsWith(4321);
    }

    @Test
    void closingWaitsUntilTheWorkIsSaved() throws IOException {
        Study work = edited();
        menu("Quit");
        answer("Cancel");
        menu("Quit");
        answer("_Save");
        assertThat(showing()).as("the chooser was cancelled").isTrue();

        picks.add(folder.resolve("absent/a.freshet"));
        menu("Quit");
        answer("_Save");
        await(() -> lookup("The study was not saved").tryQuery().isPresent());
        assertThat(words(".dialog-pane")).contains("The study was not saved", "folder does not exist");
        answer("Close");
        assertThat(showing()).isTrue();

        picks.add(file());
        menu("Quit");
        answer("_Save");
        await(() -> !shell().stage().isShowing());
        assertThat(StudyFile.read(file())).isEqualTo(work);
        assertThat(copies()).isEmpty();
    }

    @Test
    void unsavedWorkIsCopiedUntilItIsGivenUp() {
        Study work = edited();
        await(() -> copies().length == 1);
        assertThat(StudyFile.read(copies()[0].toPath())).isEqualTo(work);
        menu("New");
        answer("_Don't save");
        await(() -> copies().length == 0);
        assertThat(study()).isEqualTo(Workspace.blank());
    }

    @Test
    void workLeftByACrashIsRecoveredAndSavesToItsOwnFile() {
        Study lost = crashAndRestart();
        answer("_Recover");
        assertThat(study()).isEqualTo(lost);
        assertThat(shell().stage().getTitle()).startsWith("*a.freshet");
        assertThat(copies()).hasSize(1);
        menu("Save study");
        await(() -> !workspace().unsaved().get());
        assertThat(StudyFile.read(file())).isEqualTo(lost);
        await(() -> copies().length == 0);
    }

    @Test
    void recoveryCanBePutOffOrDeclined() {
        crashAndRestart();
        answer("_Later");
        assertThat(copies()).hasSize(1);
        interact(this::openWindow);
        answer("_Discard");
        assertThat(copies()).isEmpty();
        assertThat(study()).isEqualTo(Workspace.blank());
    }

    @Test
    void aDamagedStudyIsRefusedAndTheOpenOneStays() throws IOException {
        open(Fixtures.samplePath("red-emerson"));
        Study before = study();
        open(Files.writeString(file(), "{\"format\": \"freshet-study\", \"vers"));
        assertThat(words(".dialog-pane")).contains("is damaged");
        assertThat(study()).isEqualTo(before);
    }

    @Test
    void recentFilesTheThemeAndTheWindowsPlaceAreRemembered() {
        Path record = Fixtures.samplePath("red-emerson").toAbsolutePath();
        open(record);
        interact(() -> {
            workspace().dark().set(true);
            shell().stage().setX(40);
            shell().stage().setWidth(1100);
        });
        menu("Quit");
        interact(this::openWindow);
        assertThat(workspace().dark().get()).isTrue();
        assertThat(shell().stage().getX()).isEqualTo(40);
        assertThat(shell().stage().getWidth()).isEqualTo(1100);
        menu(record.toString());
        await(() -> workspace().study().series().name().contains("Red"));
    }

    @Test
    void aWindowLastSeenOnAnotherScreenComesBackOnThisOne() {
        new Memory(folder.resolve("home")).putBounds(new Rectangle2D(9000, -3000, 5000, 700));
        interact(this::openWindow);
        Stage stage = shell().stage();
        assertThat(List.of(stage.getX(), stage.getY(), stage.getWidth())).containsExactly(0.0, 0.0, 1920.0);
    }
}
