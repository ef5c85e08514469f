package org.freshet.ui.view.plot;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.Rendering;
import org.jspecify.annotations.Nullable;

/** The picture in a {@link ChartPane}. It is drawn off the JavaFX thread, and the newest request wins. */
final class ChartCanvas {
    private static final double PIXELS_A_POINT = 96 / 72.0;

    private static final Executor PAINTER = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "painter");
        thread.setDaemon(true);
        return thread;
    });

    private final Region pane;
    private final ImageView view = new ImageView();
    private final ObservableValue<Number> density;

    private @Nullable Request wanted;
    private @Nullable Request drawn;
    private boolean busy;
    private List<DrawnChart> charts = List.of();
    private double scale = 1;
    private Runnable onDrawn = () -> {};

    /** The size is in the screen's own pixels, of which there are {@code density} to each of JavaFX's. */
    private record Request(Figure figure, Set<Integer> selection, int width, int height, double density) {}

    ChartCanvas(Region pane) {
        this.pane = pane;
        density = pane.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .orElse(1.0);
        density.addListener((property, was, now) -> pane.requestLayout());
        view.setManaged(false);
    }

    Node node() {
        return view;
    }

    /** The charts on the screen, whose positions are in points. */
    List<DrawnChart> charts() {
        return charts;
    }

    /** JavaFX's pixels to a point. */
    double scale() {
        return scale;
    }

    @Nullable
    Figure painted() {
        return drawn == null ? null : drawn.figure;
    }

    boolean settled() {
        return !busy;
    }

    /** Whether the screen has this figure's charts, at whatever zoom. */
    boolean shows(Figure figure) {
        return drawn != null && drawn.figure.charts().equals(figure.charts());
    }

    void setOnDrawn(Runnable listener) {
        onDrawn = listener;
    }

    void draw(@Nullable Figure figure, Set<Integer> selection) {
        double pixels = density.getValue().doubleValue();
        int width = (int) Math.round(pane.getWidth() * pixels);
        int height = (int) Math.round(pane.getHeight() * pixels);
        if (figure == null || width < 1 || height < 1) {
            wanted = null;
            clear();
            return;
        }
        wanted = new Request(figure, selection, width, height, pixels);
        paintNext();
    }

    private void clear() {
        drawn = null;
        charts = List.of();
        view.setImage(null);
        onDrawn.run();
    }

    private void paintNext() {
        Request request = wanted;
        if (busy || request == null || request.equals(drawn)) {
            return;
        }
        busy = true;
        PAINTER.execute(() -> {
            try {
                Rendering rendering = Rendering.of(
                        request.figure,
                        request.width,
                        request.height,
                        PIXELS_A_POINT * request.density,
                        request.selection);
                Image image = ChartImages.of(rendering.image());
                Platform.runLater(() -> arrive(request, rendering, image));
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> fail(request, e));
            }
        });
    }

    private void arrive(Request request, Rendering rendering, Image image) {
        busy = false;
        if (wanted == null) {
            return;
        }
        view.setImage(image);
        view.setFitWidth(request.width / request.density);
        view.setFitHeight(request.height / request.density);
        drawn = request;
        charts = rendering.charts();
        scale = rendering.scale() / request.density;
        onDrawn.run();
        paintNext();
    }

    /** An old picture must not stay as if it were the new one. The window's handler tells the user. */
    private void fail(Request request, Throwable cause) {
        busy = false;
        clear();
        drawn = request;
        if (request.equals(wanted)) {
            throw new IllegalStateException("The plot could not be drawn", cause);
        }
        paintNext();
    }
}
