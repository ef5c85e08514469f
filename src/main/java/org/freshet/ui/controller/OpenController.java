package org.freshet.ui.controller;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.input.TransferMode;
import org.freshet.importer.Source;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.study.StationTable;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.ui.model.Arrival;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Origin;
import org.freshet.ui.model.Placement;
import org.freshet.ui.model.Sample;
import org.freshet.ui.model.Sources.AsRead;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.reading.MarkingDialog;
import org.freshet.ui.view.reading.ReadingError;
import org.jspecify.annotations.Nullable;

/** Brings records or a study into the window: from files, a sample, a drop or pasted text. */
public final class OpenController {
    private final Shell shell;
    private final Workspace workspace;
    private final StudyController studies;
    private final Calculation<Runnable> reading;

    public OpenController(Shell shell, StudyController studies) {
        this.shell = shell;
        this.studies = studies;
        workspace = shell.workspace();
        reading =
                new Calculation<>(workspace, Runnable::run, why -> shell.complain(ReadingError.HEADING, why.message()));
    }

    public void startAfresh() {
        studies.whenSafe(() -> begin(List.of(), Workspace.blank(), null));
    }

    public void choose() {
        List<Path> files = shell.files().openMany("Open records or a study");
        if (!files.isEmpty()) {
            open(files);
        }
    }

    public void open(Path file) {
        open(List.of(file));
    }

    public void open(Sample sample) {
        studies.whenSafe(() -> reading.start((progress, interim) -> {
            List<Arrival> stations = Arrival.in(Origin.of(sample.source()), false);
            Study study = sample.described(Placement.AFRESH.of(stations));
            return () -> begin(stations, study, null);
        }));
    }

    /** Adds the stations of further files to the study, in a step that can be undone. */
    public void addStations() {
        List<Path> files = shell.files().openMany("Add stations");
        if (files.isEmpty()) {
            return;
        }
        Study open = workspace.study();
        String name = workspace
                .sources()
                .of(open)
                .map(asRead -> asRead.origin().source().name())
                .filter(source -> !source.equals(Origin.PASTED))
                .orElse(open.series().name());
        Placement placement = Placement.addedTo(open, name.isBlank() ? "Station 1" : name);
        new Intake(shell, reading, placement, (taken, study) -> place(open, taken, study)).read(files);
    }

    /** Gives the stations their areas and coordinates from a table. */
    public void readStationTable() {
        shell.files().open("Open a table of stations").ifPresent(file -> {
            Study open = workspace.study();
            shell.inBackground("The table was not read", () -> StationTable.read(file, open), outcome -> {
                if (!replace(open, outcome.study())) {
                    return;
                }
                String done = "Read the area and coordinates of " + Numbers.count(outcome.matched(), "station") + ".";
                workspace.status().set(done);
                if (!outcome.warnings().isEmpty()) {
                    shell.complain(
                            "Not every id matched",
                            outcome.warnings().stream()
                                    .map(Warning::message)
                                    .collect(Collectors.joining(" ", done + " ", "")));
                }
            });
        });
    }

    /** Shows the source of the station in front, to be marked and read again. */
    public void readAgain() {
        readAgain(new Remedy(MarkingDialog.TITLE, Setting.ROWS));
    }

    /** Reads the station in front again as a remedy says, or shows its source if the user has to choose. */
    void readAgain(Remedy remedy) {
        AsRead asRead = workspace.sources().of(workspace.study()).orElse(null);
        if (asRead == null) {
            shell.complain(
                    "There is no source to read again",
                    "This record was typed, or comes from a saved study, which does not keep its source. Open or"
                            + " paste the source, and then mark its table.");
            return;
        }
        Consumer<Origin> read = origin -> whenEditsAreGivenUp(asRead, () -> replaceFront(origin));
        asRead.origin()
                .mendedBy(remedy)
                .ifPresentOrElse(read, () -> MarkingDialog.ask(shell, asRead.origin(), remedy.setting(), read));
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

    /** Opens what was dropped or copied: files, or else text, which replaces the station in front. */
    public void take(List<Path> files, @Nullable String text) {
        if (!files.isEmpty()) {
            open(files);
        } else if (text == null || text.isBlank()) {
            workspace.status().set("There is nothing to paste. Copy the record first.");
        } else {
            replaceFront(Origin.of(Source.text(Origin.PASTED, text)));
        }
    }

    private void open(List<Path> files) {
        Path first = files.get(0);
        Intake intake = new Intake(shell, reading, Placement.AFRESH, (taken, study) -> {
            begin(taken, study, null);
            if (files.size() == 1) {
                studies.opened(first);
            }
        });
        studies.whenSafe(() -> reading.start((progress, interim) -> {
            if (files.size() > 1 || !StudyFile.isStudy(first)) {
                return () -> intake.read(files);
            }
            Study study = StudyFile.read(first);
            return () -> {
                begin(List.of(), study, first);
                studies.opened(first);
            };
        }));
    }

    private void replaceFront(Origin origin) {
        Study open = workspace.study();
        new Intake(shell, reading, Placement.inFrontOf(open), (taken, study) -> place(open, taken, study)).read(origin);
    }

    private void begin(List<Arrival> taken, Study study, @Nullable Path studyFile) {
        workspace.open(study, studyFile);
        workspace.arrived(taken, study);
    }

    private void place(Study before, List<Arrival> taken, Study study) {
        if (replace(before, study)) {
            workspace.selection().set(Set.of());
            workspace.arrived(taken, study);
        }
    }

    /** What was made from the study as it was must not wipe out an edit that came meanwhile. */
    private boolean replace(Study before, Study after) {
        if (!workspace.study().sameWorkAs(before)) {
            shell.complain("Nothing was changed", "The study was edited while the source was being read. Try again.");
            return false;
        }
        workspace.edit(old -> after);
        return true;
    }

    private void whenEditsAreGivenUp(AsRead asRead, Runnable next) {
        if (!asRead.isEditedIn(workspace.study())) {
            next.run();
            return;
        }
        ButtonType again = new ButtonType("_Read again", ButtonBar.ButtonData.OK_DONE);
        String text = "The record or its settings have been changed since it was read. Reading "
                + asRead.origin().source().name().replace(Origin.PASTED, "the pasted text")
                + " again starts afresh; Undo brings the changes back.";
        Alert alert = shell.own(new Alert(Alert.AlertType.CONFIRMATION, text, again, ButtonType.CANCEL), "Freshet");
        alert.setHeaderText("Discard the edits?");
        alert.setOnHidden(event -> {
            if (again.equals(alert.getResult())) {
                Platform.runLater(next);
            }
        });
        alert.show();
    }
}
