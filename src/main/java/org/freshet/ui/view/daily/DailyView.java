package org.freshet.ui.view.daily;

import java.util.List;
import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Warning;
import org.freshet.presentation.record.HydrographFigure;
import org.freshet.presentation.record.RecordPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;
import org.jspecify.annotations.Nullable;

/** The hydrograph of a daily record with each year's pick, beside the rule that picks them. */
public final class DailyView extends AnalysisView<DailyView.Shown> {

    private final TablePane years = new TablePane();
    private final Notes notes = new Notes("Warnings on the daily record");
    private final CheckBox logAxis = Controls.tick("daily-log", "Logarithmic flow axis", ticked -> refresh());
    private boolean suitedLogAxis;
    private @Nullable DailyFlows drawn;

    record Shown(AnnualSeries series, Figure figure, List<Table> tables, List<Warning> warnings) {}

    public DailyView(Shell shell) {
        super(shell);
        plot.setId("hydrograph");

        years.setId("daily-years");
        notes.setId("daily-notes");
        notes.setPrefWidth(300);
        notes.setMinWidth(200);
        HBox.setHgrow(years, Priority.ALWAYS);
        HBox foot = new HBox(6, years, notes);
        foot.setMinHeight(70);
        SplitPane halves = new SplitPane(plot, foot);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.72);
        setCenter(results(halves));
        setRight(new DailyRulePanel(shell.workspace(), logAxis));
    }

    @Override
    protected Object input(Study study) {
        // The axis follows a change between floods and low flows, and otherwise stays as the user set it.
        if (HydrographFigure.suitsLogAxis(study.series()) != suitedLogAxis) {
            suitedLogAxis = !suitedLogAxis;
            logAxis.setSelected(suitedLogAxis);
        }
        return List.of(study.series(), logAxis.isSelected());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        AnnualSeries series = study.series();
        boolean log = logAxis.isSelected();
        RecordPresentation record = new RecordPresentation(series);
        return (progress, interim) -> new Shown(series, record.hydrograph(log), record.tables(), record.warnings());
    }

    @Override
    protected void show(Shown shown) {
        DailyFlows flows = Objects.requireNonNull(shown.series().daily()).flows();
        plot.show(shown.figure(), flows.equals(drawn));
        drawn = flows;
        years.show(shown.tables().get(0));
        notes.clear();
        shown.warnings().forEach(notes::warn);
        if (shown.warnings().isEmpty()) {
            notes.remark("No warnings.");
        }
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return shown.tables();
    }
}
