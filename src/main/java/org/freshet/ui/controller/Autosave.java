package org.freshet.ui.controller;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.util.Duration;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.study.Recovery;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;

/** Keeps a copy of unsaved work, and offers any copy that a crash left behind. */
final class Autosave {
    private static final Duration DELAY = Duration.seconds(1);

    private final Shell shell;
    private final Workspace workspace;
    private final Path folder;
    private final PauseTransition delay = new PauseTransition(DELAY);
    private final AtomicLong updates = new AtomicLong();
    private Recovery own;

    /** One thread, so that copies are written and deleted in order. */
    private final ExecutorService disk = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "autosave");
        thread.setDaemon(true);
        return thread;
    });

    Autosave(Shell shell, Path folder) {
        this.shell = shell;
        this.folder = folder;
        workspace = shell.workspace();
        own = Recovery.in(folder);
    }

    void start() {
        delay.setOnFinished(event -> update());
        // The delay is not restarted, so that work is copied even while the edits never pause.
        workspace.studyProperty().addListener((property, before, after) -> delay.play());
        workspace.unsaved().addListener((property, was, is) -> {
            if (!is) {
                update();
            }
        });
        Platform.runLater(this::offerAbandoned);
    }

    /** The user has chosen to close, so nothing is left to recover. Waits, because the process is about to end. */
    void finish() {
        delay.stop();
        updates.incrementAndGet();
        CompletableFuture.runAsync(guarded(own::discard), disk).join();
    }

    /** Does other work on the disk after what is waiting, and before the window closes. */
    void inTurn(Runnable work) {
        disk.execute(work);
    }

    private void update() {
        Recovery recovery = own;
        Study study = workspace.study();
        Path file = workspace.file().get().orElse(null);
        Runnable work = guarded(workspace.unsaved().get() ? () -> recovery.keep(study, file) : recovery::discard);
        long mine = updates.incrementAndGet();
        disk.execute(() -> {
            // A large study takes longer to write than to edit, and only the latest is worth keeping.
            if (mine == updates.get()) {
                work.run();
            }
        });
    }

    private Runnable guarded(Runnable work) {
        return () -> {
            try {
                work.run();
            } catch (Refusal | OutOfMemoryError e) {
                Platform.runLater(() ->
                        workspace.status().set("Save often: no copy for recovery is kept. " + Refusal.explain(e)));
            }
        };
    }

    private void offerAbandoned() {
        Recovery.abandoned(folder)
                .ifPresent(left -> disk.execute(() -> {
                    try {
                        Study study = left.study();
                        Platform.runLater(() -> offer(left, study));
                    } catch (Refusal e) {
                        String why = e.getMessage() + " The copy is now " + left.setAside() + ".";
                        Platform.runLater(() -> shell.complain("Unsaved work could not be recovered", why));
                    }
                }));
    }

    private void offer(Recovery left, Study study) {
        ButtonType recover = new ButtonType("_Recover", ButtonData.YES);
        ButtonType discard = new ButtonType("_Discard", ButtonData.NO);
        ButtonType later = new ButtonType("_Later", ButtonData.CANCEL_CLOSE);
        String time = DateTimeFormatter.ofPattern("HH:mm 'on' d MMMM yyyy", Locale.UK)
                .format(left.keptAt().atZone(ZoneId.systemDefault()));
        String text = "Freshet stopped before this work was saved. The copy is from " + time + " and has "
                + (study.others().isEmpty()
                        ? Numbers.count(study.series().observations().size(), "value")
                        : Stations.nameOf(study))
                + ".";
        Alert alert = shell.own(new Alert(Alert.AlertType.CONFIRMATION, text, recover, discard, later), "Freshet");
        alert.setHeaderText("Recover " + StudyController.title(study, left.origin()) + "?");
        alert.setOnHidden(event -> {
            if (recover.equals(alert.getResult())) {
                adopt(left, study);
            } else if (discard.equals(alert.getResult())) {
                guarded(left::discard).run();
                Platform.runLater(this::offerAbandoned);
            } else {
                left.release();
            }
        });
        alert.show();
    }

    /** The copy becomes this window's own, so that the work is on disk at every moment. */
    private void adopt(Recovery left, Study study) {
        disk.execute(guarded(own::discard));
        workspace.open(Workspace.blank(), left.origin().orElse(null));
        workspace.edit(blank -> study);
        own = left;
        workspace.status().set("Recovered unsaved work. Save it to keep it.");
    }
}
