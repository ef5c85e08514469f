package org.freshet.ui.view.mixed;

import java.util.List;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.presentation.mixed.MixedTables;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** The record on the three extreme-value papers, with the verdict on how many populations it holds. */
public final class MixedView extends AnalysisView<MixedView.Shown> {
    private final Workspace workspace;
    private final MixedToolbar toolbar;

    private final MixedVerdictPane verdict;
    private final TablePane floods = new TablePane();
    private final Label floodsTitle = Controls.paragraph("");
    private final VBox byCause = new VBox(
            6,
            floodsTitle,
            floods,
            Controls.hint("The distribution and the return periods are those of the Curve view."));

    /** The latest result, and the study that it is of. Moving the bound or the break needs no new tests. */
    private @Nullable Shown latest;

    record Shown(Study study, MixedResult result, MixedToolbar.Layout layout, Figure figure) {}

    public MixedView(Shell shell) {
        super(shell);
        workspace = shell.workspace();
        toolbar = new MixedToolbar(shell, this::refresh);
        verdict = new MixedVerdictPane(shell);
        plot.setId("mixed-plot");

        plot.setOnDrag(this::moveBreak);
        plot.setOnChartClick(toolbar::enlarge);
        floods.setId("cause-floods");
        floods.setPrefHeight(208);
        floodsTitle.getStyleClass().add("caption");
        byCause.setPrefWidth(350);
        byCause.setPadding(new Insets(0, 8, 0, 8));
        BorderPane sheet = new BorderPane(plot);
        sheet.setRight(byCause);
        sheet.setBottom(verdict);
        setTop(toolbar);
        setCenter(results(sheet));
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.mixed(), study.fit(), toolbar.layoutFor(study));
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        MixedSettings settings = study.mixed();
        MixedResult tested = tested(study);
        MixedToolbar.Layout layout = toolbar.layoutFor(study);
        return (progress, interim) -> {
            MixedResult result = tested == null
                    ? MixedAnalysis.of(study.series(), settings, study.fit())
                    : MixedAnalysis.redrawn(tested, settings.bound(), settings.breakFlow());
            return new Shown(
                    study, result, layout, drawn(result, layout, study.fit().title()));
        };
    }

    @Override
    protected void show(Shown shown) {
        MixedResult result = shown.result();
        MixedResult before = latest == null ? null : latest.result();
        boolean sameRecord = before != null && before.series().equals(result.series());
        boolean newRecord =
                before == null || !before.series().name().equals(result.series().name());
        boolean moved = before != null && sameRecord && before.breakFlow() != result.breakFlow();
        plot.show(shown.figure(), sameRecord && latest != null && latest.layout() == shown.layout());
        latest = shown;
        toolbar.show(result);
        verdict.show(result);
        MixedCauses causes = shown.layout() == MixedToolbar.Layout.CAUSES ? result.causes() : null;
        Controls.showIf(byCause, causes != null);
        if (causes != null) {
            Table table = MixedTables.causes(causes, result.series());
            floodsTitle.setText(table.title());
            floods.show(table);
        }
        // Not after an edit of the record, which must not lose its place in the grid.
        if (moved || (newRecord && result.hasBreak())) {
            verdict.selectAboveBreak(result);
            // On the paper the line already sets them apart, and so many rings would hide the limb.
            plot.setSelection(Set.of());
        }
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return new MixedPresentation(shown.result(), "").tables();
    }

    private static Figure drawn(MixedResult result, MixedToolbar.Layout layout, String title) {
        MixedPresentation shown = new MixedPresentation(result, title);
        return switch (layout) {
            case TYPE_I, TYPE_II, TYPE_III -> shown.paper(MixedAnalysis.PAPERS.get(layout.sheet()));
            case CAUSES -> shown.figure();
            case ALL -> shown.papers();
        };
    }

    private @Nullable MixedResult tested(Study study) {
        return latest != null
                        && latest.study().withMixed(study.mixed()).equals(study)
                        && latest.result()
                                .settings()
                                .causes()
                                .equals(study.mixed().causes())
                ? latest.result()
                : null;
    }

    private void moveBreak(ChartPane.Drag drag) {
        if (latest != null) {
            double flow = latest.result().breakNear(drag.y());
            workspace.drag(study -> study.withMixed(study.mixed().withBreakFlow(flow)), drag.finished());
        }
    }
}
