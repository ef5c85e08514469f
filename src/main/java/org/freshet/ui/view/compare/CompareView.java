package org.freshet.ui.view.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.CompareAnalysis;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.CompareSettings;
import org.freshet.analysis.ComparedFit;
import org.freshet.chart.Figure;
import org.freshet.estimate.Method;
import org.freshet.export.Table;
import org.freshet.graphical.Paper;
import org.freshet.message.Warning;
import org.freshet.presentation.compare.ComparePresentation;
import org.freshet.presentation.compare.CompareTables;
import org.freshet.presentation.compare.OtherEstimates;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.Pills;
import org.freshet.ui.view.controls.TablePane;
import org.jspecify.annotations.Nullable;

/** Every method side by side: the curves or the ratio diagram beside the list of fits, or one of the tables. */
public final class CompareView extends AnalysisView<CompareView.Shown> {

    private final TablePane table = new TablePane();
    private final CompareList list = new CompareList(this::draw);
    private final Notes notes = new Notes("Warnings and remarks on the fits");
    private final Label disagreement = Controls.paragraph("");
    private final Label tableTitle = Controls.paragraph("");
    private final VBox side = new VBox();
    private final SplitPane halves = new SplitPane();

    private final Button usual = Controls.button("usual-fits", "Usual curves", () -> draw(List.of()));
    private final Chooser<Paper> paper;
    private final Entry period;
    private Part part = Part.CURVES;
    private @Nullable Shown shown;

    record Shown(ComparePresentation compared, Figure curves, Figure ratios, List<Table> tables) {
        static Shown of(CompareResult result, OtherEstimates others) {
            ComparePresentation compared = new ComparePresentation(result, others);
            return new Shown(compared, compared.figure(), compared.ratios(), compared.briefTables());
        }

        CompareResult result() {
            return compared.result();
        }
    }

    private enum Part {
        CURVES("Curves"),
        RATIOS("L-moment ratios"),
        FLOWS("Flows"),
        TESTS("Tests"),
        DEVIATIONS("Deviations");

        private final String title;

        Part(String title) {
            this.title = title;
        }
    }

    public CompareView(Shell shell) {
        super(shell);
        Workspace workspace = shell.workspace();
        paper = new Chooser<>(
                "compare-paper", "Probability paper", chosen -> workspace.editFit(draft -> draft.paper = chosen));
        period = new Entry("design-period", "Design return period in years", "100", text -> {
            double years = Typed.number(text, 1000);
            workspace.edit(study ->
                    study.withCompare(new CompareSettings(study.compare().drawn(), years)));
        });
        workspace.follow(study -> period.show(study.compare().designPeriod()));
        plot.setId("compare-plot");

        table.setId("compare-table");
        notes.setId("compare-notes");
        notes.setPrefHeight(84);
        notes.setMinHeight(84);
        disagreement.setId("disagreement");
        disagreement.setPadding(new Insets(6, 10, 8, 10));
        list.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> showNotes());
        table.getSelectionModel().selectedIndexProperty().addListener((property, before, after) -> {
            list.select(after.intValue());
        });
        setCenter(results(body()));
    }

    private Node body() {
        Label caption = new Label("Design return period");
        caption.setMinWidth(USE_PREF_SIZE);
        period.setPrefWidth(70);
        paper.setPrefWidth(130);
        FlowPane bar = new FlowPane(
                10,
                4,
                new Pills<>(
                        List.of(Part.values()),
                        each -> "compare-" + each.name().toLowerCase(Locale.ROOT),
                        each -> each.title,
                        this::choose),
                paper,
                usual,
                new HBox(8, caption, period));
        bar.setRowValignment(VPos.TOP);
        side.setMinWidth(350);
        // In a narrow window the list gives way, or the plot's lettering would be too small to read.
        plot.setMinWidth(300);
        bar.setPadding(new Insets(8, 10, 4, 10));
        caption.setLabelFor(period);
        caption.setPadding(new Insets(5, 0, 0, 0));
        tableTitle.setPadding(new Insets(0, 10, 4, 10));
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox.setVgrow(list, Priority.ALWAYS);
        arrange();
        return new BorderPane(halves, bar, null, disagreement, null);
    }

    /** A table needs the whole width, so it takes the place of both the plot and the list. */
    private void arrange() {
        if (part.compareTo(Part.FLOWS) >= 0) {
            halves.getItems().setAll(side);
            side.getChildren().setAll(tableTitle, table, notes);
        } else if (!halves.getItems().contains(plot)) {
            halves.getItems().setAll(plot, side);
            halves.setDividerPositions(0.575);
            side.getChildren().setAll(list, notes);
        }
    }

    @Override
    protected Object input(Study study) {
        return study;
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        Optional<CompareResult> known = Optional.ofNullable(shown)
                .flatMap(last -> last.result().reusedFor(study.series(), study.fit(), study.compare()));
        return (progress, interim) -> {
            CompareResult result =
                    known.orElseGet(() -> CompareAnalysis.withoutPValues(study.series(), study.fit(), study.compare()));
            OtherEstimates others = OtherEstimates.of(study);
            if (result.simulated()) {
                return Shown.of(result, others);
            }
            interim.accept(Shown.of(result, others));
            return Shown.of(CompareAnalysis.simulate(result, progress), others);
        };
    }

    @Override
    protected void show(Shown next) {
        boolean sameRecord =
                shown != null && shown.result().series().equals(next.result().series());

        shown = next;
        CompareResult result = next.result();
        plot.show(whole(next), sameRecord);
        Table first = next.tables().get(Math.max(0, part.compareTo(Part.FLOWS)));
        table.show(first);
        tableTitle.setText(first.title());
        paper.show(CompareResult.PAPERS, result.ruling().paper());
        paper.setDisable(part != Part.CURVES);
        usual.setDisable(result.choices().drawn().isEmpty());
        list.show(result);
        disagreement.setText(result.disagreement());
        showNotes();
    }

    /** The table on show comes first, since that is the one copied. */
    @Override
    protected List<Table> tables(Shown result) {
        List<Table> tables = new ArrayList<>(result.compared().tables());
        Collections.swap(tables, 0, Math.max(0, part.compareTo(Part.FLOWS)));
        return tables;
    }

    private void choose(Part chosen) {
        part = chosen;
        arrange();
        Optional.ofNullable(shown).ifPresent(this::show);
    }

    private Figure whole(Shown result) {
        return part == Part.RATIOS ? result.ratios() : result.curves();
    }

    private void draw(List<Method> methods) {
        shell.workspace()
                .edit(study -> study.withCompare(
                        new CompareSettings(methods, study.compare().designPeriod())));
    }

    private void showNotes() {
        if (shown == null) {
            return;
        }
        CompareResult result = shown.result();
        ComparedFit selected = list.getSelectionModel().getSelectedItem();
        notes.clear();
        if (selected == null) {
            notes.remark("Select a fit to read its warnings, and open a row for its other estimators. Ticked fits are"
                    + " drawn, and grey ones rejected.");
        } else {
            notes.remark(selected.title() + ". " + selected.standing().hint());
            selected.warnings().forEach(notes::warn);
        }
        result.warnings().forEach(notes::warn);
        shown.compared().others().warnings().forEach(notes::warn);
        CompareTables.failures(result).forEach(sentence -> notes.warn(new Warning("no-fit", sentence)));
    }
}
