package org.freshet.paper;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A coarse map of what lies on the ruling, for finding room for the legend and for labels. */
final class Clearance {
    static final byte SHADE = 1;
    static final byte LINE = 4;
    static final byte POINT = 20;

    private static final double CELL = 2;

    private final Rectangle2D area;
    private final int columns;
    private final int rows;
    private final byte[] ink;
    private final List<Rectangle2D> written = new ArrayList<>();

    Clearance(Rectangle2D area) {
        this.area = area;
        this.columns = (int) (area.getWidth() / CELL) + 1;
        this.rows = (int) (area.getHeight() / CELL) + 1;
        this.ink = new byte[columns * rows];
    }

    /** Marks the rectangle with these opposite corners. */
    void occupy(double x0, double y0, double x1, double y1, byte weight) {
        if (Double.isNaN(x0 + y0 + x1 + y1)) {
            return;
        }
        int lastRow = Math.min(rows - 1, row(Math.max(y0, y1)));
        int lastColumn = Math.min(columns - 1, column(Math.max(x0, x1)));
        for (int row = Math.max(0, row(Math.min(y0, y1))); row <= lastRow; row++) {
            for (int column = Math.max(0, column(Math.min(x0, x1))); column <= lastColumn; column++) {
                ink[row * columns + column] = (byte) Math.max(ink[row * columns + column], weight);
            }
        }
    }

    void occupyLine(double x0, double y0, double x1, double y1) {
        int steps = 1 + (int) Math.min(400, Math.min(Math.abs(x1 - x0), Math.abs(y1 - y0)) / CELL);
        double dx = (x1 - x0) / steps;
        double dy = (y1 - y0) / steps;
        for (int i = 0; i < steps; i++) {
            occupy(x0 + i * dx, y0 + i * dy, x0 + (i + 1) * dx, y0 + (i + 1) * dy, LINE);
        }
    }

    /** How much the box would hide; 0 if it is clear. */
    int hidden(Rectangle2D box) {
        int sum = 0;
        for (int row = Math.max(0, row(box.getMinY())); row <= Math.min(rows - 1, row(box.getMaxY())); row++) {
            int last = Math.min(columns - 1, column(box.getMaxX()));
            for (int column = Math.max(0, column(box.getMinX())); column <= last; column++) {
                sum += ink[row * columns + column];
            }
        }
        return sum;
    }

    /** Keeps labels off the box. */
    void reserve(Rectangle2D box) {
        written.add(box);
    }

    /** Writes a label beside a point, on whichever side hides least. */
    void writeBeside(Graphics2D g, String text, double x, double y, double radius) {
        double width = Lettering.TAG.width(text) + 2;
        double height = Lettering.TAG.size() + 1;
        List<Rectangle2D> places = new ArrayList<>();
        for (double gap : new double[] {radius + 1.5, radius + 5}) {
            places.add(new Rectangle2D.Double(x - width - gap / 2, y - height - gap, width, height));
            places.add(new Rectangle2D.Double(x + gap / 2, y + gap, width, height));
            places.add(new Rectangle2D.Double(x - width / 2, y - height - gap - 1, width, height));
            places.add(new Rectangle2D.Double(x - width / 2, y + gap + 1, width, height));
            places.add(new Rectangle2D.Double(x + gap + 1, y - height / 2, width, height));
            places.add(new Rectangle2D.Double(x - width - gap - 1, y - height / 2, width, height));
        }
        write(g, text, places);
    }

    /** Writes a label in the first of the places that hides least, unless all are off the ruling or taken. */
    void write(Graphics2D g, String text, List<Rectangle2D> places) {
        places.stream()
                .filter(place -> area.contains(place) && written.stream().noneMatch(place::intersects))
                .min(Comparator.comparingInt(this::hidden))
                .ifPresent(place -> {
                    if (hidden(place) == 0) {
                        g.setColor(new Color(0xd9ffffff, true));
                        g.fill(place);
                    }
                    Lettering.TAG.draw(g, text, place.getCenterX(), place.getCenterY(), 0.5);
                    reserve(place);
                });
    }

    private int column(double x) {
        return (int) Math.floor((x - area.getX()) / CELL);
    }

    private int row(double y) {
        return (int) Math.floor((y - area.getY()) / CELL);
    }
}
