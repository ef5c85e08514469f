package org.freshet.ui.view.controls;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** A text field that is applied on Enter or on leaving it. A refused entry turns red, says why and stays as typed. */
public final class Entry extends VBox {
    private final TextField field = new TextField();
    private final Label problem = Controls.hint("");
    private final Consumer<String> apply;
    private String applied = "";

    /** {@code apply} refuses the text by throwing a {@link Refusal}. */
    public Entry(String id, String accessibleText, String prompt, Consumer<String> apply) {
        this.apply = apply;
        field.setId(id);
        field.setAccessibleText(accessibleText);
        field.setPromptText(prompt);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, had, has) -> {
            if (!has) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        problem.getStyleClass().add("problem");
        getChildren().addAll(field, problem);
        showProblem("");
    }

    /** Shows the value in force. What is being typed is disturbed only if that value has changed. */
    public void show(String text) {
        if (!text.equals(applied)) {
            applied = text;
            field.setText(text);
            showProblem("");
        }
    }

    /** Shows a number, or nothing. */
    public void show(@Nullable Double number) {
        show(number == null ? "" : Numbers.exact(number));
    }

    /** Escape drops what was typed. With nothing typed, undo and redo are the window's and not the field's. */
    private void onKey(KeyEvent key) {
        boolean typed = !field.getText().strip().equals(applied);
        if (typed && key.getCode() == KeyCode.ESCAPE) {
            field.setText(applied);
            showProblem("");
            key.consume();
        } else if (!typed && key.isShortcutDown() && (key.getCode() == KeyCode.Z || key.getCode() == KeyCode.Y)) {
            fireEvent(key.copyFor(this, this));
            key.consume();
        }
    }

    /** Applies what has been typed. */
    public void commit() {
        String text = field.getText().strip();
        try {
            if (!text.equals(applied)) {
                apply.accept(text);
            }
            showProblem("");
        } catch (Refusal refusal) {
            showProblem(Refusal.explain(refusal));
        }
    }

    private void showProblem(String message) {
        problem.setText(message);
        Controls.showIf(problem, !message.isEmpty());
        field.setAccessibleHelp(message);
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !message.isEmpty());
    }
}
