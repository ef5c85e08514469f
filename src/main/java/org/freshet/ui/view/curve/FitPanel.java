package org.freshet.ui.view.curve;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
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
import org.freshet.message.Digits;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.presentation.curve.FitTables;
import org.freshet.ui.model.Typed;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Chooser;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Entry;
import org.freshet.ui.view.controls.Lazy;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The fitting panel. It offers only what applies to the record and the method. */
final class FitPanel extends ScrollPane {
    private final Chooser<Paper> paper;

    private final Chooser<Named> band;
    private final Entry level;
    private final Entry flows;
    private final VBox levelField;
    private final Label rarity = Controls.paragraph("");
    private final Label parameterNames = new Label();
    private final Label parameterValues = new Label();

    /** {@code showShape} puts the prior and posterior of the shape in place of the paper. */
    FitPanel(Workspace workspace, ObservableValue<Optional<FitResult>> result, CheckBox showShape) {
        paper = new Chooser<>(
                "paper",
                "Probability paper",
                chosen -> workspace.editFit(
                        draft -> draft.paper = chosen == draft.method.family().paper() ? null : chosen));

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
        HBox parameters = new HBox(12, parameterNames, parameterValues);
        parameters.setId("parameters");
        parameterNames.getStyleClass().add(Styles.TEXT_MUTED);
        parameterNames.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        parameterValues.setMinHeight(USE_PREF_SIZE);
        parameterValues.setAlignment(Pos.TOP_LEFT);

        Lazy extras = new Lazy(() -> new ExtrasSection(workspace, result::getValue));
        Button more = Controls.button("more", "More: table and plot", () -> extras.showIf(!extras.isVisible()));
        more.getStyleClass().addAll(Styles.FLAT, "more");
        more.graphicProperty()
                .bind(extras.visibleProperty()
                        .map(open -> new FontIcon(open ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT)));
        VBox content = new VBox(
                Controls.heading("Fit"),
                new PracticeChooser(workspace),
                new MethodSection(workspace),
                showShape,
                Controls.field("Paper", paper),
                new HBox(8, bandField, levelField),
                Controls.field("Parameters", parameters),
                Controls.field("Return period of a flow", flows),
                rarity,
                more,
                extras);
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

        band.show(
                Arrays.stream(BandKind.values())
                        .filter(kind ->
                                kind == settings.bandOrUsual() || method.bands().contains(kind))
                        .map(method::band)
                        .toList(),
                method.band(settings.bandOrUsual()));
        level.show(BigDecimal.valueOf(settings.confidence()).movePointRight(2).doubleValue());
        levelField.setDisable(settings.bandOrUsual() == BandKind.NONE);
        flows.show(settings.flows().stream().map(Numbers::exact).collect(Collectors.joining(", ")));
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
        Digits digits = Digits.of(result.get().series().values()).briefly();
        parameterNames.setText(lines(table, row -> row.get(0).text()));
        parameterValues.setText(lines(
                table,
                row -> limits(row, digits).isEmpty()
                        ? row.get(1).text()
                        : brief(row.get(1), digits) + " (" + limits(row, digits) + ")"));
        parameterValues.setVisible(true);
        rarity.setText(lines(FitTables.flows(result.get()), FitPanel::inWords));
    }

    /** From a row of value, probability, return period and any limits. */
    private static String inWords(List<Table.Cell> row) {
        String limits = row.size() < 5
                ? ""
                : ", within " + row.get(3).text() + " to " + row.get(4).text() + " years";
        boolean beyond = Objects.equals(row.get(1).number(), 0.0);
        return row.get(0).text() + ": "
                + (beyond
                        ? "beyond the fitted curve's reach"
                        : row.get(2).text() + " years (" + row.get(1).text() + " a year)")
                + limits;
    }

    /** From a row of name, value and any limits. */
    private static String limits(List<Table.Cell> row, Digits digits) {
        return row.size() < 4 || row.get(2).text().equals(Numbers.NONE)
                ? ""
                : brief(row.get(2), digits) + " to " + brief(row.get(3), digits);
    }

    private static String brief(Table.Cell cell, Digits digits) {
        return digits.text(Objects.requireNonNull(cell.number()));
    }

    private static String lines(Table table, Function<List<Table.Cell>, String> line) {
        return table.rows().stream().map(line).collect(Collectors.joining("\n"));
    }
}
