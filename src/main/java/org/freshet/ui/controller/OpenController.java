package org.freshet.ui.controller;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.series.AnnualSeries;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Sample;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.reading.AmbiguityDialog;
import org.freshet.ui.view.reading.ReadAgainDialog;
import org.jspecify.annotations.Nullable;

/** Brings a record or a study into the window: from a file, a sample, a drop or pasted text. */
public final class OpenController {
    private static final String PASTED = "The pasted text";

    private final Shell shell;
    private final StudyController studies;
    private final Calculation<Runnable> reading;
    private volatile @Nullable Attempt last;

    /** A source, and the options with which it was last read. */
    private record Attempt(Source source, ReadOptions options) {}

    public OpenController(Shell shell, StudyController studies) {
        this.shell = shell;
        this.studies = studies;
        reading = new Calculation<>(
                shell.workspace(), Runnable::run, why -> shell.complain("The record was not read", why));
    }

    public void startAfresh() {
        studies.whenSafe(() -> shell.workspace().open(Workspace.blank(), null));
    }

    public void choose() {
        shell.files().open("Open a record or a study").ifPresent(this::open);
    }

    public void open(Path file) {
        studies.whenSafe(() -> reading.start((progress, interim) -> {
            if (StudyFile.isStudy(file)) {
                Study study = StudyFile.read(file);
                last = null;
                return () -> opened(study, file, file);
            }
            return read(Source.of(file), ReadOptions.USUAL, study -> opened(study, file, null));
        }));
    }

    public void open(Sample sample) {
        studies.whenSafe(() -> start(
                sample.source(), ReadOptions.USUAL, study -> shell.workspace().open(study, null)));
    }

    /** Reads the last file or pasted text again, with options that the user states. */
    public void readAgain() {
        Attempt attempt = last;
        if (attempt == null) {
            shell.workspace().status().set("Nothing has been read yet. Open or paste a record first.");
            return;
        }
        ReadAgainDialog.ask(
                shell,
                attempt.source(),
                attempt.options(),
                options -> start(
                        attempt.source(), options, study -> shell.workspace().edit(old -> study)));
    }

    /** Replaces the record, in a step that can be undone. */
    void paste(String text) {
        start(Source.text(PASTED, text), ReadOptions.USUAL, study -> {
            AnnualSeries series = study.series();
            shell.workspace().edit(old -> series.name().equals(PASTED) ? study.withSeries(series.withName("")) : study);
            shell.workspace().selection().set(Set.of());
        });
    }

    public void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() || drag.getDragboard().hasString()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<Path> files =
                    drop.getDragboard().getFiles().stream().map(File::toPath).toList();
            String text = drop.getDragboard().getString();
            drop.setDropCompleted(true);
            // Later, because a dialog that opens during a drop blocks the program that the drop came from.
            Platform.runLater(() -> take(files, text));
        });
    }

    /** Opens what was dropped or copied: a file, or else text. */
    public void take(List<Path> files, @Nullable String text) {
        if (files.size() > 1) {
            shell.complain("One file at a time", "A window holds one record. For many, use Tools → Batch.");
        } else if (files.size() == 1) {
            open(files.get(0));
        } else if (text == null || text.isBlank()) {
            shell.workspace().status().set("There is nothing to paste. Copy the record first.");
        } else {
            paste(text);
        }
    }

    private void opened(Study study, Path file, @Nullable Path studyFile) {
        shell.workspace().open(study, studyFile);
        studies.opened(file);
    }

    private void start(Source source, ReadOptions options, Consumer<Study> then) {
        reading.start((progress, interim) -> read(source, options, then));
    }

    /** Reads off the JavaFX thread, and gives what to do next on it. */
    private Runnable read(Source source, ReadOptions options, Consumer<Study> then) {
        last = new Attempt(source, options);
        try {
            Study study = Study.of(RecordReader.readLeniently(source, options));
            return () -> then.accept(study);
        } catch (Ambiguity ambiguity) {
            return () -> AmbiguityDialog.ask(shell, ambiguity, settled -> start(source, settled, then));
        }
    }
}
