package org.freshet.ui.view.plot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.Cursor;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.freshet.chart.Dot;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;
import org.freshet.chart.Grip;
import org.jspecify.annotations.Nullable;

/** What the mouse does in a {@link ChartPane}. */
final class ChartGestures {
    private static final double ZOOM_A_PIXEL = 0.005;
    /** A press that wanders less than this many points is still a click. */
    private static final double STEADY = 3;

    private final ChartPane pane;
    private final ChartCanvas canvas;
    private final ChartOverlay overlay;

    private @Nullable Press press;
    private @Nullable MouseEvent resting;
    private boolean moved;

    /** Where the button went down, in points, and what was there. */
    private record Press(
            int number,
            DrawnChart chart,
            double x,
            double y,
            @Nullable Grip grip) {}

    ChartGestures(ChartPane pane, ChartCanvas canvas, ChartOverlay overlay) {
        this.pane = pane;
        this.canvas = canvas;
        this.overlay = overlay;
        pane.setOnMouseMoved(this::hover);
        pane.setOnMouseExited(event -> leave());
        pane.setOnMousePressed(this::pressed);
        pane.setOnMouseDragged(this::dragged);
        pane.setOnMouseReleased(this::released);
        pane.setOnScroll(this::scrolled);
        pane.setOnZoom(event -> zoom(event.getZoomFactor(), points(event.getX()), points(event.getY())));
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> resting = null);
    }

    boolean dragging() {
        return press != null && press.grip != null;
    }

    /** Holds the axes still while a handle is dragged, or they would grow and carry it away from the pointer. */
    Figure steadied(Figure figure) {
        return press != null && press.grip != null ? figure.withZoom(press.number, press.chart.zoom()) : figure;
    }

    /** A read-out must never outlive the curve that it was read from. */
    void redrawn() {
        if (resting != null) {
            hover(resting);
        }
    }

    private void hover(MouseEvent event) {
        resting = event;
        double x = points(event.getX());
        double y = points(event.getY());
        int number = chartAt(x, y);
        if (number < 0) {
            pane.setCursor(Cursor.DEFAULT);
            overlay.hideReadout();
            return;
        }
        DrawnChart chart = canvas.charts().get(number);
        var area = chart.area();
        pane.setCursor(chart.gripAt(x, y)
                .map(grip -> grip.line() ? Cursor.V_RESIZE : Cursor.MOVE)
                .orElse(area.contains(x, y) ? Cursor.CROSSHAIR : Cursor.DEFAULT));
        overlay.showReadout(chart.readout(x, y), event.getX(), event.getY());
        if (area.contains(x, y) && chart.dotAt(x, y).isEmpty()) {
            overlay.showHairline(event.getX(), area.getMinY() * canvas.scale(), area.getMaxY() * canvas.scale());
        }
    }

    private void leave() {
        resting = null;
        overlay.hideReadout();
    }

    private void pressed(MouseEvent event) {
        pane.requestFocus();
        double x = points(event.getX());
        double y = points(event.getY());
        int number = chartAt(x, y);
        if (number >= 0 && event.getButton() == MouseButton.PRIMARY) {
            DrawnChart chart = canvas.charts().get(number);
            press = new Press(number, chart, x, y, chart.gripAt(x, y).orElse(null));
            moved = false;
        }
    }

    private void dragged(MouseEvent event) {
        Press from = press;
        if (from == null) {
            return;
        }
        double dx = points(event.getX()) - from.x;
        double dy = points(event.getY()) - from.y;
        moved |= Math.hypot(dx, dy) > (from.grip == null ? STEADY : 0);
        if (!moved) {
            return;
        }
        leave();
        if (from.grip == null) {
            pane.setCursor(Cursor.CLOSED_HAND);
            pane.rezoom(from.number, now -> from.chart.panned(from.chart.zoom(), dx, dy));
        } else {
            carry(from, from.grip, event, false);
        }
    }

    private void released(MouseEvent event) {
        Press from = press;
        if (from == null) {
            return;
        }
        if (moved && from.grip != null) {
            carry(from, from.grip, event, true);
        }
        press = null;
        if (!moved) {
            click(from, event);
        }
        pane.redraw();
        hover(event);
    }

    private void carry(Press from, Grip grip, MouseEvent event, boolean finished) {
        double x = points(event.getX()) + (grip.line() ? 0 : grip.x() - from.x);
        pane.dragged(grip.name(), from.chart, x, points(event.getY()) + grip.y() - from.y, finished);
    }

    private void click(Press at, MouseEvent event) {
        int index = at.chart.dotAt(at.x, at.y).map(Dot::index).orElse(-1);
        if (index >= 0) {
            Set<Integer> chosen =
                    new HashSet<>(event.isShortcutDown() || event.isShiftDown() ? pane.selection() : Set.of());
            if (!chosen.remove(index)) {
                chosen.add(index);
            }
            pane.selected(chosen);
        } else if (event.getClickCount() == 2 && pane.isZoomed()) {
            pane.resetZoom();
        } else if (at.grip == null) {
            if (!pane.selection().isEmpty()) {
                pane.selected(Set.of());
            }
            pane.clicked(at.number);
        }
    }

    private void scrolled(ScrollEvent event) {
        zoom(Math.exp(ZOOM_A_PIXEL * event.getDeltaY()), points(event.getX()), points(event.getY()));
        event.consume();
    }

    private void zoom(double factor, double x, double y) {
        int number = chartAt(x, y);
        if (number >= 0 && press == null) {
            pane.rezoom(number, now -> canvas.charts().get(number).zoomed(now, factor, x, y));
        }
    }

    private int chartAt(double x, double y) {
        List<DrawnChart> charts = canvas.charts();
        return IntStream.range(0, charts.size())
                .filter(number -> charts.get(number).contains(x, y))
                .findFirst()
                .orElse(-1);
    }

    private double points(double pixels) {
        return pixels / canvas.scale();
    }
}
