package org.freshet.ui.view.curve;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import org.freshet.analysis.FitResult;
import org.freshet.bulletin17c.LowOutlierRule;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.export.Table;
import org.freshet.graphical.EyeLine;
import org.freshet.message.Named;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.curve.FitTables;
import org.freshet.presentation.curve.FrequencyFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** The main view: the paper, the quantile table with the warnings beside it, and the fitting panel. */
public final class CurveView extends AnalysisView<CurveView.Shown> {
    private static final double TABLE_SHARE = 0.66;
    private static final double LARGEST_TABLE_SHARE = 0.75;
    /** Room for the nine usual return periods. The paper gets whatever else the window has. */
    private static final double FOOT_HEIGHT = 210;

    private final TablePane quantiles = new TablePane();
    private final Notes notes = new Notes("Warnings and remarks on this fit");
    private final SplitPane foot = new SplitPane(quantiles, notes);
    private final Calculation<List<Warning>> screening;
    private List<Warning> notices = List.of();
    private @Nullable AnnualSeries screened;

    record Shown(FitResult fit, Figure figure, Table quantiles) {}

    public CurveView(Shell shell) {
        super(shell);
        Workspace workspace = shell.workspace();
        screening = new Calculation<>(
                workspace, this::showNotices, why -> showNotices(List.of(why.about("The record was not checked"))));
        plot.setId("plot");

        plot.setOnDrag(this::moveLine);
        quantiles.setId("quantiles");
        notes.setId("fit-notes");
        foot.setDividerPositions(TABLE_SHARE);
        notes.setMinWidth(150);
        foot.setMinHeight(70);
        SplitPane halves = new SplitPane(plot, foot);
        halves.setOrientation(Orientation.VERTICAL);
        SplitPane.setResizableWithParent(foot, false);
        halves.heightProperty().addListener((property, before, now) -> {
            if (before.doubleValue() == 0) {
                halves.setDividerPositions(Math.max(0.5, 1 - FOOT_HEIGHT / now.doubleValue()));
            }
        });
        setCenter(results(halves));
        setRight(new FitPanel(workspace, current().map(shown -> shown.map(Shown::fit))));
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        return (progress, interim) -> {
            FitPresentation fit = FitPresentation.of(study);
            return new Shown(fit.result(), fit.figure(), FitTables.quantiles(fit.result()));
        };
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
        if (!series.equals(screened)) {
            screened = series;
            notices = List.of();
            Study study = Study.of(series).withFit(shown.fit().settings());
            screening.start((progress, interim) -> Analyses.notices(study));
        }
        showNotes(shown.fit());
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
        shell.workspace()
                .edit(study -> study.withFit(
                        switch (remedy.setting()) {
                            case DISTRIBUTION -> study.fit().withFamily(Named.byId(Family.values(), value));
                            case ESTIMATOR -> study.fit().withEstimator(Named.byId(Estimator.values(), value));
                            case BOUND ->
                                study.fit().with(draft -> draft.method = draft.method.withBound(Typed.bound(value)));
                            case LOW_OUTLIERS ->
                                study.fit().with(draft -> draft.lowOutliers = LowOutlierRule.MULTIPLE_GRUBBS_BECK);
                            default -> throw new IllegalArgumentException(remedy.toString());
                        }));
    }

    /** A change of columns moves the divider to suit them; otherwise it stays where the user put it. */
    private void showQuantiles(Table table) {
        int before = quantiles.getColumns().size();
        quantiles.show(table);
        if (quantiles.getColumns().size() != before && foot.getWidth() > 0) {
            double share = (quantiles.neededWidth() + 4) / foot.getWidth();
            foot.setDividerPositions(Math.max(TABLE_SHARE, Math.min(LARGEST_TABLE_SHARE, share)));
        }
    }

    private void showNotices(List<Warning> found) {
        notices = found;
        current().get().ifPresent(shown -> showNotes(shown.fit()));
    }

    private void showNotes(FitResult fit) {
        notes.clear();
        fit.warnings().forEach(notes::warn);
        notices.forEach(notes::notice);
        fit.remarks().forEach(notes::remark);
        if (fit.warnings().isEmpty() && notices.isEmpty() && fit.remarks().isEmpty()) {
            notes.remark(screening.running().get() ? "Checking the record…" : "No warnings.");
        }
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
