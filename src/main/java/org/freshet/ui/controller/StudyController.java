package org.freshet.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import org.freshet.message.Refusal;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.study.UserFolder;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Memory;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;

/** Keeps the user's work safe: saving, asking before work is lost, and recovery. */
public final class StudyController {
    private static final List<FilePicker.Kind> KINDS =
            List.of(new FilePicker.Kind("Freshet study", StudyFile.EXTENSION));

    private final Shell shell;
    private final Workspace workspace;
    private final Memory memory;
    private final Autosave autosave;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    /** The saves that are under way. */
    private int saves;

    public StudyController(Shell shell) {
        this.shell = shell;
        workspace = shell.workspace();
        Path folder = UserFolder.find();
        memory = new Memory(folder);
        autosave = new Autosave(shell, folder.resolve("recovery"));
    }

    /** Called once, just before the window is shown. */
    public void start() {
        recent.setAll(memory.recent());
        WindowState.remember(shell, memory);
        autosave.start();
        shell.stage().setOnCloseRequest(request -> {
            request.consume();
            whenSafe(() -> {
                autosave.finish();
                shell.stage().hide();
            });
        });
    }

    public void save() {
        saveThen(() -> {});
    }

    public void saveAs() {
        chooseFile().ifPresent(file -> write(file, () -> {}));
    }

    /** Goes on with something that replaces the study, once any unsaved work is saved or given up. */
    public void whenSafe(Runnable next) {
        finishTyping();
        if (saves > 0) {
            autosave.inTurn(() -> Platform.runLater(() -> whenSafe(next)));
            return;
        }
        if (!workspace.unsaved().get()) {
            next.run();
            return;
        }
        ButtonType save = new ButtonType("_Save", ButtonData.YES);
        ButtonType discard = new ButtonType("_Don't save", ButtonData.NO);
        Alert alert = shell.own(
                new Alert(
                        Alert.AlertType.CONFIRMATION, "Otherwise they will be lost.", save, discard, ButtonType.CANCEL),
                "Freshet");
        alert.setHeaderText("Save the changes to "
                + title(workspace.study(), workspace.file().get()) + "?");
        // Later, so that this dialog has gone before another opens.
        alert.setOnHidden(event -> Platform.runLater(() -> {
            if (save.equals(alert.getResult())) {
                // Asked again, since the user may edit while the file is being written.
                saveThen(() -> whenSafe(next));
            } else if (discard.equals(alert.getResult())) {
                next.run();
            }
        }));
        alert.show();
    }

    /** Notes a record or a study that was opened. */
    public void opened(Path file) {
        memory.used(file);
        recent.setAll(memory.recent());
    }

    /** The files last used, the latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    static String title(Study study, Optional<Path> file) {
        String name = file.map(path -> String.valueOf(path.getFileName())).orElse(Stations.nameOf(study));
        return name.isBlank() ? "the untitled study" : "“" + name + "”";
    }

    private void saveThen(Runnable next) {
        workspace.file().get().or(this::chooseFile).ifPresent(file -> write(file, next));
    }

    private Optional<Path> chooseFile() {
        String name = workspace
                .file()
                .get()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse(Stations.nameOf(workspace.study()));
        return shell.files().save("Save the study", name.isBlank() ? "Study" : name, KINDS);
    }

    /** In turn with all other writing, so that no second save or closing of the window can overtake it. */
    private void write(Path file, Runnable next) {
        finishTyping();
        Study study = workspace.study();
        Consumer<Path> saved = workspace.saving();
        saves++;
        workspace.status().set("Saving " + file + "…");
        autosave.inTurn(() -> {
            try {
                StudyFile.write(study, file);
                Platform.runLater(() -> {
                    saves--;
                    saved.accept(file);
                    workspace.status().set("Saved " + file + ".");
                    opened(file);
                    next.run();
                });
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> {
                    saves--;
                    workspace.status().set("");
                    shell.complain("The study was not saved", Refusal.explain(e));
                });
            }
        });
    }

    /** A field applies its text when it loses the focus, which a shortcut does not take from it. */
    private void finishTyping() {
        Scene scene = shell.stage().getScene();
        if (scene.getFocusOwner() instanceof TextField field) {
            scene.getRoot().requestFocus();
            if (field.getScene() != null) {
                field.requestFocus();
            }
        }
    }
}
