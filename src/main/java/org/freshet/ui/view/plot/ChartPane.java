package org.freshet.ui.view.plot;

import java.util.Collection;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.Zoom;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Figure} on a white sheet, with read-outs, zoom, selection and dragging by mouse or keyboard. Charts
 * are numbered from 0 in reading order. Use it on the JavaFX thread only; it does its drawing on another.
 */
public final class ChartPane extends Region {
    private static final String KEYS = "Plus and minus zoom, the arrows pan and Home resets. Page Up and Page Down"
            + " step through the points. Space picks a handle, which the arrows then move."
            + " The menu key offers titles, ranges, labels and export.";

    private final ChartCanvas canvas = new ChartCanvas(this);
    private final ChartOverlay overlay = new ChartOverlay();
    private final Button reset = new Button("Reset zoom");
    private final ChartGestures gestures;

    private UnaryOperator<Figure> styling = UnaryOperator.identity();
    private @Nullable Figure plain;
    private @Nullable Figure figure;
    private Set<Integer> selection = Set.of();
    private Consumer<Set<Integer>> onSelect = indices -> {};
    private Consumer<Drag> onDrag = drag -> {};
    private IntConsumer onChartClick = chart -> {};

    /**
     * A handle or a line has been moved to these values.
     *
     * @param x on probability paper, a probability
     * @param finished false while the mouse button is still down
     */
    public record Drag(String name, double x, double y, boolean finished) {}

    public ChartPane() {
        gestures = new ChartGestures(this, canvas, overlay);
        getStyleClass().add("chart-pane");
        setStyle("-fx-background-color: white;");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(KEYS);
        setMinSize(120, 90);
        setPrefSize(640, 420);
        reset.getStyleClass().addAll("small", "accent", "reset-zoom");
        reset.setOnAction(event -> {
            resetZoom();
            requestFocus();
        });
        getChildren().addAll(canvas.node(), overlay, reset);

        focusVisibleProperty().addListener((property, was, now) -> overlay.showFocus(now));
        ChartKeys keys = new ChartKeys(this, canvas, overlay);
        canvas.setOnDrawn(() -> {
            overlay.showKnobs(canvas.charts(), canvas.scale());
            gestures.redrawn();
            keys.redrawn();
            placeReset();
        });
        display(null);
    }

    /** Shows a figure whole, or an empty sheet for null. */
    public void show(@Nullable Figure next) {
        show(next, false);
    }

    /** Shows a figure; a zoom is kept only while the scales stay the same, and always during a drag. */
    public void show(@Nullable Figure next, boolean keepZoom) {
        boolean keep = keepZoom || gestures.dragging();
        plain = next;
        Figure styled = next == null ? null : styling.apply(next);
        display(styled != null && figure != null && keep ? styled.zoomedLike(figure) : styled);
    }

    /** Changes how this figure and later ones are styled. It is shown whole, since a zoom would hide a new range. */
    public void styleWith(UnaryOperator<Figure> style) {
        styling = style;
        show(plain);
    }

    /** The figure as it was given, before its style and zoom. */
    public @Nullable Figure plainFigure() {
        return plain;
    }

    /** The figure on show, zoomed as it is. */
    public @Nullable Figure figure() {
        return figure;
    }

    /** Rings the points of the observations with these indices. */
    public void setSelection(Collection<Integer> indices) {
        if (!selection.equals(Set.copyOf(indices))) {
            selection = Set.copyOf(indices);
            redraw();
        }
    }

    public Set<Integer> selection() {
        return selection;
    }

    /** Hears the selection whenever the user changes it here. */
    public void setOnSelect(Consumer<Set<Integer>> listener) {
        onSelect = listener;
    }

    public void setOnDrag(Consumer<Drag> listener) {
        onDrag = listener;
    }

    /** Hears the number of a chart that is clicked away from its points and handles, or chosen with Enter. */
    public void setOnChartClick(IntConsumer listener) {
        onChartClick = listener;
    }

    public boolean isZoomed() {
        return figure != null && !figure.zooms().isEmpty();
    }

    public void resetZoom() {
        display(figure == null ? null : figure.whole());
    }

    /** The figure whose pixels are on the screen, which for a moment may be an earlier one. */
    public @Nullable Figure painted() {
        return canvas.painted();
    }

    /** Whether what is on the screen is the latest that was asked for. */
    public boolean isSettled() {
        return canvas.settled() && !isNeedsLayout();
    }

    /** Where on the screen a chart, as last drawn, has these values. */
    public Point2D screenPosition(int chart, double x, double y) {
        var position = canvas.charts().get(chart).position(x, y);
        return localToScreen(position.getX() * canvas.scale(), position.getY() * canvas.scale());
    }

    /** The text of the read-out; empty while none shows. */
    public String readout() {
        return overlay.text();
    }

    void selected(Set<Integer> indices) {
        setSelection(indices);
        onSelect.accept(selection);
    }

    void dragged(String name, DrawnChart chart, double x, double y, boolean finished) {
        var values = chart.values(x, y);
        onDrag.accept(new Drag(name, values.getX(), values.getY(), finished));
    }

    void clicked(int chart) {
        onChartClick.accept(chart);
    }

    /** Changes the zoom of one chart; null stands for the whole of it. */
    void rezoom(int chart, UnaryOperator<@Nullable Zoom> change) {
        // Until the first drawing of a new figure arrives, the charts on the screen are not its own.
        if (figure != null && canvas.shows(figure)) {
            display(figure.withZoom(chart, change.apply(figure.zooms().get(chart))));
        }
    }

    private void display(@Nullable Figure next) {
        figure = next;
        reset.setVisible(isZoomed());
        setAccessibleText(next == null ? "No plot" : next.description());
        redraw();
    }

    @Override
    protected void layoutChildren() {
        overlay.resizeRelocate(0, 0, getWidth(), getHeight());
        reset.autosize();
        placeReset();
        redraw();
    }

    /** In a corner of the ruling, clear of the title, the axes and the legend. */
    private void placeReset() {
        if (!canvas.charts().isEmpty()) {
            DrawnChart chart = canvas.charts().get(0);
            var area = chart.area();
            double scale = canvas.scale();
            boolean legendAbove = chart.legend.getCenterY() < area.getCenterY()
                    && chart.legend.getMaxX() * scale > area.getMaxX() * scale - reset.getWidth() - 6;
            reset.relocate(
                    Math.rint(area.getMaxX() * scale - reset.getWidth() - 6),
                    Math.rint(
                            legendAbove ? area.getMaxY() * scale - reset.getHeight() - 6 : area.getMinY() * scale + 6));
        }
    }

    void redraw() {
        canvas.draw(figure == null ? null : gestures.steadied(figure), selection);
    }
}
