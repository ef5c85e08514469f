package org.freshet.ui.view.controls;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.event.ActionEvent;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.ui.view.Shell;

/** A dialog of a few fields whose answer follows every keystroke. It leaves the window free, to be read beside it. */
public final class Calculator {
    /** The styles of the calculators and of the Drought runs view. */
    public static final String STYLES = Objects.requireNonNull(Calculator.class.getResource("/org/freshet/ui/runs.css"))
            .toExternalForm();

    private static final double WIDTH = 500;
    /** Room for the longest sentence, so that the dialog keeps its size. */
    private static final double SENTENCE_HEIGHT = 52;

    private final Supplier<Answer> work;
    private final Label figure = new Label();
    private final Label sentence = Controls.paragraph("");

    /** The figure sought, and a sentence that explains it. */
    public record Answer(String figure, String sentence) {}

    /** {@code work} finds the answer from the fields, or throws a {@link Refusal}. */
    public Calculator(Supplier<Answer> work) {
        this.work = work;
    }

    /** Makes a field feed the answer, and puts it under its caption. */
    public VBox input(String id, String caption, TextField field) {
        field.setId(id);
        field.setAccessibleText(caption);
        field.textProperty().addListener((property, before, after) -> recalculate());
        return Controls.field(caption, field);
    }

    /** Reads a field, and names it in any refusal. */
    public static <T> T read(TextField field, Function<String, T> reader) {
        try {
            return reader.apply(field.getText());
        } catch (Refusal refusal) {
            throw new Refusal(field.getAccessibleText() + ": " + Refusal.explain(refusal), refusal);
        }
    }

    public void show(Shell shell, String title, String caveat, Node... inputs) {
        figure.setId("calculator-figure");
        figure.getStyleClass().add(Styles.TITLE_2);
        sentence.setId("calculator-sentence");
        sentence.setMinHeight(SENTENCE_HEIGHT);
        sentence.setAlignment(Pos.TOP_LEFT);
        VBox answer = new VBox(4, figure, sentence);
        answer.getStyleClass().add("calculator-answer");
        answer.setFocusTraversable(true);
        answer.accessibleTextProperty().bind(sentence.textProperty());
        VBox content = new VBox(10, inputs);
        content.getChildren().addAll(answer, Controls.hint(caveat));
        content.setPrefWidth(WIDTH);
        content.setId("calculator");

        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), title);
        dialog.initModality(Modality.NONE);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.LEFT);
        dialog.getDialogPane().getStylesheets().add(STYLES);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(copy, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(copy).addEventFilter(ActionEvent.ACTION, event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, sentence.getText()));
            event.consume();
        });
        recalculate();
        dialog.show();
        content.lookup(".text-field").requestFocus();
    }

    public void recalculate() {
        try {
            display(work.get(), false);
        } catch (Refusal refusal) {
            display(new Answer(Numbers.NONE, Refusal.explain(refusal)), true);
        }
    }

    private void display(Answer answer, boolean refused) {
        figure.setText(answer.figure());
        sentence.setText(answer.sentence());
        sentence.pseudoClassStateChanged(Styles.STATE_DANGER, refused);
    }
}
