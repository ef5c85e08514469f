package org.freshet.chart.style;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** The symbol of a point. */
public record Mark(Symbol symbol, int rgb, boolean filled, double radius) {
    /** That of an ordinary observation. */
    public static final Mark USUAL = new Mark(Symbol.CIRCLE, 0x1c2b39, true, 2.4);

    /** Shapes that tell points apart without colour. */
    public enum Symbol {
        CIRCLE,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        CROSS,
        TRIANGLE_DOWN
    }

    public static Mark of(Symbol symbol, Pen colour) {
        return new Mark(symbol, colour.rgb(), true, USUAL.radius);
    }

    /** The mark for one of several groups, in the colour of {@link Pen#series}. */
    public static Mark series(int number) {
        return of(Symbol.values()[number % Symbol.values().length], Pen.series(number));
    }

    public Mark hollow() {
        return new Mark(symbol, rgb, false, radius);
    }

    public Mark scaled(double factor) {
        return new Mark(symbol, rgb, filled, radius * factor);
    }

    public Mark with(Symbol other) {
        return new Mark(other, rgb, filled, radius);
    }

    public void draw(Graphics2D g, double x, double y) {
        Ink.of(g).mark(this).stamp(g, x, y);
    }

    private void stamp(Graphics2D g, double x, double y) {
        if (symbol == Symbol.CROSS) {
            Pen.solid(rgb, 0.45 * radius).draw(g, outline(x, y, radius));
        } else if (filled) {
            // A white rim keeps overlapping marks apart, but would wash out a dense row of small ones.
            if (radius >= USUAL.radius) {
                fill(g, Color.WHITE, outline(x, y, radius + 0.3));
            }
            fill(g, Ink.of(g).colour(rgb), outline(x, y, radius));
        } else {
            fill(g, Color.WHITE, outline(x, y, radius));
            Pen.solid(rgb, 0.85).draw(g, outline(x, y, radius));
        }
    }

    private static void fill(Graphics2D g, Color colour, Shape shape) {
        g.setColor(colour);
        g.fill(shape);
    }

    private Shape outline(double x, double y, double r) {
        return switch (symbol) {
            case CIRCLE -> new Ellipse2D.Double(x - r, y - r, 2 * r, 2 * r);
            case SQUARE -> polygon(x, y, 1.28 * r, 4, Math.PI / 4);
            case DIAMOND -> polygon(x, y, 1.35 * r, 4, 0);
            case TRIANGLE -> polygon(x, y, 1.45 * r, 3, -Math.PI / 2);
            case TRIANGLE_DOWN -> polygon(x, y, 1.45 * r, 3, Math.PI / 2);
            case CROSS -> {
                Path2D cross = new Path2D.Double();
                cross.moveTo(x - r, y - r);
                cross.lineTo(x + r, y + r);
                cross.moveTo(x - r, y + r);
                cross.lineTo(x + r, y - r);
                yield cross;
            }
        };
    }

    private static Shape polygon(double x, double y, double radius, int corners, double turn) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + radius * Math.cos(turn), y + radius * Math.sin(turn));
        for (int corner = 1; corner < corners; corner++) {
            double angle = turn + 2 * Math.PI * corner / corners;
            path.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
        }
        path.closePath();
        return path;
    }
}
