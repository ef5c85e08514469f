package org.freshet.ui.view.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.importer.DateOrder;
import org.freshet.importer.DecimalMark;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.jspecify.annotations.Nullable;

/** Lets the user overrule what the reader decided about a source: its column, its decimal mark and so on. */
public final class ReadAgainDialog {
    private static final Named UNSTATED = new NamedEntry("", "As the source suggests", "");

    private ReadOptions options;

    private ReadAgainDialog(ReadOptions options) {
        this.options = options;
    }

    public static void ask(Shell shell, Source source, ReadOptions given, Consumer<ReadOptions> then) {
        shell.inBackground(
                "The source was not read",
                () -> RecordReader.firstLines(source, given),
                lines -> new ReadAgainDialog(given).show(shell, source.name(), lines, then));
    }

    private void show(Shell shell, String name, List<String> lines, Consumer<ReadOptions> then) {
        String either = "Heading or number";
        VBox content = new VBox(
                10,
                Controls.row(
                        text(
                                "column",
                                "Column of flows",
                                either,
                                options.column(),
                                (draft, text) -> draft.column = text),
                        text(
                                "label-column",
                                "Column of causes",
                                either,
                                options.labelColumn(),
                                (draft, text) -> draft.labelColumn = text),
                        text(
                                "station",
                                "Station",
                                "Number or name",
                                options.station(),
                                (draft, text) -> draft.station = text),
                        text("sheet", "Sheet", "Name or number", options.sheet(), (draft, text) -> draft.sheet = text)),
                Controls.row(
                        choice(
                                "decimal",
                                "Decimal mark",
                                DecimalMark.values(),
                                options.decimal(),
                                (draft, mark) -> draft.decimal = mark instanceof DecimalMark stated ? stated : null),
                        choice(
                                "date-order",
                                "Dates",
                                DateOrder.values(),
                                options.dateOrder(),
                                (draft, order) -> draft.dateOrder = order instanceof DateOrder stated ? stated : null),
                        text(
                                "encoding",
                                "Encoding",
                                "Such as windows-1251",
                                options.encoding(),
                                (draft, text) -> draft.encoding = text)),
                Controls.field("The source begins", AmbiguityDialog.preview(lines)));
        content.setPrefWidth(640);
        ButtonType read = new ButtonType("Read", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Reading the record");
        dialog.setHeaderText(name + ": how should it be read?");
        dialog.getDialogPane().setId("read-again");
        dialog.getDialogPane().getButtonTypes().addAll(read, ButtonType.CANCEL);
        dialog.getDialogPane().setContent(content);
        dialog.setOnHidden(event -> {
            if (read.equals(dialog.getResult())) {
                then.accept(options);
            }
        });
        dialog.show();
    }

    private VBox text(
            String id,
            String caption,
            String prompt,
            @Nullable String now,
            BiConsumer<ReadOptions.Draft, @Nullable String> set) {
        TextField field = new TextField(Objects.requireNonNullElse(now, ""));
        field.setId("read-" + id);
        field.setPromptText(prompt);
        field.textProperty()
                .addListener((property, before, text) ->
                        options = options.with(draft -> set.accept(draft, text.isBlank() ? null : text.strip())));
        return Controls.field(caption, field);
    }

    private VBox choice(
            String id, String caption, Named[] stated, @Nullable Named now, BiConsumer<ReadOptions.Draft, Named> set) {
        Chooser<Named> chooser = new Chooser<>(
                "read-" + id, caption, chosen -> options = options.with(draft -> set.accept(draft, chosen)));
        chooser.show(Stream.concat(Stream.of(UNSTATED), Arrays.stream(stated)).toList(), now == null ? UNSTATED : now);
        return Controls.field(caption, chooser);
    }
}
