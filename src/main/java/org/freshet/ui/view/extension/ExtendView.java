package org.freshet.ui.view.extension;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.extension.AddedYears;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.extension.ExtendedRecord;
import org.freshet.presentation.extension.ExtensionChoices;
import org.freshet.presentation.extension.ExtensionPresentation;
import org.freshet.presentation.extension.LongStation;
import org.freshet.series.AnnualSeries;
import org.freshet.study.Study;
import org.freshet.study.UnfinishedRow;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Extends the record in front from another station: the choice, the scatter plot, and the years to add. */
public final class ExtendView extends AnalysisView<ExtendView.Shown> {
    private final Chooser<LongStation> from = new Chooser<>("extend-from", "The long station", this::choose);
    private final Button add = Controls.button("add-years", "Add the years", this::add);
    private final Button takeOut = Controls.button("take-out-years", "Take the added years out", this::takeOut);
    private final TablePane table = new TablePane();
    private final Notes notes = new Notes("Findings on the extension");
    private final Label refusal = Controls.paragraph("");
    private final VBox refused = new VBox(12, new FontIcon(Feather.ALERT_CIRCLE), refusal);
    private final StackPane upper = new StackPane();

    /** With no extension if the chosen station cannot serve, so that another can still be chosen. */
    record Shown(
            List<LongStation> sources,
            LongStation chosen,
            @Nullable ExtensionPresentation extension,
            @Nullable Figure figure) {
        static Shown of(Study study) {
            List<LongStation> sources = LongStation.all(study);
            LongStation chosen = LongStation.chosen(sources, study);
            ExtensionPresentation extension =
                    chosen.extension() == null ? null : ExtensionPresentation.of(study, chosen);
            return new Shown(sources, chosen, extension, extension == null ? null : extension.figure());
        }
    }

    public ExtendView(Shell shell) {
        super(shell);
        plot.setId("extend-plot");
        table.setId("extend-table");
        notes.setId("extend-notes");
        refusal.setId("extend-refusal");
        refusal.getStyleClass().add("reason");
        refused.getStyleClass().add("failure");
        add.getStyleClass().add(Styles.ACCENT);
        from.setPrefWidth(290);
        Label caption = new Label("Long station");
        caption.setMinWidth(USE_PREF_SIZE);
        caption.setLabelFor(from);
        HBox bar = new HBox(caption, from, add, takeOut);
        bar.getStyleClass().add("toolbar-row");
        SplitPane lower = new SplitPane(table, notes);
        lower.setDividerPositions(0.36);
        SplitPane halves = new SplitPane(upper, lower);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.7);
        setTop(bar);
        setCenter(results(halves));
        // Years are never added from a result that the study has moved on from.
        current()
                .addListener((property, before, now) -> add.setDisable(now.map(Shown::extension)
                        .filter(extension -> !extension.applied())
                        .isEmpty()));
        add.setDisable(true);
        shell.workspace().follow(study -> {
            takeOut.setDisable(AddedYears.removedFrom(study.series()).equals(study.series()));
            Stream.of(caption, from, add)
                    .forEach(each -> Controls.showIf(each, !study.others().isEmpty()));
        });
    }

    @Override
    protected Object input(Study study) {
        return study;
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        return (progress, interim) -> Shown.of(study);
    }

    @Override
    protected void show(Shown shown) {
        ExtensionPresentation extension = shown.extension();
        from.show(shown.sources(), shown.chosen());
        plot.show(shown.figure());
        upper.getChildren().setAll(extension == null ? refused : plot);
        refusal.setText(shown.chosen().fault());
        table.setVisible(extension != null);
        notes.clear();
        AnnualSeries series = shell.workspace().study().series();
        AddedYears.lossWarnings(series).forEach(lost -> notes.warn(lost.mendedBy()));
        if (extension == null) {
            add.setText("Add the years");
            return;
        }
        String years = Numbers.count(extension.result().added().size(), "year");
        int present = AddedYears.of(series).size();
        add.setText(present == 0 || extension.applied() ? "Add " + years : "Replace with " + years);
        table.show(extension.added());
        if (extension.applied()) {
            notes.notice(new Warning("extended", "These " + years + " are in the record, marked as added.")
                    .mendedBy(FitPresentation.ANALYSIS.remedy()));
        } else if (present > 0) {
            notes.warn(new Warning(
                    "added-years-differ",
                    "The record has " + Numbers.count(present, "added year") + " from before, which are not these."));
        }
        extension.warnings().forEach(notes::warn);
        extension.sentences().forEach(notes::remark);
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return shown.extension() == null ? List.of() : shown.extension().tables();
    }

    private void choose(LongStation source) {
        shell.workspace()
                .edit(study -> study.with(
                        ExtensionChoices.SECTION,
                        study.settings(ExtensionChoices.SECTION).withFrom(source.id())));
    }

    private void add() {
        current().get().map(Shown::extension).ifPresent(extension -> {
            shell.workspace()
                    .edit(study -> with(study, extension.extended(study)).withUnfinished(unfilled(study, extension)));
            shell.workspace()
                    .status()
                    .set("Added " + Numbers.count(extension.result().added().size(), "year") + ".");
            takeOut.requestFocus();
        });
    }

    private void takeOut() {
        shell.workspace().edit(study -> with(study, ExtendedRecord.observed(study)));
        shell.workspace().status().set("The record has only its observed years.");
        Controls.focus(shell.stage().getScene(), "extend-from");
    }

    /** A row with a year and no flow gives way to that year's estimate. Any other stays as it was typed. */
    private static List<UnfinishedRow> unfilled(Study study, ExtensionPresentation extension) {
        Set<String> years = extension.result().added().stream()
                .map(each -> String.valueOf(each.year()))
                .collect(Collectors.toSet());
        return study.unfinished().stream()
                .filter(row -> !row.flow().isEmpty() || !years.contains(row.year()))
                .toList();
    }

    private static Study with(Study study, ExtendedRecord record) {
        return study.withSeries(record.series()).with(ExtensionChoices.SECTION, record.choices());
    }
}
