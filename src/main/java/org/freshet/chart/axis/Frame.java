package org.freshet.chart.axis;

import java.awt.geom.Rectangle2D;
import org.jfree.chart.ui.RectangleEdge;

/** The ruled rectangle of a chart with its two axes: where on the sheet a value falls. */
public record Frame(ScaledAxis across, ScaledAxis up, Rectangle2D area) {
    private static final double FARTHEST = 1e6;

    public double x(double value) {
        return drawable(across.valueToJava2D(value, area, RectangleEdge.BOTTOM), area.getCenterX(), area.getWidth());
    }

    public double y(double value) {
        return drawable(up.valueToJava2D(value, area, RectangleEdge.LEFT), area.getCenterY(), area.getHeight());
    }

    /** As {@link #y}, but on the edge for a value that the scale cannot hold, such as zero on a log scale. */
    public double pinnedY(double value) {
        double place = up.scale().place(value);
        if (Double.isInfinite(place)) {
            return place < 0 ? area.getMaxY() : area.getMinY();
        }
        return y(value);
    }

    public double valueAtX(double x) {
        return across.java2DToValue(x, area, RectangleEdge.BOTTOM);
    }

    public double valueAtY(double y) {
        return up.java2DToValue(y, area, RectangleEdge.LEFT);
    }

    /** Whether a position is on the ruling, edges included. */
    public boolean shows(double x, double y) {
        return Math.abs(x - area.getCenterX()) <= area.getWidth() / 2 + 0.01
                && Math.abs(y - area.getCenterY()) <= area.getHeight() / 2 + 0.01;
    }

    private static double drawable(double position, double centre, double size) {
        if (Double.isInfinite(position)) {
            return centre + Math.signum(position) * 2 * size;
        }
        return Math.max(-FARTHEST, Math.min(FARTHEST, position));
    }
}
