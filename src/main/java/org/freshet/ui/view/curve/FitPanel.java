package org.freshet.ui.view.curve;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.export.Table;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Figures;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.curve.FitTables;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;

/** The fitting panel. It offers only what applies to the record and the method. */
final class FitPanel extends ScrollPane {
    private final Chooser<Paper> paper;
    private final Chooser<PlottingPosition> positions;
    private final Chooser<Named> band;
    private final Entry level;
    private final Entry flows;
    private final VBox levelField;
    private final Label rarity = Controls.paragraph("");
    private final Label parameterNames = new Label();
    private final Label parameterValues = new Label();
    private final Label parameterLimits = new Label();

    /** {@code showShape} puts the prior and posterior of the shape in place of the paper. */
    FitPanel(Workspace workspace, ObservableValue<Optional<FitResult>> result, CheckBox showShape) {
        paper = new Chooser<>(
                "paper",
                "Probability paper",
                chosen -> workspace.editFit(
                        draft -> draft.paper = chosen == draft.method.family().paper() ? null : chosen));
        positions = new Chooser<>(
                "positions", "Plotting positions", chosen -> workspace.editFit(draft -> draft.positions = chosen));
        band = new Chooser<>(
                "band",
                "Confidence band",
                chosen -> workspace.editFit(draft -> draft.band = Named.byId(BandKind.values(), chosen.id())));
        level = new Entry(
                "level",
                "Confidence level in percent",
                "",
                text -> workspace.editFit(draft -> draft.confidence = confidence(text)));
        flows = new Entry(
                "flows",
                "Flows whose return periods are wanted",
                "One flow, or several",
                text -> workspace.editFit(draft -> draft.flows =
                        Typed.items(text).stream().map(Typed::number).toList()));
        levelField = Controls.field("Level %", level);
        levelField.setMinWidth(52);
        levelField.setMaxWidth(52);
        VBox bandField = Controls.field("Band", band);
        HBox.setHgrow(bandField, Priority.ALWAYS);
        rarity.setId("rarity");
        HBox parameters = new HBox(12, parameterNames, parameterValues, parameterLimits);
        parameters.setId("parameters");
        parameterNames.getStyleClass().add(Styles.TEXT_MUTED);
        parameterLimits.getStyleClass().add(Styles.TEXT_MUTED);
        parameterLimits.visibleProperty().bind(parameterValues.visibleProperty());
        parameterValues.setMinWidth(USE_PREF_SIZE);

        VBox content = new VBox(
                Controls.heading("Fit"),
                new PracticeChooser(workspace),
                new MethodSection(workspace),
                showShape,
                Controls.field("Paper", paper),
                Controls.field("Plotting positions", positions),
                new HBox(8, bandField, levelField),
                Controls.field("Parameters", parameters),
                Controls.field("Return period of a flow", flows),
                rarity,
                new Separator(),
                Controls.heading("Table and plot"),
                new ExtrasSection(workspace, result::getValue));
        content.getStyleClass().add("side-panel");
        setId("fit-panel");
        getStyleClass().add("side-scroll");
        setContent(content);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setPrefWidth(246);
        Controls.keepFocusInView(this);
        workspace.follow(study -> {
            show(study.fit());
            Controls.showIf(showShape, study.fit().method().takes(MethodInput.PRIOR));
        });
        result.addListener((property, before, after) -> show(after));
        show(result.getValue());
    }

    private static double confidence(String percent) {
        double value = Typed.number(percent.replace("%", ""));
        if (value < 1 || value >= 100) {
            throw new Refusal("Such as 90.");
        }
        return BigDecimal.valueOf(value).movePointLeft(2).doubleValue();
    }

    private void show(FitSettings settings) {
        Method method = settings.method();
        paper.show(
                List.of(Paper.values()),
                Objects.requireNonNullElse(settings.paper(), method.family().paper()));
        positions.show(List.of(PlottingPosition.values()), settings.positions());
        band.show(
                Arrays.stream(BandKind.values())
                        .filter(kind ->
                                kind == settings.bandOrUsual() || method.bands().contains(kind))
                        .map(method::band)
                        .toList(),
                method.band(settings.bandOrUsual()));
        level.show(BigDecimal.valueOf(settings.confidence()).movePointRight(2).doubleValue());
        levelField.setDisable(settings.bandOrUsual() == BandKind.NONE);
        flows.show(settings.flows().stream().map(Figures::exact).collect(Collectors.joining(", ")));
        Controls.showIf(rarity, !settings.flows().isEmpty());
    }

    private void show(Optional<FitResult> result) {
        if (result.isEmpty()) {
            // The figures go but their room stays, so that the panel does not jump at every edit.
            parameterValues.setVisible(false);
            rarity.setText("");
            return;
        }
        Table table = FitTables.parameters(result.get());
        parameterNames.setText(column(table, 0));
        parameterValues.setText(column(table, 1));
        parameterLimits.setText(table.rows().stream()
                .map(FitPanel::limits)
                .collect(Collectors.joining("\n"))
                .stripTrailing());
        parameterValues.setVisible(true);
        rarity.setText(FitTables.flows(result.get()).rows().stream()
                .map(FitPanel::inWords)
                .collect(Collectors.joining("\n")));
    }

    /** From the last two cells of a row that has limits. */
    private static String limits(List<Table.Cell> row) {
        String lower = row.size() < 4 ? Figures.NONE : row.get(row.size() - 2).text();
        return lower.equals(Figures.NONE)
                ? ""
                : lower + " to " + row.get(row.size() - 1).text();
    }

    private static String column(Table table, int at) {
        return table.rows().stream().map(row -> row.get(at).text()).collect(Collectors.joining("\n"));
    }

    /** From a row of value, probability, return period and any limits. */
    private static String inWords(List<Table.Cell> row) {
        String limits = limits(row).isEmpty() ? "" : ", within " + limits(row) + " years";
        boolean beyond = Objects.equals(row.get(1).number(), 0.0);
        return row.get(0).text() + ": "
                + (beyond
                        ? "beyond the fitted curve's reach"
                        : row.get(2).text() + " years (" + row.get(1).text() + " a year)")
                + limits;
    }
}
