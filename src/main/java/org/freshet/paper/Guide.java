package org.freshet.paper;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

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
        Line2D line = line(frame);
        pen.draw(g, line);
        if (!grip.isEmpty()) {
            Handle.mark(pen).draw(g, line.getX2() - 7, line.getY2());
        }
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
        Rectangle2D area = frame.area();
        double width = Lettering.TAG.width(text) + 2;
        double height = Lettering.TAG.size() + 1;
        List<Rectangle2D> places = new ArrayList<>();
        for (double share : new double[] {0, 1, 0.15, 0.85, 0.3, 0.7, 0.5}) {
            if (level) {
                double x = area.getMaxX() - 14 - width - share * (area.getWidth() - width - 18);
                places.add(new Rectangle2D.Double(x, line.getY1() - height - 2.5, width, height));
                places.add(new Rectangle2D.Double(x, line.getY1() + 2.5, width, height));
            } else {
                double y = area.getMinY() + 3 + share * (area.getHeight() - height - 6);
                places.add(new Rectangle2D.Double(line.getX1() + 2.5, y, width, height));
                places.add(new Rectangle2D.Double(line.getX1() - width - 2.5, y, width, height));
            }
        }
        clearance.write(g, text, places);
    }

    @Override
    public List<Grip> grips(Frame frame) {
        return grip.isEmpty() ? List.of() : List.of(new Grip(grip, Double.NaN, frame.pinnedY(value)));
    }

    private Line2D line(Frame frame) {
        Rectangle2D area = frame.area();
        return level
                ? new Line2D.Double(area.getMinX(), frame.pinnedY(value), area.getMaxX(), frame.pinnedY(value))
                : new Line2D.Double(frame.x(value), area.getMinY(), frame.x(value), area.getMaxY());
    }
}
