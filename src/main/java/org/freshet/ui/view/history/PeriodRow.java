package org.freshet.ui.view.history;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.Unit;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Controls;
import org.jspecify.annotations.Nullable;

/** One perception period as a sentence with three blanks. A refused one says why and stays as typed. */
final class PeriodRow extends VBox {
    private final TextField first;
    private final TextField last;
    private final TextField threshold;
    private final Label ending = new Label();
    private final Label problem = Controls.hint("");
    private final HBox sentence = new HBox(6);
    private final Consumer<PerceptionPeriod> apply;
    private @Nullable PerceptionPeriod shown;
    private double largestFlood;

    /** Enter applies the period; {@code apply} refuses it by throwing a {@link Refusal}. */
    PeriodRow(String id, Consumer<PerceptionPeriod> apply) {
        this.apply = apply;
        first = blank(id + "-first", "First year of the period", "From", 54);
        last = blank(id + "-last", "Last year of the period", "To", 54);
        threshold = blank(id + "-threshold", "Smallest flood that would have been noticed", "Flow", 72);
        setId(id);
        sentence.setAlignment(Pos.CENTER_LEFT);
        sentence.getChildren().addAll(first, new Label("–"), last, new Label("any flood above"), threshold, ending);
        problem.getStyleClass().add("problem");
        getChildren().addAll(sentence, problem);
        showProblem("");
    }

    /** Ends the sentence with a button. */
    Button button(String name, String text, Runnable action) {
        Button button = Controls.button(getId() + "-" + name, text, action);
        button.setMinWidth(76);
        sentence.getChildren().add(button);
        return button;
    }

    /** Also applies a change when the focus leaves the row, as suits a period already in force. */
    void applyOnLeaving() {
        focusWithinProperty().addListener((property, had, has) -> {
            if (!has && getScene() != null) {
                commit();
            }
        });
    }

    /** Shows a period of this record. What is being typed is disturbed only if the period has changed. */
    void show(@Nullable PerceptionPeriod period, AnnualSeries series) {
        largestFlood = series.observations().stream()
                .mapToDouble(Observation::value)
                .max()
                .orElse(Double.NaN);
        ending.setText((Unit.display(series.unit()) + " would have been noticed").strip());
        if (!Objects.equals(period, shown)) {
            shown = period;
            fill();
        }
    }

    void takeFocus() {
        first.requestFocus();
    }

    /** Applies what is typed. */
    void commit() {
        try {
            apply.accept(typed());
            fill();
        } catch (Refusal refusal) {
            showProblem(Refusal.explain(refusal));
        }
    }

    private PerceptionPeriod typed() {
        if (Stream.of(first, last, threshold).anyMatch(field -> field.getText().isBlank())) {
            throw new Refusal("Enter the first year, the last year and the threshold.");
        }
        return new PerceptionPeriod(
                Typed.whole(first.getText()),
                Typed.whole(last.getText()),
                Typed.number(threshold.getText(), largestFlood));
    }

    private void fill() {
        first.setText(shown == null ? "" : String.valueOf(shown.firstYear()));
        last.setText(shown == null ? "" : String.valueOf(shown.lastYear()));
        threshold.setText(shown == null ? "" : Numbers.exact(shown.threshold()));
        showProblem("");
    }

    private void showProblem(String message) {
        problem.setText(message);
        Controls.showIf(problem, !message.isEmpty());
        for (TextField field : List.of(first, last, threshold)) {
            field.setAccessibleHelp(message);
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !message.isEmpty());
        }
    }

    private TextField blank(String id, String accessibleText, String prompt, double width) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(accessibleText);
        field.setPromptText(prompt);
        field.setPrefWidth(width);
        field.setOnAction(event -> commit());
        return field;
    }
}
