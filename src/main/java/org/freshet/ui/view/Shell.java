package org.freshet.ui.view;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;
import org.freshet.ui.model.Calculation;
import org.freshet.ui.model.FilePicker;
import org.freshet.ui.model.Workspace;
import org.freshet.ui.view.controls.RemedyEvent;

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
        dialog.setOnShowing(event -> {
            if (dialog.getModality() != Modality.NONE
                    && System.getProperty("os.name", "").startsWith("Linux")) {
                dialog.initModality(Modality.NONE);
                blockWhileShown(dialog);
            }
        });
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

    /** On GTK a modal dialog fixes its owner's size, which undoes maximising. So this blocks the owner by hand. */
    private void blockWhileShown(Dialog<?> dialog) {
        EventHandler<Event> block = event -> {
            if (event instanceof InputEvent || event.getEventType() == WindowEvent.WINDOW_CLOSE_REQUEST) {
                event.consume();
            }
            if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
                dialog.getDialogPane().getScene().getWindow().requestFocus();
            }
        };
        stage.addEventFilter(Event.ANY, block);
        dialog.getDialogPane()
                .getScene()
                .getWindow()
                .addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> stage.removeEventFilter(Event.ANY, block));
    }

    /** Tells the user that a command could not be done, and why. */
    public void complain(String what, String why) {
        complain(what, new Warning("refused", why));
    }

    /** The same, with a button for each remedy. */
    public void complain(String what, Warning why) {
        Alert alert = own(new Alert(Alert.AlertType.WARNING, why.message(), ButtonType.CLOSE), "Freshet");
        alert.setHeaderText(what);
        Map<ButtonType, Remedy> remedies = new HashMap<>();
        for (Remedy remedy : why.remedies()) {
            if (remedies.keySet().stream().noneMatch(button -> button.getText().equals(remedy.label()))) {
                ButtonType button = new ButtonType(remedy.label(), ButtonBar.ButtonData.OTHER);
                remedies.put(button, remedy);
                alert.getButtonTypes().add(button);
                ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(button), false);
            }
        }
        // Later, so that this dialog has gone before another opens.
        alert.setOnHidden(event -> Optional.ofNullable(remedies.get(alert.getResult()))
                .ifPresent(remedy ->
                        Platform.runLater(() -> stage.getScene().getRoot().fireEvent(new RemedyEvent(remedy)))));
        alert.show();
    }

    /** Does slow work off the JavaFX thread, then hands over its result or complains that it failed. */
    public <T> void inBackground(String failure, Supplier<T> work, Consumer<T> then) {
        new Calculation<>(workspace, then, why -> complain(failure, why)).start((progress, interim) -> work.get());
    }
}
