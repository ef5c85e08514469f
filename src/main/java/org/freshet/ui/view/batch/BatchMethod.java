package org.freshet.ui.view.batch;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.BandKind;
import org.freshet.message.Numbers;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.curve.FitSection;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.curve.MethodSection;

/** The part of the batch dialog that says what is done with each record. It starts from the window's own fit. */
final class BatchMethod extends VBox {
    /** Holds the choices, so that the fitting panel's own controls can edit them without touching the open study. */
    private final Workspace choices = new Workspace();

    private final TextField periods = new TextField();
    private final TextField level = new TextField();
    private Analysis<?> analysis = FitPresentation.ANALYSIS;

    BatchMethod(Study open) {
        super(8);
        choices.open(Study.of(AnnualSeries.of(open.series().extreme())).withFit(open.fit()), null);
        Chooser<Extreme> extreme = new Chooser<>(
                "batch-extreme",
                "Floods or low flows",
                chosen -> choices.open(Study.of(AnnualSeries.of(chosen)), null));
        Chooser<BandKind> band =
                new Chooser<>("batch-band", "Confidence band", chosen -> choices.editFit(draft -> draft.band = chosen));
        choices.follow(study -> {
            extreme.show(List.of(Extreme.values()), study.series().extreme());
            band.show(List.of(BandKind.values()), study.fit().bandOrUsual());
        });
        periods.setId("batch-periods");
        periods.setText(open.fit().returnPeriods().stream().map(Numbers::exact).collect(Collectors.joining(", ")));
        level.setText(Numbers.percent(open.fit().confidence()).replace("%", ""));
        MethodSection method = new MethodSection(choices);
        method.setSpacing(8);
        VBox fit = new VBox(
                8,
                method,
                Controls.row(Controls.field("Band", band), Controls.field("Level %", level)),
                Controls.field("Return periods", periods));
        Chooser<Analysis<?>> subjects = new Chooser<>("batch-subject", "What to find", chosen -> {
            analysis = chosen;
            Controls.showIf(fit, fits());
        });
        subjects.show(Analyses.ALL, analysis);
        getChildren().addAll(Controls.row(Controls.field("Find", subjects), Controls.field("Of", extreme)), fit);
    }

    Analysis<?> analysis() {
        return analysis;
    }

    /** Whether the method and the band bear on the analysis chosen. */
    boolean fits() {
        return analysis.sections().contains(FitSection.SECTION);
    }

    Extreme extreme() {
        return choices.study().series().extreme();
    }

    /** What is entered, or a refusal. */
    FitSettings settings() {
        return choices.study().fit().with(draft -> {
            draft.returnPeriods =
                    Typed.items(periods.getText()).stream().map(Typed::number).toList();
            draft.confidence = BigDecimal.valueOf(Typed.number(level.getText()))
                    .movePointLeft(2)
                    .doubleValue();
        });
    }

    /** Gives a record these settings. Those that belong to one river, such as a title, stay the record's own. */
    static UnaryOperator<Study> applying(FitSettings chosen) {
        return study ->
                study.withFit(study.fit().withFamily(chosen.method().family()).with(draft -> {
                    draft.method = chosen.method();
                    draft.lowOutliers = chosen.lowOutliers();
                    draft.skewWeighting = chosen.skewWeighting();
                    draft.shapePrior = chosen.shapePrior();
                    draft.band = chosen.band();
                    draft.confidence = chosen.confidence();
                    draft.returnPeriods = chosen.returnPeriods();
                    draft.positions = chosen.positions();
                    draft.seed = chosen.seed();
                }));
    }
}
