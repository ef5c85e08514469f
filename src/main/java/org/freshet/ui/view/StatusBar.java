package org.freshet.ui.view;

import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.freshet.presentation.record.RecordTables;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.Controls;

/** The foot of the window: the record's extent, what the last command did, and the progress of long work. */
public final class StatusBar extends HBox {
    public StatusBar(Workspace workspace) {
        getStyleClass().add("status-bar");
        Label extent = new Label();
        extent.setId("extent");
        extent.setMinWidth(USE_PREF_SIZE);
        workspace.follow(
                study -> extent.setText(study.blank() ? "No record yet" : RecordTables.extent(study.series())));
        Label status = new Label();
        status.setId("status");
        status.textProperty().bind(workspace.status());
        status.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(status, Priority.ALWAYS);

        ProgressBar progress = new ProgressBar(0);
        progress.setAccessibleText("Progress of the calculation");
        Button cancel = Controls.button(
                "cancel", "Cancel", () -> List.copyOf(workspace.busy()).forEach(Calculation::cancel));
        HBox work = new HBox(8, progress, cancel);
        work.setAlignment(Pos.CENTER);
        work.setMinWidth(USE_PREF_SIZE);
        Controls.showIf(work, false);
        workspace.busy().addListener((InvalidationListener) change -> {
            List<Calculation<?>> busy = workspace.busy();
            Controls.showIf(work, !busy.isEmpty());
            // A bar of unknown length would go on animating while hidden.
            progress.progressProperty()
                    .bind(
                            busy.isEmpty()
                                    ? new SimpleDoubleProperty(0)
                                    : busy.get(0).progress());
        });
        getChildren().addAll(extent, status, work);
    }
}
