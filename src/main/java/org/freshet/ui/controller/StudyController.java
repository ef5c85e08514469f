package org.freshet.ui.controller;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.TextField;
import org.freshet.message.Refusal;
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
        chooseFile().ifPresent(this::write);
    }

    /** Goes on with something that replaces the study, once any unsaved work is saved or given up. */
    public void whenSafe(Runnable next) {
        finishTyping();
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
                saveThen(next);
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
        String name = file.map(path -> String.valueOf(path.getFileName()))
                .orElse(study.series().name());
        return name.isBlank() ? "the untitled study" : "“" + name + "”";
    }

    private void saveThen(Runnable next) {
        if (workspace.file().get().or(this::chooseFile).map(this::write).orElse(false)) {
            next.run();
        }
    }

    private Optional<Path> chooseFile() {
        String name = workspace
                .file()
                .get()
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""))
                .orElse(workspace.study().series().name());
        return shell.files().save("Save the study", name.isBlank() ? "Study" : name, KINDS);
    }

    /** On the JavaFX thread, so that no edit, second save or closing of the window can overtake it. */
    private boolean write(Path file) {
        finishTyping();
        Study study = workspace.study();
        try {
            StudyFile.write(study, file);
        } catch (Refusal refusal) {
            shell.complain("The study was not saved", Refusal.explain(refusal));
            return false;
        }
        workspace.saved(study, file);
        workspace.status().set("Saved " + file + ".");
        opened(file);
        return true;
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
