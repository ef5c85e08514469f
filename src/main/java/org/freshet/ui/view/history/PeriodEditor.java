package org.freshet.ui.view.history;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.freshet.analysis.HistoricalFloods;
import org.freshet.series.AnnualSeries;
import org.freshet.series.PerceptionPeriod;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Controls;

/** The record's perception periods, those proposed for its historic floods, and a blank one to add. */
final class PeriodEditor extends VBox {
    private final Workspace workspace;
    private final VBox inForce = new VBox(5);
    private final VBox proposals = new VBox(5);
    private final Label advice =
            Controls.hint("Proposed from the historic floods alone, and not used until you confirm."
                    + " Check it against the history: people often watched long before the first flood on record.");
    private final PeriodRow another = new PeriodRow("new-period", this::add);

    PeriodEditor(Workspace workspace) {
        this.workspace = workspace;
        another.button("add", "Add", another::commit).setAccessibleText("Add this period");
        setId("periods");
        getStyleClass().add("side-panel");
        getChildren().addAll(Controls.heading("Perception periods"), inForce, advice, proposals, another);
        workspace.follow(study -> show(study.series()));
    }

    private void show(AnnualSeries series) {
        List<PerceptionPeriod> proposed = HistoricalFloods.proposedPeriods(series);
        show(series.periods(), series, inForce, this::rowInForce);
        show(proposed, series, proposals, this::proposedRow);
        another.show(null, series);
        Controls.showIf(advice, !proposed.isEmpty());
    }

    /** Keeps the rows that there are, so that the focus stays where it is. */
    private void show(List<PerceptionPeriod> periods, AnnualSeries series, VBox box, IntFunction<PeriodRow> newRow) {
        List<Node> rows = box.getChildren();
        List<Node> spare = rows.subList(Math.min(periods.size(), rows.size()), rows.size());
        if (spare.stream().anyMatch(Node::isFocusWithin)) {
            another.takeFocus();
        }
        spare.clear();
        for (int at = 0; at < periods.size(); at++) {
            if (at == rows.size()) {
                rows.add(newRow.apply(at));
            }
            ((PeriodRow) rows.get(at)).show(periods.get(at), series);
        }
        Controls.showIf(box, !periods.isEmpty());
    }

    private PeriodRow rowInForce(int at) {
        PeriodRow row = new PeriodRow(
                "period-" + at,
                period -> change(periods -> {
                    // A row that is being taken away still reports that it lost the focus.
                    if (at < periods.size()) {
                        periods.set(at, period);
                    }
                }));
        row.applyOnLeaving();
        row.button("remove", "Remove", () -> change(periods -> periods.remove(at)))
                .setAccessibleText("Remove this period");
        return row;
    }

    private PeriodRow proposedRow(int at) {
        PeriodRow row = new PeriodRow("proposal-" + at, this::add);
        Button confirm = row.button("confirm", "Confirm", row::commit);
        confirm.setAccessibleText("Confirm this proposed period");
        confirm.getStyleClass().add(Styles.ACCENT);
        return row;
    }

    private void add(PerceptionPeriod period) {
        change(periods -> periods.add(period));
    }

    private void change(Consumer<List<PerceptionPeriod>> change) {
        List<PerceptionPeriod> periods =
                new ArrayList<>(workspace.study().series().periods());
        change.accept(periods);
        if (!periods.equals(workspace.study().series().periods())) {
            workspace.edit(study -> study.withSeries(HistoricalFloods.withPeriods(study.series(), periods)));
        }
    }
}
