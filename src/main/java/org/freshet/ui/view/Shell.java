package org.freshet.ui.view;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Wording;
import org.freshet.ui.model.Workspace;

/**
 * What every part of one window shares.
 *
 * @param page the tab on show; set it to go to another
 */
public record Shell(Workspace workspace, Stage stage, FilePicker files, ObjectProperty<Page> page) {

    /** Gives a dialog its title and makes it belong to the window, whose icon and style it takes. */
    public <D extends Dialog<?>> D own(D dialog, String title) {
        dialog.initOwner(stage);
        dialog.setTitle(title);
        // On GTK a dialog of fixed size undoes the maximising of its owner.
        dialog.setResizable(true);
        DialogPane pane = dialog.getDialogPane();
        if (pane.getScene().getWindow() instanceof Stage window) {
            // Left free, a dialog may open at GTK's own 200 by 200.
            window.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> {
                window.setMinWidth(pane.prefWidth(-1));
                window.setMinHeight(pane.prefHeight(window.getMinWidth()));
            });
        }
        pane.setMinHeight(Region.USE_PREF_SIZE);
        return dialog;
    }

    /** Tells the user that a command could not be done, and why. */
    public void complain(String what, String why) {
        Alert alert = own(new Alert(Alert.AlertType.WARNING, Wording.forWindow(why), ButtonType.CLOSE), "Freshet");
        alert.setHeaderText(what);
        alert.show();
    }

    /** Does slow work off the JavaFX thread, then hands over its result or complains that it failed. */
    public <T> void inBackground(String failure, Supplier<T> work, Consumer<T> then) {
        new Calculation<>(workspace, then, why -> complain(failure, why)).start((progress, interim) -> work.get());
    }
}
