package org.freshet.ui.view.mixed;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.mixed.Verdict;
import org.freshet.presentation.mixed.MixedTables;
import org.freshet.ui.model.GridColumn;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.record.RecordGrid;

/** What the shape and the dates of a record show, and buttons that take the next step. */
final class MixedVerdictPane extends VBox {
    private final Shell shell;
    private final Runnable showCauses;
    private final Label verdict = new Label();
    private final Label pValues = Controls.hint("");
    private final Label explanation = Controls.paragraph("");
    private final Label nextStep = Controls.paragraph("");
    private final Notes warnings = new Notes("Warnings on this record");
    private final FlowPane buttons = new FlowPane(8, 4);
    private final Button take = new Button();
    private final Button twoComponents =
            Controls.button("mixed-tcev", "Fit two components", () -> fit(Method.of(Family.TCEV)));
    private final Button twoPopulations = Controls.button("mixed-two", "Fit two populations", this::fitTwoPopulations);
    private final Button dates = Controls.button("mixed-dates", "Enter dates", this::enterDates);
    private final Button oneCurve = Controls.button(
            "mixed-one-curve", "Design from one distribution", () -> change(mixed -> mixed.withDesignCurve(false)));
    private final Button select = new Button();

    MixedVerdictPane(Shell shell, Runnable showCauses) {
        super(5);
        this.shell = shell;
        this.showCauses = showCauses;
        setId("mixed-findings");
        setPadding(new Insets(8, 12, 8, 12));
        verdict.setId("mixed-verdict");
        verdict.getStyleClass().add(Styles.TITLE_4);
        verdict.setMinWidth(USE_PREF_SIZE);
        nextStep.getStyleClass().add(Styles.TEXT_BOLD);
        take.setId("mixed-next");
        take.getStyleClass().add(Styles.ACCENT);
        select.setId("mixed-select");
        HBox heading = new HBox(12, verdict, pValues);
        heading.setAlignment(Pos.BASELINE_LEFT);
        buttons.getChildren().addAll(take, oneCurve, twoComponents, twoPopulations, dates, select);
        VBox.setVgrow(warnings, Priority.ALWAYS);
        getChildren().addAll(heading, explanation, nextStep, buttons, warnings);
    }

    /** Beside the table of the causes it is {@code brief}, and leaves the evidence to the papers. */
    void show(MixedResult result, boolean brief) {
        MixedEvidence evidence = result.evidence();
        MixedSettings settings = result.settings();
        boolean divided = MixedAnalysis.hasCauses(result.series(), settings);
        boolean shapeAlone = !divided && !evidence.seasonal() && evidence.verdict() != Verdict.ONE_POPULATION;
        verdict.setText(evidence.finding());
        pValues.setText(MixedTables.pValues(evidence));
        explanation.setText(evidence.explanation());
        nextStep.setText(
                settings.designCurve() ? "The combined curve is the design curve of this study." : evidence.nextStep());
        take.setAccessibleHelp(verdict.getText() + ". " + evidence.explanation() + " " + nextStep.getText());
        if (settings.designCurve()) {
            offer("Go to the curve", () -> shell.page().set(Page.CURVE));
        } else if (divided || evidence.seasonal()) {
            boolean seasons = !divided
                    || (!settings.combinesCauses() && !settings.seasons().isEmpty());
            offer("Design from these " + (seasons ? "seasons" : "causes"), () -> {
                change(mixed -> MixedView.withCauses(result, mixed).withDesignCurve(true));
                showCauses.run();
            });
        } else {
            offer("Compare distributions", () -> shell.page().set(Page.COMPARE));
        }
        select.setText("Select the " + Numbers.count(result.aboveBreak().size(), "flood") + " above "
                + Numbers.flow(result.breakFlow()));
        select.setOnAction(event -> selectAboveBreak(result));
        Stream.of(pValues, explanation, select).forEach(part -> Controls.showIf(part, !brief));
        Controls.showIf(oneCurve, settings.designCurve());
        Controls.showIf(twoComponents, shapeAlone);
        Controls.showIf(twoPopulations, shapeAlone);
        Controls.showIf(
                dates, !brief && result.seasons().isEmpty() && result.series().daily() == null);
        warnings.clear();
        result.warnings().stream()
                .sorted(Comparator.comparing(warning -> !warning.prominent()))
                .forEach(warnings::warn);
        warnings.setMaxHeight(brief ? Double.MAX_VALUE : 56);
        Controls.showIf(warnings, !result.warnings().isEmpty());
    }

    void selectAboveBreak(MixedResult result) {
        shell.workspace()
                .selection()
                .set(result.aboveBreak().stream().map(PlottedPoint::index).collect(Collectors.toUnmodifiableSet()));
    }

    private void offer(String text, Runnable action) {
        take.setText(text);
        take.setOnAction(event -> action.run());
    }

    private void change(UnaryOperator<MixedSettings> change) {
        shell.workspace().edit(study -> study.withMixed(change.apply(study.mixed())));
    }

    private void enterDates() {
        if (shell.stage().getScene().lookup("#grid") instanceof RecordGrid grid) {
            grid.requestFocus();
            grid.goTo(0, GridColumn.DATE);
        }
    }

    private void fitTwoPopulations() {
        Double bound = shell.workspace().study().mixed().bound();
        fit(Method.of(Family.TWO_POPULATION)
                .withBound(bound == null ? BoundChoice.USUAL : new BoundChoice.Fixed(bound)));
    }

    private void fit(Method method) {
        shell.workspace()
                .edit(study ->
                        study.withFit(study.fit().withFamily(method.family()).withMethod(method)));
        shell.page().set(Page.CURVE);
    }
}
