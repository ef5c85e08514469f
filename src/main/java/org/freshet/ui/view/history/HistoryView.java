package org.freshet.ui.view.history;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.HistoricalFloods;
import org.freshet.analysis.Quantile;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.MethodInput;
import org.freshet.export.Table;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.record.HistoryFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.Unit;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;

/** The record in time over the editor of its perception periods, and what Bulletin 17C makes of them. */
public final class HistoryView extends AnalysisView<HistoryView.Shown> {
    private static final double DESIGN_PERIOD = 100;

    private final Notes notes = new Notes("What Bulletin 17C makes of the history");

    /** The figure stands even when the fit is refused, since it is what helps to mend the periods. */
    record Shown(Figure figure, Table periods, List<Warning> warnings, List<String> remarks, boolean inUse) {}

    public HistoryView(Shell shell) {
        super(shell);
        plot.setId("history-plot");

        notes.setId("history-notes");
        notes.setPrefHeight(78);
        notes.setPadding(new Insets(2, 0, 0, 8));
        setCenter(results(new BorderPane(plot, null, null, notes, null)));
        ScrollPane editor = new ScrollPane(new PeriodEditor(shell.workspace()));
        editor.setFitToWidth(true);
        editor.maxHeightProperty().bind(heightProperty().multiply(0.36));
        editor.setMinHeight(0);
        shell.workspace().follow(study -> Controls.showIf(editor, study.series().extreme() == Extreme.FLOOD));
        setBottom(editor);
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        AnnualSeries series = study.series();
        if (series.extreme() != Extreme.FLOOD) {
            throw new Refusal("Historical floods are for a record of floods, and this one holds low flows.");
        }
        boolean inUse = study.fit().method().takes(MethodInput.HISTORY);
        return (progress, interim) -> {
            List<PerceptionPeriod> proposed = HistoricalFloods.proposedPeriods(series);
            Figure figure = HistoryFigure.of(series, proposed);
            List<Warning> warnings = new ArrayList<>();
            List<String> remarks = new ArrayList<>();
            if (proposed.isEmpty()) {
                describeFit(series, study.fit().withEstimator(Estimator.EMA), warnings, remarks);
            } else {
                warnings.add(new Warning(
                        "no-period",
                        "Bulletin 17C cannot use a historic flood until it has a period."
                                + " Confirm or correct the proposal below, or leave the flood out in the grid."));
            }
            return new Shown(figure, table(series), warnings, remarks, inUse);
        };
    }

    @Override
    protected void show(Shown shown) {
        plot.show(shown.figure());
        notes.clear();
        if (!shown.inUse()) {
            notes.notice(new Warning(
                            "history-not-used",
                            "The curve now chosen ignores history. Bulletin 17C and Bayesian fits use it.")
                    .mendedBy(new Remedy("Fit by Bulletin 17C", Setting.ESTIMATOR, Estimator.EMA.id())));
        }
        shown.warnings().forEach(notes::warn);
        shown.remarks().forEach(notes::remark);
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return List.of(shown.periods());
    }

    private static void describeFit(
            AnnualSeries series, FitSettings settings, List<Warning> warnings, List<String> remarks) {
        try {
            FitResult fit =
                    FrequencyAnalysis.of(series, settings.with(draft -> draft.returnPeriods = List.of(DESIGN_PERIOD)));
            Quantile flood = fit.quantiles().get(0);
            Digits digits = Digits.of(series.values()).briefly();
            String limits = fit.band() == null
                    ? ""
                    : ", with " + Numbers.percent(settings.confidence()) + " limits of " + digits.text(flood.lower())
                            + " and " + digits.text(flood.upper());
            remarks.add("By Bulletin 17C, the 100-year flood is "
                    + Unit.amount(digits.text(flood.value()), series.unit()) + limits + ".");
            remarks.add(fit.remarks().get(0));
            warnings.addAll(fit.fit().warnings());
        } catch (Refusal refusal) {
            warnings.add(new Warning("refused", Refusal.explain(refusal), true));
        }
    }

    private static Table table(AnnualSeries series) {
        String unit = Unit.display(series.unit());
        return Table.of("Perception periods", series.periods())
                .column("First year", period -> Table.Cell.year(period.firstYear()))
                .column("Last year", period -> Table.Cell.year(period.lastYear()))
                .column(
                        unit.isEmpty() ? "Threshold" : "Threshold (" + unit + ")",
                        period -> Table.Cell.flow(period.threshold()))
                .build();
    }
}
