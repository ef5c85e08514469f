package org.freshet.paper;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A labelled line right across the ruling, or from its top to its bottom.
 *
 * @param grip the name by which a level line is dragged; empty if it cannot be
 */
record Guide(String text, double value, boolean level, Pen pen, String grip) implements Layer {

    @Override
    public Depth depth() {
        return Depth.LINES;
    }

    @Override
    public void measureAcross(Extent across) {
        if (!level) {
            across.need(value);
        }
    }

    @Override
    public void measureUp(Extent up, Span across) {
        if (level) {
            up.need(value);
        }
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        pen.draw(g, line(frame));
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        Line2D line = line(frame);
        clearance.occupyLine(line.getX1(), line.getY1(), line.getX2(), line.getY2());
    }

    @Override
    public void label(Graphics2D g, Clearance clearance, Frame frame) {
        Line2D line = line(frame);
        if (text.isEmpty() || !frame.shows(line.getX1(), line.getY1())) {
            return;
        }
        List<Clearance.Label> choices = new ArrayList<>();
        for (List<String> lines : List.of(List.of(text), inTwo())) {
            for (double share : new double[] {0, 1, 0.15, 0.85, 0.3, 0.7, 0.5}) {
                choices.addAll(besides(Clearance.Label.of(lines), line, frame.area(), share));
            }
        }
        clearance.write(g, choices);
    }

    /** The label on either side of the line, at this share of the way along it. */
    private List<Clearance.Label> besides(Clearance.Label label, Line2D line, Rectangle2D area, double share) {
        double width = label.box().getWidth();
        double height = label.box().getHeight();
        if (level) {
            double inset = grip.isEmpty() ? 4 : 2 * Grip.KNOB_INSET;
            double x = area.getMaxX() - inset - width - share * (area.getWidth() - width - inset - 4);
            return List.of(label.at(x, line.getY1() - height - 2.5), label.at(x, line.getY1() + 2.5));
        }
        double y = area.getMinY() + 3 + share * (area.getHeight() - height - 6);
        return List.of(label.at(line.getX1() + 2.5, y), label.at(line.getX1() - width - 2.5, y));
    }

    /** The text broken at the space nearest its middle. */
    private List<String> inTwo() {
        int space = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - text.length())))
                .orElse(text.length());
        return List.of(text.substring(0, space), text.substring(space).strip());
    }

    @Override
    public List<Grip> grips(Frame frame) {
        return grip.isEmpty()
                ? List.of()
                : List.of(new Grip(grip, frame.area().getMaxX() - Grip.KNOB_INSET, frame.pinnedY(value), true));
    }

    private Line2D line(Frame frame) {
        Rectangle2D area = frame.area();
        return level
                ? new Line2D.Double(area.getMinX(), frame.pinnedY(value), area.getMaxX(), frame.pinnedY(value))
                : new Line2D.Double(frame.x(value), area.getMinY(), frame.x(value), area.getMaxY());
    }
}
