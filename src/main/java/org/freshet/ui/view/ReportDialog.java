package org.freshet.ui.view;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.VBox;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.ui.view.controls.Controls;

/** Asks which analyses a report is to hold. */
public final class ReportDialog {
    private ReportDialog() {}

    public static void ask(Shell shell, Consumer<List<Analysis<?>>> then) {
        Set<Analysis<?>> ticked =
                new HashSet<>(Analyses.reported(shell.workspace().study().series()));
        ButtonType write = new ButtonType("Write…", ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Report");
        dialog.setHeaderText("What should the report hold?");
        DialogPane pane = dialog.getDialogPane();
        pane.getButtonTypes().addAll(write, ButtonType.CANCEL);
        VBox content = new VBox(8);
        for (Analysis<?> analysis : Analyses.ALL) {
            CheckBox tick = Controls.tick("report-" + analysis.id(), analysis.title(), on -> {
                ticked.remove(analysis);
                ticked.addAll(on ? Set.of(analysis) : Set.of());
                pane.lookupButton(write).setDisable(ticked.isEmpty());
            });
            tick.setSelected(ticked.contains(analysis));
            content.getChildren().add(tick);
        }
        content.getChildren()
                .add(Controls.hint("Each has the settings of its view. The data and the study always go in."));
        content.setPrefWidth(440);
        pane.setContent(content);
        dialog.setOnHidden(event -> {
            if (write.equals(dialog.getResult())) {
                // Later, so that this dialog has gone before the file chooser opens.
                Platform.runLater(() -> then.accept(
                        Analyses.ALL.stream().filter(ticked::contains).toList()));
            }
        });
        dialog.show();
    }
}
