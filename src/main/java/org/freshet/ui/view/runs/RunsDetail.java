package org.freshet.ui.view.runs;

import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import org.freshet.analysis.RunRarity;
import org.freshet.analysis.RunResult;
import org.freshet.drought.Measure;
import org.freshet.export.Table;
import org.freshet.presentation.runs.RunPlot;
import org.freshet.presentation.runs.RunTables;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.TablePane;

/** The figures behind one half of a plot of drought runs, under their title. */
final class RunsDetail extends VBox {
    private final Measure measure;
    private final Label title = Controls.hint("");
    private final TablePane figures = new TablePane();

    RunsDetail(Measure measure) {
        super(2);
        this.measure = measure;
        figures.setId("runs-" + measure.id() + "-table");
        getChildren().addAll(title, figures);
    }

    void show(RunResult result, RunPlot plot) {
        RunRarity rarity = result.rarity(measure);
        Table table = switch (plot) {
            case DROUGHTS, DISTRIBUTIONS -> RunTables.moments(rarity);
            case JOINT -> RunTables.joint(rarity);
            case DEFICIT_GIVEN_LENGTH -> RunTables.conditional(rarity, Measure.LENGTH);
            case LENGTH_GIVEN_DEFICIT -> RunTables.conditional(rarity, Measure.DEFICIT);
            case RECORD_LENGTH -> RunTables.growth(rarity);
        };
        title.setText(table.title());
        // The joint table is wider than its half of the view, and only free columns scroll.
        figures.setColumnResizePolicy(
                plot == RunPlot.JOINT
                        ? TableView.UNCONSTRAINED_RESIZE_POLICY
                        : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        figures.show(table);
    }
}
