package org.freshet.ui.view;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.freshet.export.PictureSize;
import org.freshet.message.Figures;
import org.freshet.message.Refusal;
import org.freshet.ui.model.Typed;
import org.freshet.ui.view.controls.Controls;

/** Asks how large an exported picture is to be. */
public final class PictureSizeDialog {
    private static final double CENTIMETRES_AN_INCH = 2.54;

    private final TextField width = new TextField();
    private final TextField height = new TextField();
    private final TextField dpi = new TextField();

    private PictureSizeDialog() {}

    public static void ask(Shell shell, PictureSize start, Consumer<PictureSize> then) {
        new PictureSizeDialog().show(shell, start, then);
    }

    private void show(Shell shell, PictureSize start, Consumer<PictureSize> then) {
        Dialog<ButtonType> dialog = shell.own(new Dialog<>(), "Export picture");
        ButtonType export = new ButtonType("Export…", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(export, ButtonType.CANCEL);
        Label outcome = Controls.paragraph("");
        outcome.setMinHeight(36);
        outcome.setAlignment(Pos.TOP_LEFT);
        VBox content = new VBox(
                10,
                Controls.row(
                        field("width", "Width (pixels)", width, start.width()),
                        field("height", "Height (pixels)", height, start.height()),
                        field("dpi", "Dots an inch", dpi, start.dpi())),
                outcome,
                Controls.hint("Choose PNG, SVG or PDF with the file's name in the next step."));
        content.setPrefWidth(380);
        dialog.getDialogPane().setContent(content);

        InvalidationListener check = change -> {
            Node button = dialog.getDialogPane().lookupButton(export);
            try {
                outcome.setText(onPaper(size()));
                button.setDisable(false);
            } catch (Refusal refusal) {
                outcome.setText(Refusal.explain(refusal));
                button.setDisable(true);
            }
        };
        List.of(width, height, dpi).forEach(field -> field.textProperty().addListener(check));
        check.invalidated(width.textProperty());
        dialog.setOnShown(event -> width.requestFocus());
        dialog.setOnHidden(event -> {
            if (export.equals(dialog.getResult())) {
                Platform.runLater(() -> then.accept(size()));
            }
        });
        dialog.show();
    }

    private PictureSize size() {
        return new PictureSize(Typed.whole(width.getText()), Typed.whole(height.getText()), Typed.whole(dpi.getText()));
    }

    private static VBox field(String id, String caption, TextField field, int value) {
        field.setId(id);
        field.setText(String.valueOf(value));
        return Controls.field(caption, field);
    }

    private static String onPaper(PictureSize size) {
        double across = (double) size.width() / size.dpi();
        double down = (double) size.height() / size.dpi();
        return "On paper: " + Figures.significant(across * CENTIMETRES_AN_INCH, 3) + " × "
                + Figures.significant(down * CENTIMETRES_AN_INCH, 3) + " cm, or " + Figures.significant(across, 3)
                + " × "
                + Figures.significant(down, 3) + " inches.";
    }
}
