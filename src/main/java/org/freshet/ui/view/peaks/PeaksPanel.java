package org.freshet.ui.view.peaks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.freshet.estimate.Estimator;
import org.freshet.message.Numbers;
import org.freshet.presentation.peaks.PeakChoices;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.series.DaySpan;
import org.freshet.series.PeakCoverage;
import org.freshet.series.Unit;
import org.freshet.study.Study;
import org.freshet.threshold.ExcessFamily;
import org.freshet.threshold.Independence;
import org.freshet.threshold.Threshold;
import org.freshet.threshold.ThresholdCurve;
import org.freshet.threshold.ThresholdSettings;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.ChoicePanel;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.jspecify.annotations.Nullable;

/** The choices about peaks over a threshold. */
final class PeaksPanel extends ChoicePanel {
    private static final double KM2_A_SQUARE_MILE = 2.589988110336;

    private final Workspace workspace;
    private final Entry threshold = new Entry("peaks-threshold", "Threshold", "", this::setThreshold);
    private final Entry perYear = new Entry(
            "peaks-per-year",
            "Floods in an average year",
            "",
            text -> edit(draft -> draft.threshold = new Threshold.PerYear(Typed.number(text))));
    private final Chooser<Independence> rule =
            new Chooser<>("peaks-rule", "Rule of independence", chosen -> edit(draft -> draft.rule = chosen));
    private final Entry separation = new Entry(
            "peaks-separation",
            "Separation between floods in days",
            "7 for runs; none for a list",
            text -> edit(draft -> draft.separation = Typed.optional(text)));
    private final Entry area = new Entry("peaks-area", "Catchment area, which sets the separation", "", this::setArea);
    private final Entry rise = new Entry(
            "peaks-rise",
            "Time to rise in hours, which sets the separation",
            "",
            text -> separate(text, Independence::separationForTimeToRise));
    private final Chooser<ExcessFamily> family =
            new Chooser<>("peaks-distribution", "Distribution", chosen -> edit(draft -> draft.family = chosen));
    private final Chooser<Estimator> estimator =
            new Chooser<>("peaks-estimator", "Estimator", chosen -> edit(draft -> draft.estimator = chosen));
    private final Entry recurrences = new Entry(
            "peaks-recurrences",
            "Average recurrence intervals in years",
            "",
            text -> edit(draft -> draft.recurrences =
                    Typed.items(text).stream().map(Typed::number).toList()));
    private final Entry period = new Entry(
            "peaks-period",
            "First and last day that the list covers",
            "YYYY-MM-DD:YYYY-MM-DD",
            text -> cover(old -> old.withPeriod(text.isEmpty() ? null : DaySpan.parse(text))));
    private final Entry gaps = new Entry(
            "peaks-gaps",
            "First and last day of each gap",
            "none, or dates as above",
            text -> cover(old ->
                    old.withGaps(Typed.items(text).stream().map(DaySpan::parse).toList())));
    private final Entry completeAbove = new Entry(
            "peaks-complete-above",
            "Flow above which the list is complete",
            "just under the smallest",
            text -> cover(old -> old.withCompleteAbove(text.isEmpty() ? null : flow(text))));
    private final Label areaCaption = new Label();
    private final VBox ruleField = Controls.field("Independence", rule);
    private final VBox areaField = new VBox(2, areaCaption, area);
    private final VBox riseField = Controls.field("Or time to rise (hours)", rise);
    private final VBox estimatorField = Controls.field("Estimator", estimator);
    private final VBox list = new VBox(
            7,
            Controls.heading("The list of peaks"),
            Controls.field("Period", period),
            Controls.field("Gaps", gaps),
            Controls.field("Complete above", completeAbove));

    PeaksPanel(Workspace workspace) {
        super("peaks-panel");
        this.workspace = workspace;
        areaCaption.getStyleClass().add("caption");
        add(
                Controls.heading("Peaks"),
                Controls.row(Controls.field("Threshold", threshold), Controls.field("Floods a year", perYear)),
                ruleField,
                Controls.field("Separation (days)", separation),
                areaField,
                riseField,
                Controls.heading("Fit"),
                Controls.field("Distribution", family),
                estimatorField,
                Controls.field("Recurrence intervals (years)", recurrences),
                list);
        workspace.follow(this::show);
    }

    void edit(Consumer<ThresholdSettings.Draft> change) {
        workspace.edit(study -> study.with(
                PeakChoices.SECTION, study.settings(PeakChoices.SECTION).with(change)));
    }

    /** Fills in whichever of the threshold and the rate follows from the other; null blanks it. */
    void showDerived(@Nullable PeaksPresentation peaks) {
        ThresholdCurve curve = peaks == null ? null : peaks.result().curve();
        if (workspace.study().settings(PeakChoices.SECTION).flow() == null) {
            threshold.show(
                    curve == null
                            ? ""
                            : Numbers.significant(curve.threshold(), 6).replace(",", ""));
        } else {
            perYear.show(curve == null ? "" : Numbers.significant(curve.rate(), 3));
        }
    }

    private void show(Study study) {
        PeakChoices choices = study.settings(PeakChoices.SECTION);
        boolean listed = study.series().daily() == null;
        if (choices.flow() == null) {
            perYear.show(choices.perYear());
        } else {
            threshold.show(choices.flow());
        }
        rule.show(List.of(Independence.values()), choices.rule());
        separation.show(choices.separation());
        family.show(List.of(ExcessFamily.values()), choices.family());
        estimator.show(ThresholdSettings.ESTIMATORS, choices.estimator());
        recurrences.show(choices.recurrences().stream().map(Numbers::exact).collect(Collectors.joining(", ")));
        PeakCoverage coverage = study.series().coverage();
        period.show(Optional.ofNullable(coverage.period()).map(DaySpan::text).orElse(""));
        gaps.show(coverage.gaps().stream().map(DaySpan::text).collect(Collectors.joining(", ")));
        completeAbove.show(coverage.completeAbove());
        areaCaption.setText("Or catchment area (" + (inMiles() ? "mi²" : "km²") + ")");
        Controls.showIf(ruleField, !listed);
        Controls.showIf(areaField, !listed && choices.rule() == Independence.WRC);
        Controls.showIf(riseField, !listed && choices.rule() == Independence.FEH);
        Controls.showIf(estimatorField, choices.family() == ExcessFamily.PARETO);
        Controls.showIf(list, listed);
    }

    private void setThreshold(String text) {
        edit(draft ->
                draft.threshold = text.isEmpty() ? PeakChoices.USUAL.threshold() : new Threshold.AtFlow(flow(text)));
    }

    private void setArea(String text) {
        separate(text, size -> Independence.separationForArea(inMiles() ? size : size / KM2_A_SQUARE_MILE));
    }

    /** The study keeps only the separation, so the field that gave it is emptied. */
    private void separate(String text, DoubleUnaryOperator days) {
        if (!text.isEmpty()) {
            edit(draft -> draft.separation = days.applyAsDouble(Typed.number(text)));
            for (Entry source : List.of(area, rise)) {
                source.show(text);
                source.show("");
            }
        }
    }

    private boolean inMiles() {
        return workspace.study().series().unit().equals(Unit.CUBIC_FEET.id());
    }

    private double flow(String text) {
        return Typed.number(
                text,
                Arrays.stream(workspace.study().series().values()).average().orElse(Double.NaN));
    }

    private void cover(UnaryOperator<PeakCoverage> change) {
        workspace.edit(study -> study.withSeries(
                study.series().withCoverage(change.apply(study.series().coverage()))));
    }
}
