package org.freshet.ui.view.reading;

import atlantafx.base.theme.Styles;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.message.Warning;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.Unit;
import org.freshet.study.Stations;
import org.freshet.study.Study;
import org.freshet.ui.model.Arrival;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Placement;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.jspecify.annotations.Nullable;

/** Lists the stations that were found, for the user to tick those wanted. */
public final class StationsDialog {
    private static final ButtonType OPEN = new ButtonType("_Open", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType MARK = ReadingError.way(MarkingDialog.TITLE);
    private static final int ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 12;

    private final Shell shell;
    private final Placement placement;
    private final List<Arrival> found;
    private final BitSet ticked = new BitSet();
    private final ListView<Integer> list = new ListView<>();
    private final Label count = new Label();
    private final Label problem = Controls.paragraph("");
    private final CheckBox sameUnit = Controls.tick("same-unit", "", on -> problem.setText(""));
    private final Dialog<ButtonType> dialog;

    private StationsDialog(Shell shell, Placement placement, List<Arrival> found) {
        this.shell = shell;
        this.placement = placement;
        this.found = found;
        dialog = shell.own(new Dialog<>(), "Stations");
    }

    /**
     * Shows the list, and closes it once those ticked make a study.
     *
     * @param problem why they cannot all be taken, if that is known already; else empty
     * @param then gets the stations ticked, and the study that they make
     * @param mark gets a station whose source the user wants to mark
     */
    public static void ask(
            Shell shell,
            Placement placement,
            List<Arrival> found,
            String problem,
            BiConsumer<List<Arrival>, Study> then,
            Consumer<Arrival> mark) {
        StationsDialog dialog = new StationsDialog(shell, placement, found);
        dialog.show(then, mark);
        if (!problem.isEmpty()) {
            dialog.problem.setText(problem);
        }
    }

    private void show(BiConsumer<List<Arrival>, Study> then, Consumer<Arrival> mark) {
        DialogPane pane = dialog.getDialogPane();
        pane.setId("stations-dialog");
        pane.getStylesheets().add(ReadingError.STYLES);
        dialog.setHeaderText("Which stations do you want?");
        pane.getButtonTypes().addAll(OPEN, ButtonType.CANCEL);
        ReadingError.add(pane, MARK);
        pane.setContent(content());
        Calculation<Runnable> joining =
                new Calculation<>(shell.workspace(), Runnable::run, why -> problem.setText(why.message()));
        pane.getContent().disableProperty().bind(joining.running());
        pane.lookupButton(OPEN).setId("open-stations");
        pane.lookupButton(OPEN).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            joining.start(join(then));
        });
        pane.lookupButton(MARK)
                .disableProperty()
                .bind(list.getSelectionModel()
                        .selectedItemProperty()
                        .map(at -> found.get(at).origin() == null)
                        .orElse(true));
        dialog.setOnShown(event -> Platform.runLater(list::requestFocus));
        dialog.setOnHidden(event -> {
            joining.abandon();
            if (MARK.equals(dialog.getResult())) {
                Arrival selected = found.get(list.getSelectionModel().getSelectedItem());
                Platform.runLater(() -> mark.accept(selected));
            }
        });
        tickAll(true);
        list.getSelectionModel()
                .select(IntStream.range(0, found.size())
                        .filter(at -> !ticked.get(at))
                        .findFirst()
                        .orElse(0));
        list.scrollTo(list.getSelectionModel().getSelectedIndex());
        dialog.show();
    }

    private Calculation.Job<Runnable> join(BiConsumer<List<Arrival>, Study> then) {
        List<Arrival> wanted = wanted();
        String unit = sameUnit.isVisible() && sameUnit.isSelected() ? placement.unit(wanted) : "";
        return (progress, interim) -> {
            Study study = placement
                    .assuming(unit)
                    .of(wanted.stream()
                            .map(each -> each.with(station -> Placement.assuming(unit, station)))
                            .toList());
            return () -> {
                dialog.close();
                then.accept(wanted, study);
            };
        };
    }

    private VBox content() {
        list.setId("found-stations");
        list.setAccessibleText("The stations found. Space ticks one.");
        list.getItems().setAll(IntStream.range(0, found.size()).boxed().toList());
        list.setFixedCellSize(ROW_HEIGHT);
        list.setPrefHeight(Math.max(3, Math.min(MOST_ROWS + 0.5, found.size())) * ROW_HEIGHT + 4);
        list.setCellFactory(owner -> new FoundCell());
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        list.getSelectionModel().selectedItemProperty().addListener((property, before, at) -> {
            Warning failure = at == null ? null : found.get(at).failure();
            problem.setText(failure == null ? "" : failure.message());
        });
        VBox.setVgrow(list, Priority.ALWAYS);
        HBox all = new HBox(
                8,
                Controls.button("tick-all", "_All", () -> tickAll(true)),
                Controls.button("tick-none", "_None", () -> tickAll(false)),
                count);
        all.setAlignment(Pos.CENTER_LEFT);
        problem.setId("stations-problem");
        problem.pseudoClassStateChanged(Styles.STATE_DANGER, true);
        problem.setMinHeight(54);
        problem.setPrefHeight(54);
        problem.setAlignment(Pos.TOP_LEFT);
        VBox content = new VBox(8, all, list, sameUnit, problem);
        content.setPrefWidth(640);
        return content;
    }

    // A list keeps Space, Enter and Escape for editing its cells.
    private void onKey(KeyEvent key) {
        Integer at = list.getSelectionModel().getSelectedItem();
        if (key.getCode() == KeyCode.SPACE && at != null) {
            key.consume();
            tick(at, !ticked.get(at));
        } else if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            ((Button) dialog.getDialogPane().lookupButton(OPEN)).fire();
        } else if (key.getCode() == KeyCode.ESCAPE) {
            dialog.close();
        }
    }

    private void tickAll(boolean on) {
        IntStream.range(0, found.size())
                .forEach(at -> ticked.set(at, on && found.get(at).failure() == null));
        showTicks();
    }

    private void tick(int at, boolean on) {
        ticked.set(at, on && found.get(at).failure() == null);
        showTicks();
    }

    private void showTicks() {
        List<Arrival> wanted = wanted();
        long failed = found.stream().filter(each -> each.failure() != null).count();
        count.setText(wanted.size() + " of " + found.size() + " ticked"
                + (failed == 0 ? "" : "; " + failed + " could not be read"));
        String unit = placement.unit(wanted);
        boolean unnamed = Stream.concat(
                        placement.staying().stream(), wanted.stream().map(Arrival::record))
                .anyMatch(station -> station.series().unit().isBlank());
        sameUnit.setText("Those that give no unit are in " + Unit.display(unit));
        sameUnit.setVisible(unnamed && !unit.isEmpty());
        dialog.getDialogPane().lookupButton(OPEN).setDisable(wanted.isEmpty());
        list.refresh();
    }

    private List<Arrival> wanted() {
        return ticked.stream().mapToObj(found::get).toList();
    }

    /** A tick, the station's id, and its extent or why it was not read. */
    private final class FoundCell extends ListCell<Integer> {
        private final CheckBox box = Controls.tick("", "", on -> tick(getItem(), on));

        FoundCell() {
            box.setFocusTraversable(false);
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Integer at, boolean empty) {
            super.updateItem(at, empty);
            setGraphic(at == null ? null : box);
            setText(at == null ? null : inWords(found.get(at)));
            setAccessibleText(at == null ? null : (ticked.get(at) ? "Ticked: " : "Not ticked: ") + getText());
            box.setSelected(at != null && ticked.get(at));
            box.setDisable(at != null && found.get(at).failure() != null);
        }

        private static String inWords(Arrival arrival) {
            Warning failure = arrival.failure();
            if (failure != null) {
                return arrival.offer().label() + " – not read: " + failure.message();
            }
            Study station = arrival.offer().read();
            return Stations.title(station) + " – " + RecordTables.extent(station.series());
        }
    }
}
