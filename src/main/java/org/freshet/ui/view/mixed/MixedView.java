package org.freshet.ui.view.mixed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedResult;
import org.freshet.analysis.MixedSettings;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Digits;
import org.freshet.message.Refusal;
import org.freshet.presentation.mixed.MixedFigure;
import org.freshet.presentation.mixed.MixedTables;
import org.freshet.presentation.mixed.SeasonsChart;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** The record's seasons and the three extreme-value papers, what they show, and the curves of its causes. */
public final class MixedView extends AnalysisView<MixedView.Shown> {
    /** Room for the nine usual return periods. */
    private static final double FOOT_HEIGHT = 236;

    /** Room for the rarest few, where the view is too low for the whole table and a paper that can be read. */
    private static final double LOW_FOOT_HEIGHT = 166;

    private static final int RAREST = 6;
    private static final double LOW_VIEW = 720;

    private final Workspace workspace;
    private final MixedToolbar toolbar;
    private final MixedVerdictPane verdict;
    private final TablePane floods = new TablePane();
    private final Label floodsTitle = new Label();
    private final VBox byCause = new VBox(4, floodsTitle, floods);
    private final HBox foot;

    /** The latest result, and the study that it is of. Moving the bound, break or seasons needs no new tests. */
    private @Nullable Shown latest;

    private boolean byMouse;

    /** While its causes are still being fitted it is not {@code complete}. */
    record Shown(
            Study study,
            MixedResult result,
            boolean complete,
            MixedToolbar.Layout layout,
            Figure figure,
            Optional<Table> floods) {}

    public MixedView(Shell shell) {
        super(shell);
        workspace = shell.workspace();
        toolbar = new MixedToolbar(shell, this::refresh);
        verdict = new MixedVerdictPane(shell, () -> toolbar.choose(MixedToolbar.Layout.CAUSES));
        plot.setId("mixed-plot");
        plot.setOnDrag(this::move);
        plot.setOnChartClick(toolbar::enlarge);
        floods.setId("cause-floods");
        floodsTitle.getStyleClass().add("caption");
        VBox.setVgrow(floods, Priority.ALWAYS);
        byCause.setPadding(new Insets(4, 0, 0, 8));
        byCause.setPrefWidth(590);
        Controls.showIf(byCause, false);
        byCause.setMinWidth(0);
        verdict.setPrefWidth(0);
        foot = new HBox(byCause, verdict);
        HBox.setHgrow(verdict, Priority.ALWAYS);
        BorderPane sheet = new BorderPane(plot);
        sheet.setBottom(foot);
        heightProperty().addListener(change -> sizeFoot());
        setTop(toolbar);
        setCenter(results(sheet));
    }

    /** The settings, with the seasons on show as the causes if there are no others. */
    static MixedSettings withCauses(MixedResult shown, MixedSettings settings) {
        return MixedAnalysis.hasCauses(shown.series(), settings)
                ? settings
                : shown.seasons()
                        .map(split -> settings.withSeasons(split.seasons()))
                        .orElse(settings);
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.mixed(), study.fit(), toolbar.layoutFor(study));
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        MixedSettings settings = study.mixed();
        Shown tested = latest != null && latest.study().withMixed(settings).equals(study) ? latest : null;
        MixedToolbar.Layout layout = toolbar.layoutFor(study);
        return (progress, interim) -> {
            if (tested != null
                    && tested.complete()
                    && sameCauses(tested.result().settings(), settings)) {
                return shown(
                        study,
                        MixedAnalysis.redrawn(tested.result(), settings.bound(), settings.breakFlow()),
                        true,
                        layout);
            }
            MixedResult result = tested == null
                    ? MixedAnalysis.uncombined(study.series(), settings, study.fit())
                    : MixedAnalysis.uncombined(tested.result(), settings);
            if (MixedAnalysis.hasCauses(study.series(), settings)) {
                interim.accept(shown(study, result, false, layout));
            }
            try {
                return shown(study, MixedAnalysis.combined(result, study.fit()), true, layout);
            } catch (Refusal refusal) {
                // The picture stays, or a boundary dragged too far could not be dragged back.
                return shown(study, MixedAnalysis.failed(result, refusal), true, layout);
            }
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
        boolean causes = shown.layout() == MixedToolbar.Layout.CAUSES;
        verdict.show(result, causes);
        Controls.showIf(byCause, causes);
        // The paper keeps its size while the table comes and goes, or a handle would move under the pointer.
        sizeFoot();
        floodsTitle.setText(shown.floods().map(Table::title).orElse(shown.complete() ? "" : "Fitting the causes…"));
        floods.setVisible(shown.floods().isPresent());
        boolean first = floods.getItems().isEmpty();
        shown.floods().ifPresent(floods::show);
        if (first && shown.floods().isPresent()) {
            floods.scrollTo(Math.max(0, floods.getItems().size() - RAREST));
        }
        // Not after an edit of the record, which must not lose its place in the grid.
        if (moved || (newRecord && result.hasBreak() && result.seasons().isEmpty())) {
            verdict.selectAboveBreak(result);
            // On the paper the line already sets them apart, and so many rings would hide the limb.
            plot.setSelection(Set.of());
        }
    }

    @Override
    protected List<Table> tables(Shown shown) {
        List<Table> tables = new ArrayList<>(MixedTables.tables(shown.result()));
        // The first is the one to copy, so that of the causes goes there while it is on show.
        Collections.rotate(tables, shown.floods().isPresent() ? 1 : 0);
        return tables;
    }

    private void sizeFoot() {
        double withTable = getHeight() < LOW_VIEW ? LOW_FOOT_HEIGHT : FOOT_HEIGHT;
        foot.setPrefHeight(byCause.isVisible() ? withTable : USE_COMPUTED_SIZE);
        foot.setMinHeight(foot.getPrefHeight());
    }

    private static boolean sameCauses(MixedSettings one, MixedSettings other) {
        return one.withBound(other.bound()).withBreakFlow(other.breakFlow()).equals(other);
    }

    private static Shown shown(Study study, MixedResult result, boolean complete, MixedToolbar.Layout layout) {
        MixedFigure figures = new MixedFigure(result, study.fit().title(), true);
        Figure figure = switch (layout) {
            case TYPE_I, TYPE_II, TYPE_III -> figures.paper(layout.sheet(), false);
            case CAUSES -> figures.causes();
            case ALL -> figures.papers();
        };
        Optional<Table> floods = Optional.ofNullable(result.causes())
                .filter(causes -> layout == MixedToolbar.Layout.CAUSES)
                .map(causes -> MixedTables.causes(
                        causes,
                        result.series(),
                        Digits.of(result.series().values()).briefly()));
        return new Shown(study, result, complete, layout, figure, floods);
    }

    private void move(ChartPane.Drag drag) {
        if (latest == null) {
            return;
        }
        MixedResult result = latest.result();
        // The arrow keys go a day at a time, and could never leave a month's start if they snapped to it.
        boolean snap = byMouse || !drag.finished();
        byMouse = !drag.finished();
        UnaryOperator<MixedSettings> change = SeasonsChart.isBoundary(drag.name())
                ? mixed ->
                        mixed.withSeasons(SeasonsChart.of(result).orElseThrow().dragged(drag.name(), drag.x(), snap))
                : mixed -> mixed.withBreakFlow(result.breakNear(drag.y()));
        workspace.drag(study -> study.withMixed(change.apply(study.mixed())), drag.finished());
    }
}
