package org.freshet.ui.view.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.SourceTable;
import org.freshet.message.Progress;
import org.freshet.message.Setting;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Origin;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.reading.Marks.Role;
import org.freshet.ui.view.reading.SeriesPreview.Preview;
import org.jspecify.annotations.Nullable;

/** The way out for any table: the user marks where the record lies, and sees the series that results. */
public final class MarkingDialog {
    /** What the buttons that lead here say. */
    public static final String TITLE = "Mark the table…";

    private static final ButtonType READ = new ButtonType("_Read", ButtonBar.ButtonData.OK_DONE);
    private static final String ADVICE = "Select a cell, then mark its row or its column; press again to unmark a"
            + " column. Mark a time in several columns in the order year, month, day, hour, minute.";

    /** A reading cannot be stopped half way, and several of a large source at once would not fit in memory. */
    private static final Object ONE_AT_A_TIME = new Object();

    private final Shell shell;
    private final SourceGrid grid = new SourceGrid();
    private final SeriesPreview preview = new SeriesPreview();
    private final SourceFields fields =
            new SourceFields(draft -> change(options().with(draft)));
    private final Label advice = Controls.hint(ADVICE);
    private final CheckBox noTime = Controls.tick("mark-no-time", "No times", this::withoutTime);
    private final Calculation<Runnable> work;
    private Origin origin;
    private @Nullable SourceTable table;

    /** The options for which the table was cut into cells. */
    private List<@Nullable Object> cutFor = List.of();

    private MarkingDialog(Shell shell, Origin origin) {
        this.shell = shell;
        this.origin = origin;
        work = new Calculation<>(shell.workspace(), Runnable::run, preview::refuse);
    }

    /** {@code wanted} is the setting whose control gets the keyboard, if it has one of its own. */
    public static void ask(Shell shell, Origin origin, Setting wanted, Consumer<Origin> then) {
        ask(shell, origin, wanted, then, () -> {});
    }

    /** The same, with a way back if the user cancels. */
    public static void ask(Shell shell, Origin origin, Setting wanted, Consumer<Origin> then, Runnable back) {
        new MarkingDialog(shell, origin).show(wanted, then, back);
    }

    private void show(Setting wanted, Consumer<Origin> then, Runnable back) {
        Dialog<ButtonType> dialog =
                shell.own(new Dialog<>(), "Mark the table: " + origin.source().name());
        DialogPane pane = dialog.getDialogPane();
        pane.setId("marking");
        pane.getStylesheets().add(ReadingError.STYLES);
        pane.getButtonTypes().addAll(READ, ButtonType.CANCEL);
        pane.setContent(content());
        Button read = (Button) pane.lookupButton(READ);
        read.setId("read-marked");
        read.addEventFilter(ActionEvent.ACTION, event -> {
            if (!fields.commit()) {
                event.consume();
            }
        });
        // A table keeps Enter and Escape for editing its cells.
        grid.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                read.fire();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        dialog.setOnShown(event -> Platform.runLater(() -> {
            grid.requestFocus();
            Controls.focus(pane.getScene(), SourceFields.idOf(wanted));
        }));
        dialog.setOnHidden(event -> {
            work.abandon();
            Platform.runLater(READ.equals(dialog.getResult()) ? () -> then.accept(origin) : back);
        });
        dialog.show();
        change(options());
    }

    private VBox content() {
        HBox marks = new HBox(
                6,
                mark(
                        "first",
                        "_First row",
                        () -> table == null ? options() : Marks.from(options(), grid.row(), table.rows())),
                mark("last", "_Last row", () -> Marks.upTo(options(), grid.row())),
                new Separator(Orientation.VERTICAL));
        for (Role role : Role.values()) {
            marks.getChildren()
                    .add(mark(
                            role.name().toLowerCase(Locale.ROOT),
                            role.button,
                            () -> grid.column() == 0 ? options() : Marks.toggled(options(), role, grid.column())));
        }
        marks.getChildren()
                .addAll(
                        noTime,
                        new Separator(Orientation.VERTICAL),
                        mark("clear", "Clear _marks", () -> Marks.cleared(options())));
        marks.setAlignment(Pos.CENTER_LEFT);
        VBox source = new VBox(6, advice, grid);
        grid.setPrefSize(0, 0);
        source.setPrefWidth(0);
        VBox.setVgrow(grid, Priority.ALWAYS);
        HBox.setHgrow(source, Priority.ALWAYS);
        preview.setMinWidth(320);
        preview.setPrefWidth(320);
        preview.opacityProperty().bind(work.running().map(running -> running ? 0.4 : 1));
        HBox halves = new HBox(12, source, preview);
        VBox.setVgrow(halves, Priority.ALWAYS);
        VBox content = new VBox(8, marks, halves, fields);
        content.setPrefSize(1060, 560);
        content.setStyle("-fx-padding: 12 12 0 12;");
        return content;
    }

    private Button mark(String id, String text, Supplier<ReadOptions> marked) {
        return Controls.button("mark-" + id, text, () -> {
            if (grid.row() > 0) {
                change(marked.get());
            }
            // Later, because a button that is pressed by its letter then takes the keyboard.
            Platform.runLater(grid::requestFocus);
        });
    }

    private void withoutTime(boolean none) {
        change(options().with(draft -> draft.timeColumns = none ? List.of(ReadOptions.NO_TIME) : List.of()));
    }

    private ReadOptions options() {
        return origin.options();
    }

    private void change(ReadOptions wanted) {
        // Marks belong to the sheet that they were made on.
        boolean otherSheet = table != null
                && wanted.sheet() != null
                && !wanted.sheet().equals(table.sheet())
                && !wanted.sheet().equals(options().sheet());
        String shown = table == null || table.sheets().size() < 2 ? null : table.sheet();
        ReadOptions options = (otherSheet ? Marks.cleared(wanted) : wanted)
                .with(draft -> draft.sheet = draft.sheet == null ? shown : draft.sheet);
        Origin changed = new Origin(origin.source(), options);
        origin = changed;
        grid.mark(options);
        fields.show(options);
        noTime.setSelected(options.timeColumns().contains(ReadOptions.NO_TIME));
        List<@Nullable Object> cut =
                Arrays.asList(options.sheet(), options.encoding(), options.separator(), options.rows());
        boolean cutAlready = cut.equals(cutFor);
        work.start((progress, interim) -> {
            synchronized (ONE_AT_A_TIME) {
                Progress.stopIfCancelled();
                if (!cutAlready) {
                    SourceTable cells = RecordReader.table(changed.source(), options);
                    interim.accept(() -> show(cells, cut));
                }
                Progress.stopIfCancelled();
                return previewOf(changed);
            }
        });
    }

    private void show(SourceTable cells, List<@Nullable Object> cut) {
        table = cells;
        cutFor = cut;
        grid.show(cells);
        fields.show(cells);
        advice.setText(
                cells.columns() <= SourceGrid.MOST_COLUMNS
                        ? ADVICE
                        : ADVICE + " Only the first " + SourceGrid.MOST_COLUMNS + " columns are shown; type the heading"
                                + " of a later one as the station.");
        if (cells.sheets().size() > 1 && options().sheet() == null) {
            // The series must be that of the sheet on show.
            change(options());
        }
    }

    private Runnable previewOf(Origin marked) {
        try {
            Preview series = Preview.of(marked);
            return () -> preview.show(series);
        } catch (Ambiguity question) {
            return () -> preview.ask(question, this::change);
        }
    }
}
