package org.freshet.ui.view.mixed;

import atlantafx.base.theme.Styles;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Figures;
import org.freshet.mixed.Verdict;
import org.freshet.ui.view.Page;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.jspecify.annotations.Nullable;

/** The verdict on a record, what it means, and a button that takes the next step. */
final class MixedVerdictPane extends VBox {
    private final Shell shell;
    private final Label verdict = new Label();
    private final Label pValues = Controls.hint("");
    private final Label explanation = Controls.paragraph("");
    private final Label nextStep = Controls.paragraph("");
    private final Notes warnings = new Notes("Warnings on this record");
    private final Button take = new Button();
    private final Button select = new Button();

    MixedVerdictPane(Shell shell) {
        super(5);
        this.shell = shell;
        setId("mixed-findings");
        setPadding(new Insets(8, 12, 8, 12));

        verdict.setId("mixed-verdict");
        verdict.getStyleClass().add(Styles.TITLE_4);
        verdict.setMinWidth(USE_PREF_SIZE);
        nextStep.getStyleClass().add(Styles.TEXT_BOLD);
        take.setId("mixed-next");
        take.getStyleClass().add(Styles.ACCENT);
        select.setId("mixed-select");
        warnings.setMaxHeight(56);
        HBox heading = new HBox(12, verdict, pValues);
        heading.setAlignment(Pos.BASELINE_LEFT);
        getChildren().addAll(heading, explanation, nextStep, new HBox(8, take, select), warnings);
    }

    void show(MixedResult result) {
        MixedEvidence evidence = result.evidence();
        verdict.setText(evidence.verdict().title());
        pValues.setText(evidence.pValues());
        explanation.setText(evidence.explanation());
        nextStep.setText(evidence.nextStep());
        take.setAccessibleHelp(verdict.getText() + ". " + evidence.explanation() + " " + evidence.nextStep());
        if (evidence.verdict() == Verdict.ONE_POPULATION) {
            take.setText("Compare distributions");
            take.setOnAction(event -> shell.page().set(Page.COMPARE));
        } else {
            take.setText("Fit two populations");
            take.setOnAction(event -> fitTwoPopulations(result.settings().bound()));
        }
        select.setText("Select the " + Figures.count(result.aboveBreak().size(), "flood") + " above "
                + Figures.flow(result.breakFlow()));
        select.setOnAction(event -> selectAboveBreak(result));
        warnings.clear();
        result.warnings().forEach(warnings::warn);
        Controls.showIf(warnings, !result.warnings().isEmpty());
    }

    void selectAboveBreak(MixedResult result) {
        shell.workspace()
                .selection()
                .set(result.aboveBreak().stream().map(PlottedPoint::index).collect(Collectors.toUnmodifiableSet()));
    }

    private void fitTwoPopulations(@Nullable Double bound) {
        BoundChoice choice = bound == null ? BoundChoice.USUAL : new BoundChoice.Fixed(bound);
        Method method = Method.of(Family.TWO_POPULATION).withBound(choice);
        shell.workspace()
                .edit(study ->
                        study.withFit(study.fit().withFamily(method.family()).with(draft -> draft.method = method)));
        shell.page().set(Page.CURVE);
    }
}
