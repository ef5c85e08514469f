package org.freshet.ui.view.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import org.freshet.analysis.Experiment;
import org.freshet.analysis.ExperimentResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.Truth;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.estimate.Samples;
import org.freshet.export.Table;
import org.freshet.export.TableText;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.experiment.ExperimentPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Calculator;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.freshet.ui.view.controls.TablePane;

/**
 * Tries the method of the fitting panel on made-up records. It leaves the window free, so that methods can be changed.
 */
public final class ExperimentDialog {
    private static final double WIDTH = 760;
    private static final int MOST_PARAMETERS = 5;

    private final Shell shell;
    private final Chooser<Family> family = new Chooser<>("experiment-truth", "True distribution", this::choose);
    private final List<TextField> parameters = new ArrayList<>();
    private final HBox parameterRow = new HBox();
    private final TextField years = field("experiment-years", "Years each");
    private final TextField samples = field("experiment-samples", "Records");
    private final TextField dry = field("experiment-dry", "Dry years (%)");
    private final TablePane table = new TablePane();
    private final Notes notes = new Notes("What the experiment found");
    private final Calculation<ExperimentResult> calculation;
    private final SimpleObjectProperty<Optional<Table>> shown = new SimpleObjectProperty<>(Optional.empty());
    private Family truth = Family.GUMBEL;

    private ExperimentDialog(Shell shell) {
        this.shell = shell;
        calculation = new Calculation<>(shell.workspace(), this::show, why -> refuse(why.message()));
    }

    public static void open(Shell shell) {
        new ExperimentDialog(shell).open();
    }

    private void open() {
        Study study = shell.workspace().study();
        int length = study.series().values().length;
        years.setText(Integer.toString(length < Samples.FEWEST ? 30 : length));
        samples.setText("2000");
        dry.setText("0");
        choose(study.fit().method().family());

        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Experiment on a method");
        dialog.initModality(Modality.NONE);
        dialog.setResizable(true);
        // The theme would hold the dialog to 600 pixels, which clips the headings.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity;");
        dialog.getDialogPane().setContent(content());
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        // A result belongs to the method that it was run with.
        ChangeListener<Study> edited = (property, before, after) -> {
            if (before.series().extreme() != after.series().extreme()) {
                choose(after.fit().method().family());
            } else if (!before.fit().equals(after.fit())) {
                clear();
            }
        };
        shell.workspace().studyProperty().addListener(edited);
        dialog.setOnHidden(event -> {
            calculation.abandon();
            shell.workspace().studyProperty().removeListener(edited);
        });
        dialog.show();
        years.requestFocus();
    }

    private VBox content() {
        table.setId("experiment-table");
        table.setAccessibleText("Error and band coverage");
        table.setPrefHeight(215);
        VBox.setVgrow(table, Priority.ALWAYS);
        notes.setId("experiment-notes");
        notes.setPrefHeight(76);
        notes.setMinHeight(76);
        VBox content = new VBox(
                8,
                Controls.hint("Draws many records from a known distribution, and fits each by the method, band and"
                        + " return periods of the fitting panel. The parameters start as those of your record."),
                Controls.row(
                        Controls.field("True distribution", family),
                        Controls.row(captioned(years), captioned(samples), captioned(dry))),
                parameterRow,
                buttons(),
                table,
                notes);
        content.setPrefWidth(WIDTH);
        return content;
    }

    private HBox buttons() {
        Button run = Controls.button("experiment-run", "Run", this::run);
        run.setDefaultButton(true);
        Button stop = Controls.button("experiment-stop", "Stop", calculation::cancel);
        stop.disableProperty().bind(calculation.running().not());
        Button copy = Controls.button(
                "experiment-copy",
                "Copy table",
                () -> shown.get()
                        .ifPresent(result -> Clipboard.getSystemClipboard()
                                .setContent(Map.of(DataFormat.PLAIN_TEXT, TableText.tabbed(result)))));
        copy.disableProperty().bind(shown.map(Optional::isEmpty));
        ProgressBar progress = new ProgressBar();
        progress.setAccessibleText("Progress of the experiment");
        progress.progressProperty().bind(calculation.progress());
        progress.visibleProperty().bind(calculation.running());
        progress.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(progress, Priority.ALWAYS);
        HBox buttons = new HBox(8, run, stop, progress, copy);
        buttons.setAlignment(Pos.CENTER_LEFT);
        return buttons;
    }

    private void choose(Family chosen) {
        truth = chosen;
        AnnualSeries series = shell.workspace().study().series();
        family.show(
                Arrays.stream(Family.values())
                        .filter(each -> each.suits(series.extreme()))
                        .toList(),
                chosen);
        Map<String, Double> fitted = fitted(series, chosen);
        parameters.clear();
        for (String name : chosen.parameters()) {
            TextField field =
                    field("experiment-" + name, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
            double value = fitted.getOrDefault(name, Double.NaN);
            field.setText(Double.isFinite(value) ? Numbers.significant(value, 5).replace(",", "") : "");
            parameters.add(field);
        }
        HBox row = Controls.row(
                parameters.stream().map(ExperimentDialog::captioned).toArray(Region[]::new));
        row.prefWidthProperty()
                .bind(parameterRow.widthProperty().multiply((double) parameters.size() / MOST_PARAMETERS));
        parameterRow.getChildren().setAll(row);
        clear();
    }

    private static Map<String, Double> fitted(AnnualSeries series, Family family) {
        FitSettings bare =
                FitSettings.usual(series.extreme()).withFamily(family).with(draft -> draft.band = BandKind.NONE);
        try {
            return FrequencyAnalysis.of(series, bare).fit().parameters();
        } catch (Refusal noFit) {
            return Map.of();
        }
    }

    private void run() {
        clear();
        try {
            Study study = shell.workspace().study();
            List<Double> values = parameters.stream()
                    .map(field -> Calculator.read(field, Typed::number))
                    .toList();
            Experiment experiment = new Experiment(
                    new Truth(truth, values, Calculator.read(dry, Typed::number) / 100),
                    study.series().extreme(),
                    Calculator.read(years, Typed::whole),
                    Calculator.read(samples, Typed::whole),
                    study.fit().with(draft -> draft.durations = List.of()));
            calculation.start((progress, interim) -> experiment.run(progress));
        } catch (Refusal refusal) {
            refuse(Refusal.explain(refusal));
        }
    }

    private void show(ExperimentResult result) {
        Table figures = ExperimentPresentation.table(result);
        table.show(figures);
        shown.set(Optional.of(figures));
        result.warnings().forEach(notes::warn);
        notes.remark(result.summary());
    }

    private void refuse(String reason) {
        notes.warn(new Warning("refused", reason, true));
    }

    private void clear() {
        calculation.abandon();
        table.getItems().clear();
        shown.set(Optional.empty());
        notes.clear();
    }

    private TextField field(String id, String caption) {
        TextField field = new TextField();
        field.setId(id);
        field.setAccessibleText(caption);
        field.setOnKeyTyped(event -> {
            if (!event.getCharacter().isBlank()) {
                clear();
            }
        });
        return field;
    }

    private static VBox captioned(TextField field) {
        return Controls.field(field.getAccessibleText(), field);
    }
}
