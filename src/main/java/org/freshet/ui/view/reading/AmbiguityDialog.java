package org.freshet.ui.view.reading;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.Source;
import org.freshet.message.Setting;
import org.freshet.ui.model.Origin;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.jspecify.annotations.Nullable;

/** Shows the top of a source and the ways in which it can be read, and asks for one. */
public final class AmbiguityDialog {
    private static final int ROW_HEIGHT = 44;
    private static final int MOST_ROWS = 5;
    private static final int WIDEST_CELL = 24;

    private AmbiguityDialog() {}

    /** Asks about a source that can also be marked. {@code several} takes its columns as stations, or is null. */
    public static void ask(
            Shell shell, Origin origin, Ambiguity ambiguity, Consumer<Origin> then, @Nullable Runnable several) {
        Map<ButtonType, Runnable> ways = new LinkedHashMap<>();
        ways.put(ReadingError.way(MarkingDialog.TITLE), () -> MarkingDialog.ask(shell, origin, Setting.ROWS, then));
        if (several != null) {
            ways.put(ReadingError.way("Each is a station…"), several);
        }
        Source source = origin.source();
        show(shell, source.name(), ambiguity, options -> then.accept(new Origin(source, options)), ways);
    }

    private static void show(
            Shell shell,
            String title,
            Ambiguity ambiguity,
            Consumer<ReadOptions> then,
            Map<ButtonType, Runnable> ways) {
        ListView<Ambiguity.Choice> choices = choices(ambiguity);
        ButtonType read = new ButtonType("Read", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), title);
        dialog.setHeaderText(ambiguity.question());
        dialog.getDialogPane().setId("ambiguity");
        dialog.getDialogPane().getButtonTypes().addAll(read, ButtonType.CANCEL);
        ways.keySet().forEach(way -> ReadingError.add(dialog.getDialogPane(), way));
        ways.put(
                read,
                () -> then.accept(choices.getSelectionModel().getSelectedItem().options()));
        dialog.getDialogPane()
                .setContent(
                        new VBox(10, choices, Controls.field("The source begins", preview(ambiguity.firstLines()))));
        Button readButton = (Button) dialog.getDialogPane().lookupButton(read);
        readButton
                .disableProperty()
                .bind(choices.getSelectionModel().selectedItemProperty().isNull());
        choices.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                readButton.fire();
            }
        });
        // A list keeps Enter and Escape for editing its cells.
        choices.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
                readButton.fire();
            } else if (key.getCode() == KeyCode.ESCAPE) {
                dialog.close();
            }
        });
        dialog.setOnShown(event -> Platform.runLater(choices::requestFocus));
        // Later, so that this dialog has gone before another opens.
        dialog.setOnHidden(
                event -> Optional.ofNullable(ways.get(dialog.getResult())).ifPresent(Platform::runLater));
        dialog.show();
    }

    /** The lines of a source in a fixed-width type, with tab-separated cells lined up. */
    private static TextArea preview(List<String> lines) {
        List<String[]> rows = lines.stream().map(line -> line.split("\t", -1)).toList();
        Map<Integer, Integer> widths = new HashMap<>();
        for (String[] cells : rows) {
            for (int i = 0; i < cells.length - 1; i++) {
                widths.merge(i, Math.min(WIDEST_CELL, cells[i].length()), Math::max);
            }
        }
        TextArea preview = new TextArea(rows.stream()
                .map(cells -> IntStream.range(0, cells.length)
                        .mapToObj(i ->
                                cells[i] + " ".repeat(Math.max(0, widths.getOrDefault(i, 0) - cells[i].length())))
                        .collect(Collectors.joining("  ")))
                .collect(Collectors.joining("\n")));
        preview.setId("source-preview");
        preview.setAccessibleText("The first lines of the source");
        preview.setEditable(false);
        preview.setStyle("-fx-font-family: monospace;");
        preview.setPrefSize(560, 170);
        return preview;
    }

    private static ListView<Ambiguity.Choice> choices(Ambiguity ambiguity) {
        ListView<Ambiguity.Choice> choices = new ListView<>();
        choices.setId("choices");
        choices.setAccessibleText(ambiguity.question());
        choices.getItems().setAll(ambiguity.choices());
        choices.setFixedCellSize(ROW_HEIGHT);
        choices.setPrefHeight(Math.min(MOST_ROWS + 0.5, ambiguity.choices().size()) * ROW_HEIGHT + 4);
        choices.setCellFactory(list -> new ChoiceCell());
        choices.getSelectionModel().selectFirst();
        return choices;
    }

    /** A choice over the first values that it gives. */
    private static final class ChoiceCell extends ListCell<Ambiguity.Choice> {
        @Override
        protected void updateItem(Ambiguity.@Nullable Choice choice, boolean empty) {
            super.updateItem(choice, empty);
            if (choice == null) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            Label values = new Label(String.join("    ", choice.preview()));
            values.getStyleClass().add("hint");
            VBox both = new VBox(new Label(choice.label()), values);
            both.setAlignment(Pos.CENTER_LEFT);
            setGraphic(both);
            setAccessibleText(choice.label() + ": " + String.join("; ", choice.preview()));
        }
    }
}
