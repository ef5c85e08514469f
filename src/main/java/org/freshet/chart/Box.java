package org.freshet.chart;

import java.awt.geom.Rectangle2D;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;

/** A rectangle in the values of a chart. An infinite side runs off the ruling. */
public record Box(double left, double right, double bottom, double top) {

    /** A bar that stands on zero. */
    public static Box bar(double left, double right, double height) {
        return new Box(left, right, 0, height);
    }

    /** The whole height of the chart between two values. */
    public static Box span(double left, double right) {
        return new Box(left, right, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    Rectangle2D on(Frame frame) {
        Rectangle2D placed = new Rectangle2D.Double();
        placed.setFrameFromDiagonal(frame.x(left), frame.y(bottom), frame.x(right), frame.y(top));
        return placed;
    }

    boolean holds(double x, double y) {
        return Span.between(left, right).contains(x)
                && Span.between(bottom, top).contains(y);
    }
}
