package org.freshet.ui.view.curve;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.ComparedFit;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.MixedSettings;
import org.freshet.bayes.ShapePrior;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.export.Table;
import org.freshet.graphical.EyeLine;
import org.freshet.message.Named;
import org.freshet.message.Progress;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.curve.BayesPresentation;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.curve.FitTables;
import org.freshet.presentation.curve.FrequencyFigure;
import org.freshet.presentation.curve.Practice;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.PracticeMemory;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.FirstPaint;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** The main view: the paper, the quantile table with the warnings beside it, and the fitting panel. */
public final class CurveView extends AnalysisView<CurveView.Shown> {
    private static final double TABLE_SHARE = 0.66;
    private static final Duration NOTICE_DELAY = Duration.ofMillis(120);
    private static final double LARGEST_TABLE_SHARE = 0.75;
    /** In less width the notes go under the table, so that its limits stay in view. */
    private static final double NARROW = 540;
    /** Room for the nine usual return periods. The paper gets whatever else the window has. */
    private static final double FOOT_HEIGHT = 210;

    private final CheckBox showShape = Controls.tick("show-shape", "Plot the prior and posterior", on -> refresh());
    private final TablePane quantiles = new TablePane();
    private final Notes notes = new Notes("Warnings and remarks on this fit");
    private final SplitPane foot = new SplitPane(quantiles, notes);
    private final Calculation<List<Warning>> screening;
    private List<Warning> notices = List.of();
    private @Nullable AnnualSeries screened;
    private boolean rejected;
    private MixedSettings screenedWith = MixedSettings.USUAL;

    record Shown(FitResult fit, Figure figure, Table quantiles, List<String> remarks) {}

    public CurveView(Shell shell) {
        super(shell);
        Workspace workspace = shell.workspace();
        screening = new Calculation<>(
                workspace, this::showNotices, why -> showNotices(List.of(why.about("The record was not checked"))));
        plot.setId("plot");

        plot.setOnDrag(this::moveLine);
        quantiles.setId("quantiles");
        quantiles.spare("Probability", "Chance", "Risk", "Flat prior", "One population");
        notes.setId("fit-notes");
        foot.setDividerPositions(TABLE_SHARE);
        notes.setMinWidth(150);
        foot.setMinHeight(70);
        foot.widthProperty().addListener((property, before, now) -> {
            Orientation suited = now.doubleValue() < NARROW ? Orientation.VERTICAL : Orientation.HORIZONTAL;
            if (before.doubleValue() == 0 || suited != foot.getOrientation()) {
                foot.setOrientation(suited);
                suitColumns();
            }
        });
        Region below = FirstPaint.holding(shell.stage(), foot);
        SplitPane halves = new SplitPane(plot, below);
        halves.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(below, false);
        halves.heightProperty().addListener((property, before, now) -> {
            if (before.doubleValue() == 0) {
                halves.setDividerPositions(Math.max(0.5, 1 - FOOT_HEIGHT / now.doubleValue()));
            }
        });
        setCenter(results(halves));
        setRight(FirstPaint.holding(
                shell.stage(), new FitPanel(workspace, current().map(shown -> shown.map(Shown::fit)), showShape)));
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit(), study.mixed(), showShape.isSelected());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        boolean shape = showShape.isSelected();
        // It keeps the place of the warning that is likely to follow, so that the paper does not jump at each edit.
        List<Warning> awaited = rejected
                ? List.of(new Warning("untested", "The last fit was rejected. This one is being tested.", true))
                : List.of();
        return (progress, interim) -> {
            FitResult first = MixedPresentation.designCurve(study)
                    .orElseGet(() -> FrequencyAnalysis.first(study.series(), study.fit()));
            Figure figure = figure(first, shape);
            interim.accept(
                    new Shown(first, figure.withWarnings(awaited), FitTables.firstQuantiles(first), first.remarks()));
            BayesFit bayes = first.details().bayes();
            FitResult refined =
                    bayes == null || bayes.isFinal() ? first : FrequencyAnalysis.of(study.series(), study.fit());
            FitResult fit = FrequencyAnalysis.tested(refined);
            boolean same = fit.fit().equals(first.fit()) && fit.warnings().equals(first.warnings());
            return new Shown(
                    fit,
                    same ? figure : figure(fit, shape),
                    FitTables.quantiles(fit),
                    new FitPresentation(fit).remarks());
        };
    }

    private static Figure figure(FitResult fit, boolean shape) {
        return BayesPresentation.of(fit)
                .filter(bayes -> shape)
                .flatMap(BayesPresentation::shapeFigure)
                .orElseGet(new FitPresentation(fit)::figure);
    }

    @Override
    protected void show(Shown shown) {
        AnnualSeries series = shown.fit().series();
        plot.show(
                shown.figure(),
                screened != null
                        && screened.name().equals(series.name())
                        && screened.unit().equals(series.unit()));
        showQuantiles(shown.quantiles());
        rejected = working() ? rejected : shown.fit().goodness().pValue() < ComparedFit.LEVEL;
        MixedSettings mixed = shell.workspace().study().mixed();
        if (!series.equals(screened) || !mixed.equals(screenedWith)) {
            screened = series;
            screenedWith = mixed;
            notices = List.of();
            Study study = Study.of(series).withFit(shown.fit().settings()).withMixed(mixed);
            screening.start((progress, interim) -> {
                // The painter needs the cores first, and a run of edits only the last one's notices.
                LockSupport.parkNanos(NOTICE_DELAY.toNanos());
                Progress.stopIfCancelled();
                return Analyses.notices(study);
            });
        }
        showNotes(shown);
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return new FitPresentation(shown.fit()).tables();
    }

    @Override
    public void apply(Remedy remedy) {
        String value = remedy.value();
        if (value.isEmpty()) {
            Controls.focus(shell.stage().getScene(), remedy.setting() == Setting.SKEW ? "skew-source" : "bound");
            return;
        }
        if (remedy.setting() == Setting.PRACTICE) {
            PracticeMemory.choose(shell.workspace(), Named.byId(Practice.values(), value));
            return;
        }
        shell.workspace()
                .edit(study -> study.withFit(
                        switch (remedy.setting()) {
                            case DISTRIBUTION -> study.fit().withFamily(Named.byId(Family.values(), value));
                            case ESTIMATOR -> study.fit().withEstimator(Named.byId(Estimator.values(), value));
                            case BOUND ->
                                study.fit().with(draft -> draft.method = draft.method.withBound(Typed.bound(value)));
                            case SHAPE_PRIOR ->
                                (value.equals(ShapePrior.FLAT.text())
                                                ? study.fit()
                                                : study.fit()
                                                        .withFamily(Family.GEV)
                                                        .withEstimator(Estimator.BAYES))
                                        .with(draft -> draft.shapePrior = ShapePrior.parse(value));
                            case LOW_OUTLIERS ->
                                study.fit().with(draft -> draft.lowOutliers = LowOutlierRule.MULTIPLE_GRUBBS_BECK);
                            default -> throw new IllegalArgumentException(remedy.toString());
                        }));
    }

    /** A change of columns moves the divider to suit them; otherwise it stays where the user put it. */
    private void showQuantiles(Table table) {
        int before = quantiles.getColumns().size();
        quantiles.show(table);
        if (quantiles.getColumns().size() != before) {
            suitColumns();
        }
    }

    private void suitColumns() {
        if (foot.getOrientation() == Orientation.VERTICAL) {
            foot.setDividerPositions(TABLE_SHARE);
        } else if (foot.getWidth() > 0) {
            double share = (quantiles.neededWidth() + 4) / foot.getWidth();
            foot.setDividerPositions(Math.max(TABLE_SHARE, Math.min(LARGEST_TABLE_SHARE, share)));
        }
    }

    private void showNotices(List<Warning> found) {
        notices = found;
        current().get().ifPresent(shown -> showNotes(shown));
    }

    private void showNotes(Shown shown) {
        FitResult fit = shown.fit();
        notes.clear();
        fit.warnings().forEach(notes::warn);
        Set<String> said = new HashSet<>();
        notices.stream().filter(notice -> said.add(notice.message())).forEach(notes::notice);
        offerOfPractice(fit).ifPresent(notes::notice);
        shown.remarks().forEach(notes::remark);
        if (fit.warnings().isEmpty() && notices.isEmpty() && shown.remarks().isEmpty()) {
            notes.remark(working() || screening.running().get() ? "Checking the record…" : "No warnings.");
        }
    }

    private static Optional<Warning> offerOfPractice(FitResult fit) {
        AnnualSeries series = fit.series();
        boolean usgsPeaks = series.provenance().format().startsWith("usgs")
                && series.daily() == null
                && series.extreme() == Extreme.FLOOD
                && series.kind() == QuantityKind.FLOW;
        return usgsPeaks && Practice.CLASSIC.governs(fit.settings(), series)
                ? Optional.of(new Warning("usgs-peaks", "In the United States, USGS peaks are fitted by Bulletin 17C.")
                        .mendedBy(new Remedy("Use the United States practice", Setting.PRACTICE, Practice.US.id())))
                : Optional.empty();
    }

    private void moveLine(ChartPane.Drag drag) {
        shell.workspace()
                .drag(
                        study -> study.withFit(study.fit().with(draft -> draft.eyeLine = moved(draft.eyeLine, drag))),
                        drag.finished());
    }

    /** The line with one handle moved, unless that would tip it the wrong way. */
    private static @Nullable EyeLine moved(@Nullable EyeLine line, ChartPane.Drag drag) {
        if (line == null) {
            return null;
        }
        EyeLine.Handle handle = new EyeLine.Handle(drag.x(), drag.y());
        EyeLine moved = drag.name().equals(FrequencyFigure.FIRST_HANDLE)
                ? new EyeLine(line.ruling(), handle, line.second())
                : new EyeLine(line.ruling(), line.first(), handle);
        return moved.rises() ? moved : line;
    }
}
