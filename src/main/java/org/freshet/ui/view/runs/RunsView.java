package org.freshet.ui.view.runs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.freshet.analysis.RunAnalysis;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.analysis.RunSettings;
import org.freshet.chart.Figure;
import org.freshet.drought.Measure;
import org.freshet.export.Table;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.runs.DroughtsFigure;
import org.freshet.presentation.runs.RunPlot;
import org.freshet.presentation.runs.RunPresentation;
import org.freshet.presentation.runs.RunTables;
import org.freshet.presentation.runs.RunWords;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Calculator;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.controls.TablePane;
import org.freshet.ui.view.plot.ChartPane;
import org.jspecify.annotations.Nullable;

/** Multi-year droughts: a plot, and under each of its halves the figures for one kind of worst drought. */
public final class RunsView extends AnalysisView<RunsView.Shown> {
    private static final double STALE = 0.25;

    private final RunsControls controls;

    private final TablePane droughts = new TablePane();
    private final Notes notes = new Notes("Warnings on these droughts");
    private final Label about = Controls.hint("");
    private final Label problem = Controls.paragraph("");
    private final List<RunsCard> cards = List.of(new RunsCard(Measure.LENGTH), new RunsCard(Measure.DEFICIT));
    private final List<RunsDetail> details = List.of(new RunsDetail(Measure.LENGTH), new RunsDetail(Measure.DEFICIT));
    private final HBox cardRow = Controls.row(cards.get(0), cards.get(1));
    private final HBox tableRow = Controls.row(details.get(0), details.get(1));
    private RunPlot shownPlot = RunPlot.DROUGHTS;
    private @Nullable Shown shown;

    /**
     * The record comes first and alone, so that the threshold follows the pointer.
     *
     * @param problem why there is no result, although the record can be drawn; otherwise empty
     */
    record Shown(@Nullable RunRecord record, @Nullable RunResult result, String problem) {
        static Shown of(RunResult result) {
            return new Shown(result.record(), result, "");
        }
    }

    public RunsView(Shell shell) {
        super(shell);
        controls = new RunsControls(shell.workspace(), this::refresh);
        plot.setId("runs-plot");

        plot.setOnDrag(this::moveThreshold);
        droughts.setId("runs-droughts");

        tableRow.getStyleClass().add("runs-tables");
        notes.setId("runs-notes");
        about.setId("runs-about");
        problem.setId("runs-problem");
        HBox middle = new HBox(8, plot, droughts);
        HBox.setHgrow(plot, Priority.ALWAYS);
        VBox.setVgrow(middle, Priority.ALWAYS);
        middle.setMinHeight(0);
        middle.setPrefHeight(0);
        HBox head = new HBox(
                12,
                new Pills<>(List.of(RunPlot.values()), each -> "runs-show-" + each.id(), RunPlot::title, this::choose),
                about);
        head.setAlignment(Pos.CENTER_LEFT);
        VBox body = new VBox(head, middle, new StackPane(cardRow, tableRow, problem), notes);
        body.getStyleClass().add("runs-body");
        getStylesheets().add(Calculator.STYLES);
        setTop(controls);
        setCenter(results(body));
    }

    @Override
    protected Object input(Study study) {
        Object subject =
                controls.question(study).map(Object.class::cast).orElseGet(() -> List.of(study.series(), study.runs()));
        return List.of(subject, study.fit().seed());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        long seed = study.fit().seed();
        RunsControls.Question question = controls.question(study).orElse(null);
        if (question != null) {
            RunSettings settings = question.settings();
            return (progress, interim) -> refined(
                    settings.samples(),
                    (samples, heard) -> RunAnalysis.of(question.scenario(), settings.withSamples(samples), seed, heard),
                    progress,
                    interim);
        }
        boolean recordOnShow = shownPlot == RunPlot.DROUGHTS;
        return (progress, interim) -> {
            RunRecord record = RunAnalysis.droughts(study.series(), study.runs());
            if (recordOnShow) {
                interim.accept(new Shown(record, null, ""));
            }
            try {
                return refined(
                        study.runs().samples(),
                        (samples, heard) -> RunAnalysis.of(record, samples, seed, heard),
                        progress,
                        interim);
            } catch (Refusal refusal) {
                // The record stays on show, so that the threshold can be dragged back.
                return new Shown(record, null, Refusal.explain(refusal));
            }
        };
    }

    @Override
    protected void show(Shown next) {
        RunRecord before = shown == null ? null : shown.record();
        shown = next;
        RunRecord record = next.record();
        RunResult result = next.result();
        plot.show(
                draw(next), before != null && record != null && before.series().equals(record.series()));
        Controls.showIf(droughts, record != null && (shownPlot == RunPlot.DROUGHTS || result == null));
        if (record != null) {
            controls.showDerived(record);
            droughts.show(RunTables.droughts(record));
        }
        about.setText(
                working()
                        ? "First estimate; refining…"
                        : record == null ? "" : "Record: " + RunWords.statistics(record));
        problem.setText(next.problem());
        problem.setVisible(!next.problem().isEmpty());
        cardRow.setVisible(shownPlot == RunPlot.DROUGHTS && next.problem().isEmpty());
        Controls.showIf(
                tableRow, shownPlot != RunPlot.DROUGHTS && next.problem().isEmpty());
        cardRow.setManaged(shownPlot == RunPlot.DROUGHTS);
        Stream.of(cardRow, tableRow).forEach(row -> row.setOpacity(result == null ? STALE : 1));
        if (result != null) {
            cards.forEach(card -> card.show(result));
            details.forEach(detail -> detail.show(result, shownPlot));
        }
        if (!working()) {
            showNotes(
                    result != null
                            ? result.warnings()
                            : Objects.requireNonNull(record).warnings());
        }
    }

    @Override
    protected List<Table> tables(Shown finished) {
        RunResult result = finished.result();
        return result == null
                ? List.of(RunTables.droughts(Objects.requireNonNull(finished.record())))
                : new RunPresentation(result).tables();
    }

    private static Shown refined(
            int samples,
            BiFunction<Integer, Progress, RunResult> simulate,
            Progress progress,
            Consumer<Shown> interim) {
        if (samples > RunAnalysis.FIRST_SAMPLES) {
            interim.accept(Shown.of(simulate.apply(RunAnalysis.FIRST_SAMPLES, Progress.UNHEARD)));
        }
        return Shown.of(simulate.apply(samples, progress));
    }

    private Figure draw(Shown what) {
        RunResult result = what.result();
        return result == null
                ? DroughtsFigure.of(Objects.requireNonNull(what.record()))
                : new RunPresentation(result).figure(shownPlot);
    }

    // The prominent warnings are on the plot already.
    private void showNotes(List<Warning> warnings) {
        List<Warning> quiet =
                warnings.stream().filter(each -> !each.prominent()).toList();
        notes.clear();
        quiet.forEach(notes::warn);
        Controls.showIf(notes, !quiet.isEmpty());
    }

    private void choose(RunPlot chosen) {
        shownPlot = chosen;
        plot.resetZoom();
        Optional.ofNullable(shown).ifPresent(this::show);
    }

    private void moveThreshold(ChartPane.Drag drag) {
        RunRecord record = shown == null ? null : shown.record();
        if (record != null) {
            // To the third digit of the standard deviation, which is finer than a pixel.
            int decimals = 2 - (int) Math.floor(Math.log10(record.sd()));
            double threshold = BigDecimal.valueOf(drag.y())
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .doubleValue();
            shell.workspace().drag(study -> study.withRuns(study.runs().withThreshold(threshold)), drag.finished());
        }
    }
}
