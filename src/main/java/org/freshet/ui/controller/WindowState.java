package org.freshet.ui.controller;

import javafx.beans.property.BooleanProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.freshet.ui.model.Memory;
import org.freshet.ui.view.Shell;

/** Puts the window back as the user left it: its place, its size and its theme. */
final class WindowState {
    /** Room for a frame, which under some window managers comes on top of the height asked for. */
    private static final double TITLE_BAR = 28;

    private WindowState() {}

    /** Call it before the window is shown. */
    static void remember(Shell shell, Memory memory) {
        BooleanProperty dark = shell.workspace().dark();
        dark.set(memory.flag("dark"));
        dark.addListener((property, before, now) -> memory.put("dark", now));

        Stage stage = shell.stage();
        // Left to find its own size under GTK, a window sometimes takes its smallest.
        place(stage, memory.bounds().orElseGet(() -> centred(stage.getScene())));
        if (memory.flag("maximised")) {
            stage.setMaximized(true);
        }
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            memory.put("maximised", stage.isMaximized());
            if (!stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified()) {
                memory.putBounds(new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()));
            }
        });
    }

    private static Rectangle2D centred(Scene scene) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        return new Rectangle2D(
                screen.getMinX() + (screen.getWidth() - scene.getWidth()) / 2,
                screen.getMinY() + (screen.getHeight() - scene.getHeight()) / 2,
                scene.getWidth(),
                scene.getHeight());
    }

    /** The screen that it was on may have shrunk or gone. */
    private static void place(Stage stage, Rectangle2D bounds) {
        Rectangle2D screen = Screen.getScreensForRectangle(bounds).stream()
                .findFirst()
                .orElse(Screen.getPrimary())
                .getVisualBounds();
        // At a scale of 2 a common screen is smaller than the window's least size.
        stage.setMinWidth(Math.min(stage.getMinWidth(), screen.getWidth()));
        stage.setMinHeight(Math.min(stage.getMinHeight(), screen.getHeight() - TITLE_BAR));
        double width = Math.min(Math.max(bounds.getWidth(), stage.getMinWidth()), screen.getWidth());
        double height = Math.min(Math.max(bounds.getHeight(), stage.getMinHeight()), screen.getHeight() - TITLE_BAR);
        stage.setWidth(width);
        stage.setHeight(height);
        stage.setX(Math.max(screen.getMinX(), Math.min(bounds.getMinX(), screen.getMaxX() - width)));
        stage.setY(Math.max(screen.getMinY(), Math.min(bounds.getMinY(), screen.getMaxY() - height - TITLE_BAR)));
    }
}
