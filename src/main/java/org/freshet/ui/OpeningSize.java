package org.freshet.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;

/** Works round JavaFX on GTK, which under some window managers lets a new window fall to its least size. */
final class OpeningSize {
    private static final Duration OPENING = Duration.seconds(5);
    private static final double FRAME = 20;

    private OpeningSize() {}

    /** Call it just before the window is shown, when its place and size have been set. */
    static void hold(Stage stage) {
        if (!System.getProperty("os.name", "").startsWith("Linux")) {
            return;
        }
        Rectangle2D wanted = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        ChangeListener<Number> restore = (property, before, now) -> {
            if (now.doubleValue() < Math.min(stage.getMinWidth() + FRAME, wanted.getWidth() - FRAME)) {
                Platform.runLater(() -> place(stage, wanted));
            }
        };
        stage.widthProperty().addListener(restore);
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> stage.widthProperty().removeListener(restore));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> Platform.runLater(opening::play));
    }

    private static void place(Stage stage, Rectangle2D bounds) {
        if (!stage.isMaximized()) {
            stage.setX(bounds.getMinX());
            stage.setY(bounds.getMinY());
            stage.setWidth(bounds.getWidth());
            stage.setHeight(bounds.getHeight());
        }
    }
}
