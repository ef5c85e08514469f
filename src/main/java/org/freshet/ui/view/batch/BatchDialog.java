package org.freshet.ui.view.batch;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar.ButtonData;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.cell.TextFieldListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitSettings;
import org.freshet.batch.Batch;
import org.freshet.batch.BatchTally;
import org.freshet.export.PageSize;
import org.freshet.export.PictureSize;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;

/** Runs one analysis over a network of stations, with progress and a way to stop. */
public final class BatchDialog {
    private static final ButtonType RUN = new ButtonType("_Run…", ButtonData.APPLY);
    private static final ButtonType STOP = new ButtonType("_Stop", ButtonData.OTHER);

    private static final Named NONE = new NamedEntry("none", "None", "");

    private final Shell shell;
    private final ListView<Path> inputs = new ListView<>();
    private final CheckBox allColumns =
            Controls.tick("batch-all-columns", "Each column of values is a record", on -> {});
    private final Chooser<Named> plots = formats("batch-plots", "A plot of each record", "png", "svg", "pdf");
    private final Chooser<Named> reports = formats("batch-reports", "A report of each record", "pdf", "html");
    private final BatchReading reading = new BatchReading();
    private final BatchMethod method;
    private final Notes notes = new Notes("How the batch went");
    private final Calculation<BatchTally> work;
    private Path folder = Path.of("");

    private BatchDialog(Shell shell) {
        this.shell = shell;
        method = new BatchMethod(shell.workspace().study());

        work = new Calculation<>(shell.workspace(), this::finished, why -> failed(why.message()));
    }

    public static void open(Shell shell) {
        new BatchDialog(shell).show();
    }

    private void show() {
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Batch of stations");
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(RUN, STOP, ButtonType.CLOSE);
        pane.setContent(content());
        pane.setStyle("-fx-max-width: infinity;");
        wire(pane.lookupButton(RUN), "batch-run", this::run, work.running().or(Bindings.isEmpty(inputs.getItems())));
        wire(pane.lookupButton(STOP), "batch-stop", work::cancel, work.running().not());
        dialog.setResizable(true);
        dialog.setOnHidden(event -> work.abandon());
        dialog.show();
    }

    private static Chooser<Named> formats(String id, String accessibleText, String... extensions) {
        Chooser<Named> chooser = new Chooser<>(id, accessibleText, chosen -> {});
        Stream<Named> formats =
                Stream.of(extensions).map(each -> new NamedEntry(each, each.toUpperCase(Locale.ROOT), ""));
        chooser.show(Stream.concat(Stream.of(NONE), formats).toList(), NONE);
        return chooser;
    }

    /** Makes a button of the dialog act without closing it. */
    private static void wire(Node button, String id, Runnable action, BooleanBinding disabled) {
        button.setId(id);
        button.disableProperty().bind(disabled);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private VBox content() {
        ScrollPane analysis = new ScrollPane(new VBox(
                8,
                Controls.heading("Analysis"),
                method,
                Controls.row(
                        Controls.field("A plot of each record", plots), Controls.field("A report of each", reports))));
        analysis.setFitToWidth(true);
        analysis.setPrefHeight(0);
        analysis.getContent().setStyle("-fx-padding: 0 8 0 12;");
        Controls.keepFocusInView(analysis);
        HBox form = Controls.row(records(), analysis);
        form.disableProperty().bind(work.running());
        VBox.setVgrow(form, Priority.ALWAYS);

        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Progress of the batch");
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.progressProperty()
                .bind(Bindings.when(work.running()).then(work.progress()).otherwise(0));
        progress.visibleProperty().bind(work.running());
        notes.setId("batch-notes");
        notes.setMinHeight(84);
        notes.setPrefHeight(84);
        notes.remark("Run asks for a folder, and writes " + Batch.SUMMARY + " and " + Batch.RESULTS + " there.");
        VBox content = new VBox(8, form, progress, notes);
        content.setPrefWidth(1000);
        content.setStyle("-fx-padding: 12;");
        return content;
    }

    private VBox records() {
        inputs.setAccessibleText("Files and folders of records");
        inputs.setPlaceholder(Controls.hint("Add files or folders. A file may hold many stations."));
        inputs.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        inputs.setCellFactory(list -> {
            ListCell<Path> cell = new TextFieldListCell<>();
            cell.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
            cell.setPrefWidth(0);
            return cell;
        });
        inputs.setFixedCellSize(26);
        inputs.setPrefHeight(84);
        VBox.setVgrow(inputs, Priority.ALWAYS);
        Button remove = Controls.button(
                "batch-remove",
                "Remove",
                () -> inputs.getItems()
                        .removeAll(List.copyOf(inputs.getSelectionModel().getSelectedItems())));
        remove.disableProperty()
                .bind(Bindings.isEmpty(inputs.getSelectionModel().getSelectedItems()));
        HBox buttons = Controls.row(
                Controls.button(
                        "batch-files", "Add files…", () -> add(shell.files().openMany("Add records"))),
                Controls.button(
                        "batch-folder",
                        "Add folder…",
                        () -> add(shell.files().folder("Add a folder of records").stream()
                                .toList())),
                remove);
        return new VBox(8, Controls.heading("Records"), buttons, inputs, allColumns, reading);
    }

    private void add(List<Path> paths) {
        paths.stream().filter(path -> !inputs.getItems().contains(path)).forEach(inputs.getItems()::add);
    }

    private void run() {
        try {
            ReadOptions options = reading.options(method.extreme());
            FitSettings settings = method.settings();
            shell.files().folder("Choose the folder for the results").ifPresent(chosen -> {
                folder = chosen;
                Batch batch = new Batch(
                        inputs.getItems(),
                        options,
                        allColumns.isSelected(),
                        FitPresentation.inBatch(method.analysis(), settings),
                        method.fits() ? BatchMethod.applying(settings) : study -> study,
                        settings.returnPeriods(),
                        folder,
                        plots.chosen().equals(NONE)
                                ? null
                                : new Batch.Plots(plots.chosen().id(), PictureSize.USUAL),
                        reports.chosen().equals(NONE)
                                ? null
                                : new Batch.Reports(
                                        reports.chosen().id(),
                                        PageSize.usualIn(Locale.getDefault()),
                                        Analyses::reported),
                        warning -> warning);
                notes.clear();
                work.start((progress, interim) -> batch.run(progress));
            });
        } catch (Refusal refusal) {
            failed(Refusal.explain(refusal));
        }
    }

    private void finished(BatchTally tally) {
        notes.remark(tally.sentence() + " See " + folder.resolve(Batch.SUMMARY) + ".");
        tally.failures().forEach(notes::warn);
    }

    private void failed(String why) {
        notes.clear();
        notes.warn(new Warning("batch-failed", why + " No summary was written."));
    }
}
