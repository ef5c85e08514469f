package org.freshet.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.freshet.ui.view.plot.ChartPane;

/**
 * Lets a window that starts on a file paint its curve before the panels around it. Styling those for the first time
 * takes longer than the curve does.
 */
public final class FirstPaint extends AnimationTimer {
    /** A slow file, a question or a refusal must not leave the window bare. */
    private static final long PATIENCE_NANOS = 1_200_000_000;

    private final Stage stage;
    private final List<Runnable> waiting = new ArrayList<>();
    private long began;
    private int framesPainted;

    private FirstPaint(Stage stage) {
        this.stage = stage;
    }

    /** Call it before the window's content is made. */
    public static void await(Stage stage) {
        FirstPaint paint = new FirstPaint(stage);
        stage.getProperties().put(FirstPaint.class, paint);
        paint.start();
    }

    /** Does something once the curve is painted, or now if none is awaited. */
    public static void then(Stage stage, Runnable action) {
        if (stage.getProperties().get(FirstPaint.class) instanceof FirstPaint paint) {
            paint.waiting.add(action);
        } else {
            action.run();
        }
    }

    /** The content itself, or while a curve is awaited a pane that keeps its place. */
    public static Region holding(Stage stage, Region content) {
        if (!stage.getProperties().containsKey(FirstPaint.class)) {
            return content;
        }
        StackPane place = new StackPane();
        place.minWidthProperty().bind(content.minWidthProperty());
        place.minHeightProperty().bind(content.minHeightProperty());
        place.prefWidthProperty().bind(content.prefWidthProperty());
        then(stage, () -> place.getChildren().add(content));
        return place;
    }

    @Override
    public void handle(long now) {
        began = began == 0 ? now : began;
        boolean painted = stage.getScene().lookup("#plot") instanceof ChartPane plot && plot.painted() != null;
        // One frame puts it on the screen.
        if ((painted && ++framesPainted > 1) || now - began > PATIENCE_NANOS) {
            stop();
            stage.getProperties().remove(FirstPaint.class);
            waiting.forEach(Runnable::run);
        }
    }
}
