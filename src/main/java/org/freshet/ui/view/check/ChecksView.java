package org.freshet.ui.view.check;

import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.freshet.chart.Figure;
import org.freshet.export.Table;
import org.freshet.message.Numbers;
import org.freshet.presentation.check.CheckPresentation;
import org.freshet.presentation.check.CheckTables;
import org.freshet.screening.Check;
import org.freshet.study.Study;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.view.AnalysisView;
import org.freshet.ui.view.Shell;
import org.freshet.ui.view.controls.Controls;
import org.freshet.ui.view.controls.Notes;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The record in time, and under it each check with its sentence. */
public final class ChecksView extends AnalysisView<ChecksView.Shown> {
    private static final List<String> HEADINGS = List.of("Check", "Result", "Statistic", "p-value", "Finding");

    private final GridPane checks = new GridPane();
    private final Notes notes = new Notes("Warnings on the record");

    record Shown(CheckPresentation checks, Figure figure) {}

    public ChecksView(Shell shell) {
        super(shell);
        plot.setId("check-plot");

        notes.setId("check-notes");
        notes.setMinHeight(USE_PREF_SIZE);
        checks.setId("checks");
        checks.setHgap(14);
        checks.setVgap(4);
        for (String heading : HEADINGS) {
            ColumnConstraints column = new ColumnConstraints();
            column.setMinWidth(heading.equals("Finding") ? 0 : USE_PREF_SIZE);
            column.setHalignment(heading.equals("Statistic") || heading.equals("p-value") ? HPos.RIGHT : HPos.LEFT);
            checks.getColumnConstraints().add(column);
        }
        VBox words = new VBox(6, checks, notes);
        words.setPadding(new Insets(8, 10, 4, 10));
        ScrollPane foot = new ScrollPane(words);
        foot.setFitToWidth(true);
        foot.setFocusTraversable(true);
        SplitPane halves = new SplitPane(plot, foot);
        halves.setOrientation(Orientation.VERTICAL);
        halves.setDividerPositions(0.6);
        setCenter(results(halves));
    }

    @Override
    protected Object input(Study study) {
        return List.of(study.series(), study.fit().title());
    }

    @Override
    protected Calculation.Job<Shown> job(Study study) {
        return (progress, interim) -> {
            CheckPresentation checks = CheckPresentation.of(study);
            return new Shown(checks, checks.figure());
        };
    }

    @Override
    protected void show(Shown shown) {
        plot.show(shown.figure());
        checks.getChildren().clear();
        checks.addRow(0, HEADINGS.stream().map(Controls::heading).toArray(Node[]::new));
        List<Check> all = shown.checks().result().checks();
        for (int i = 0; i < all.size(); i++) {
            addRow(i + 1, all.get(i));
        }
        notes.clear();
        shown.checks().warnings().forEach(notes::warn);
        notes.remark("A check fails below p = 0.05, or 0.10 for outliers. One in twenty, or one in ten, does so by"
                + " chance, and passing does not prove a record sound.");
    }

    @Override
    protected List<Table> tables(Shown shown) {
        return shown.checks().tables();
    }

    private void addRow(int row, Check check) {
        Label outcome = new Label(CheckTables.outcome(check), new FontIcon(icon(check)));
        outcome.getStyleClass()
                .add(!check.made() ? Styles.TEXT_MUTED : check.failed() ? Styles.DANGER : Styles.SUCCESS);
        Label name = new Label(check.kind().title());
        name.setAccessibleText(check.kind().title() + ": " + outcome.getText() + ". " + check.sentence());
        name.setFocusTraversable(Platform.isAccessibilityActive());
        Node[] cells = {
            name,
            outcome,
            new Label(Numbers.significant(check.statistic(), 4)),
            new Label(Table.Cell.pValue(check.pValue()).text()),
            Controls.paragraph(check.sentence())
        };
        checks.addRow(row, cells);
        Arrays.stream(cells).forEach(cell -> GridPane.setValignment(cell, VPos.TOP));
    }

    private static Feather icon(Check check) {
        if (!check.made()) {
            return Feather.MINUS;
        }
        return check.failed() ? Feather.ALERT_TRIANGLE : Feather.CHECK;
    }
}
