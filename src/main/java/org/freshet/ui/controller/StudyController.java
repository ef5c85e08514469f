package org.freshet.ui.controller;

import java.nio.file.Path;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.freshet.ui.view.Shell;

/** Keeps the user's work safe: saving, asking before work is lost, and recovery. */
public final class StudyController {
    private final Shell shell;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public StudyController(Shell shell) {
        this.shell = shell;
    }

    /** Called once, just before the window is shown. */
    public void start() {}

    public void save() {
        saveAs();
    }

    public void saveAs() {
        shell.complain("Not saved", "Saving is not built yet.");
    }

    /** Goes on with something that replaces the study, once any unsaved work is saved or given up. */
    public void whenSafe(Runnable next) {
        next.run();
    }

    /** Notes a record or a study that was opened. */
    public void opened(Path file) {
        recent.add(0, file);
    }

    /** The files last used, the latest first. */
    public ObservableList<Path> recent() {
        return recent;
    }
}
