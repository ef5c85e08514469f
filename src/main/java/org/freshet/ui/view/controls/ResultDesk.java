package org.freshet.ui.view.controls;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.freshet.export.Table;
import org.freshet.message.Warning;

/** A plot under its heading, and below them a table with the notes beside it. */
public final class ResultDesk extends VBox {
    private static final double FOOT_HEIGHT = 238;
    private static final double LEAST_NOTES = 150;
    private static final double LEAST_TABLE = 400;

    private final TablePane table = new TablePane();
    private final VBox figures;
    private final Notes notes;
    private List<List<?>> noted = List.of();

    /** {@code overTable} chooses the table. The parts' ids are the name with -table and -notes. */
    public ResultDesk(String name, Node heading, Region plot, Node overTable) {
        table.setId(name + "-table");
        notes = new Notes("Warnings and remarks on this estimate");
        notes.setId(name + "-notes");
        figures = new VBox(4, overTable, table);
        VBox.setVgrow(table, Priority.ALWAYS);
        figures.setMinWidth(0);
        notes.setMinWidth(LEAST_NOTES);
        notes.setPrefWidth(LEAST_NOTES);
        HBox foot = new HBox(8, figures, notes);
        HBox.setHgrow(notes, Priority.ALWAYS);
        foot.setMinHeight(0);
        foot.setPrefHeight(FOOT_HEIGHT);
        plot.setPrefHeight(0);
        VBox.setVgrow(plot, Priority.ALWAYS);
        setSpacing(6);
        setPadding(new Insets(6, 0, 0, 6));
        getChildren().addAll(heading, plot, foot);
    }

    public void show(Table shown) {
        table.show(shown);
        figures.setPrefWidth(Math.max(LEAST_TABLE, table.neededWidth()));
    }

    public void show(List<Warning> warnings, List<String> remarks) {
        // Most moves of a drag change none of them.
        if (noted.equals(List.of(warnings, remarks))) {
            return;
        }
        noted = List.of(warnings, remarks);
        notes.clear();
        warnings.forEach(notes::warn);
        remarks.stream().filter(remark -> !remark.isEmpty()).forEach(notes::remark);
    }
}
