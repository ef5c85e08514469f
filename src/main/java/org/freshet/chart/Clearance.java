package org.freshet.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.chart.style.Lettering;

/** A coarse map of what lies on the ruling, for finding room for the legend and for labels. */
public final class Clearance {
    static final byte SHADE = 1;
    static final byte LINE = 4;
    static final byte POINT = 20;

    private static final double CELL = 2;

    private final Rectangle2D area;
    private final int columns;
    private final int rows;
    private final byte[] ink;
    private final List<Rectangle2D> written = new ArrayList<>();

    /** Some words at one of the places where they could be written. */
    record Label(List<String> lines, Rectangle2D box) {
        static Label of(List<String> lines) {
            double width =
                    lines.stream().mapToDouble(Lettering.TAG::width).max().orElse(0);
            return new Label(
                    lines, new Rectangle2D.Double(0, 0, width + 2, lines.size() * Lettering.TAG.leading() - 1));
        }

        Label at(double x, double y) {
            return new Label(lines, new Rectangle2D.Double(x, y, box.getWidth(), box.getHeight()));
        }
    }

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
        return hidden(box, SHADE);
    }

    private int hidden(Rectangle2D box, byte lightest) {
        int sum = 0;
        for (int row = Math.max(0, row(box.getMinY())); row <= Math.min(rows - 1, row(box.getMaxY())); row++) {
            int last = Math.min(columns - 1, column(box.getMaxX()));
            for (int column = Math.max(0, column(box.getMinX())); column <= last; column++) {
                byte weight = ink[row * columns + column];
                sum += weight >= lightest ? weight : 0;
            }
        }
        return sum;
    }

    /** How much lies in or close round the box. */
    int crowding(Rectangle2D box) {
        return hidden(
                new Rectangle2D.Double(box.getX() - 10, box.getY() - 10, box.getWidth() + 20, box.getHeight() + 20));
    }

    /** Keeps labels off the box. */
    void reserve(Rectangle2D box) {
        written.add(box);
    }

    /** Writes a label beside a point, on whichever side hides least. */
    void writeBeside(Graphics2D g, String text, double x, double y, double radius) {
        Label label = Label.of(List.of(text));
        double width = label.box.getWidth();
        double height = label.box.getHeight();
        List<Label> choices = new ArrayList<>();
        for (double gap : new double[] {radius + 1, radius + 4}) {
            choices.add(label.at(x - width - gap / 2, y - height - gap));
            choices.add(label.at(x + gap / 2, y + gap));
            choices.add(label.at(x - width / 2, y - height - gap - 1));
            choices.add(label.at(x - width / 2, y + gap + 1));
            choices.add(label.at(x + gap + 1, y - height / 2));
            choices.add(label.at(x - width - gap - 1, y - height / 2));
        }
        write(g, choices);
    }

    /** Writes the first of the choices that hides least, unless all are off the ruling or on other writing. */
    void write(Graphics2D g, List<Label> choices) {
        choices.stream()
                .filter(label -> area.contains(label.box) && written.stream().noneMatch(label.box::intersects))
                .min(Comparator.comparingInt(label -> hidden(label.box)))
                .ifPresent(label -> {
                    if (hidden(label.box, POINT) == 0) {
                        g.setColor(new Color(0xc0ffffff, true));
                        g.fill(label.box);
                    }
                    Lettering.TAG.draw(g, label.lines, label.box.getCenterX(), label.box.getY() - 0.5, 0.5);
                    reserve(label.box);
                });
    }

    private int column(double x) {
        return (int) Math.floor((x - area.getX()) / CELL);
    }

    private int row(double y) {
        return (int) Math.floor((y - area.getY()) / CELL);
    }
}
