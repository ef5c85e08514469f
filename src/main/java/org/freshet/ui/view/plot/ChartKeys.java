package org.freshet.ui.view.plot;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.scene.input.KeyEvent;
import org.freshet.chart.Dot;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Grip;
import org.jspecify.annotations.Nullable;

/** What the keyboard does in a {@link ChartPane}. It works on one chart at a time, which the digits choose. */
final class ChartKeys {
    private static final double ZOOM = 1.25;
    private static final double PAN = 24;
    private static final double NUDGE = 1;
    private static final double STRIDE = 8;

    private final ChartPane pane;
    private final ChartCanvas canvas;
    private final ChartOverlay overlay;

    private int chosen;
    /** The handle that the arrows move, and where they have moved it to since it was last drawn. */
    private @Nullable Grip held;

    ChartKeys(ChartPane pane, ChartCanvas canvas, ChartOverlay overlay) {
        this.pane = pane;
        this.canvas = canvas;
        this.overlay = overlay;
        pane.setOnKeyPressed(event -> {
            boolean plain = !event.isShortcutDown() && !event.isAltDown() && pane.equals(event.getTarget());
            if (plain && !canvas.charts().isEmpty() && handled(event)) {
                event.consume();
            }
        });
        pane.focusedProperty().addListener((property, was, now) -> {
            hold(null);
            overlay.hideReadout();
        });
    }

    void redrawn() {
        Grip grip = held;
        if (canvas.charts().isEmpty()) {
            hold(null);
            overlay.hideReadout();
        } else if (grip != null) {
            hold(chart().grips().stream()
                    .filter(each -> each.name().equals(grip.name()))
                    .findFirst()
                    .orElse(null));
        }
    }

    private boolean handled(KeyEvent event) {
        double step = event.isShiftDown() ? STRIDE : NUDGE;
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoom(ZOOM);
            case MINUS, SUBTRACT -> zoom(1 / ZOOM);
            case HOME, DIGIT0 -> pane.resetZoom();
            case LEFT -> move(-1, 0, step);
            case RIGHT -> move(1, 0, step);
            case UP -> move(0, -1, step);
            case DOWN -> move(0, 1, step);
            case PAGE_UP -> stepPoint(1);
            case PAGE_DOWN -> stepPoint(-1);
            case SPACE -> holdNext();
            case ENTER -> pane.clicked(number());
            case ESCAPE -> {
                boolean letGo = held != null;
                hold(null);
                overlay.hideReadout();
                return letGo;
            }
            default -> {
                return event.getCode().isDigitKey() && choose(event.getCode().getName());
            }
        }
        return true;
    }

    private boolean choose(String key) {
        int number = key.charAt(key.length() - 1) - '1';
        if (number < 0 || number >= canvas.charts().size()) {
            return false;
        }
        chosen = number;
        hold(null);
        say("Chart " + (number + 1), chart().area().getX(), chart().area().getY());
        return true;
    }

    private void zoom(double factor) {
        var area = chart().area();
        overlay.hideReadout();
        pane.rezoom(number(), now -> chart().zoomed(now, factor, area.getCenterX(), area.getCenterY()));
    }

    private void move(int right, int down, double step) {
        overlay.hideReadout();
        Grip grip = held;
        if (grip == null) {
            pane.rezoom(number(), now -> chart().panned(now, -right * PAN, -down * PAN));
        } else {
            Grip moved = new Grip(
                    grip.name(), grip.x() + (grip.line() ? 0 : right * step), grip.y() + down * step, grip.line());
            hold(moved);
            pane.dragged(moved.name(), chart(), moved.x(), moved.y(), true);
        }
    }

    private void stepPoint(int direction) {
        List<Dot> dots = chart().observations();
        if (dots.isEmpty()) {
            return;
        }
        int next = IntStream.range(0, dots.size())
                .filter(i -> pane.selection().contains(dots.get(i).index()))
                .map(i -> Math.floorMod(i + direction, dots.size()))
                .findFirst()
                .orElse(direction > 0 ? 0 : dots.size() - 1);
        Dot dot = dots.get(next);
        pane.selected(Set.of(dot.index()));
        var position = chart().position(dot.x(), dot.y());
        say(chart().readout(dot), position.getX(), position.getY());
    }

    private void holdNext() {
        List<Grip> grips = chart().grips();
        int next = held == null ? 0 : grips.stream().map(Grip::name).toList().indexOf(held.name()) + 1;
        Grip grip = next < grips.size() ? grips.get(next) : null;
        hold(grip);
        if (grip == null) {
            overlay.hideReadout();
        } else {
            say("The arrows move the " + grip.name(), grip.x(), grip.y());
        }
    }

    private void hold(@Nullable Grip grip) {
        held = grip;
        if (grip == null) {
            overlay.hideRing();
        } else {
            overlay.showRing(grip.x() * canvas.scale(), grip.y() * canvas.scale());
        }
    }

    private void say(String text, double x, double y) {
        overlay.showReadout(text, x * canvas.scale(), y * canvas.scale());
        pane.setAccessibleText(text);
    }

    private int number() {
        return chosen < canvas.charts().size() ? chosen : 0;
    }

    private DrawnChart chart() {
        return canvas.charts().get(number());
    }
}
