package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Pen;

/**
 * A labelled line right across the ruling.
 *
 * @param grip the name by which it is dragged; empty if it cannot be
 */
record Level(String text, double value, Pen pen, String grip) implements Layer {
    private static final double INSET = 4;
    private static final double GAP = 2.5;

    @Override
    public List<Pen> pens() {
        return List.of(pen);
    }

    @Override
    public String name() {
        return text.isEmpty() ? UNNAMED : text;
    }

    @Override
    public Depth depth() {
        return Depth.LINES;
    }

    @Override
    public void measureUp(Extent up, Span across) {
        up.need(value);
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        double y = frame.pinnedY(value);
        pen.trace(g, new Line2D.Double(frame.area().getMinX(), y, frame.area().getMaxX(), y));
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        double y = frame.pinnedY(value);
        clearance.occupyLine(frame.area().getMinX(), y, frame.area().getMaxX(), y);
    }

    /** Writes the text above or below the line, at its right end if that is clear, and on two lines if need be. */
    @Override
    public void label(Graphics2D g, Clearance clearance, Frame frame) {
        Rectangle2D area = frame.area();
        double y = frame.pinnedY(value);
        if (text.isEmpty() || !frame.shows(area.getX(), y)) {
            return;
        }
        double end = area.getMaxX() - (grip.isEmpty() ? INSET : 2 * Grip.KNOB_INSET);
        List<Clearance.Label> choices = new ArrayList<>();
        for (List<String> lines : List.of(List.of(text), inTwo())) {
            Clearance.Label label = Clearance.Label.of(lines);
            Span lefts = new Span(area.getX() + INSET, end - label.box().getWidth());
            for (double share : new double[] {1, 0, 0.85, 0.15, 0.7, 0.3, 0.5}) {
                choices.add(label.at(lefts.at(share), y - label.box().getHeight() - GAP));
                choices.add(label.at(lefts.at(share), y + GAP));
            }
        }
        clearance.write(g, choices);
    }

    @Override
    public List<Grip> grips(Frame frame) {
        double knob = frame.area().getMaxX() - Grip.KNOB_INSET;
        return grip.isEmpty() ? List.of() : List.of(new Grip(grip, knob, frame.pinnedY(value), true));
    }

    /** The text broken at the space nearest its middle. */
    private List<String> inTwo() {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ' ')
                .boxed()
                .min(Comparator.comparingInt(at -> Math.abs(2 * at - text.length())))
                .map(space -> List.of(text.substring(0, space), text.substring(space + 1)))
                .orElse(List.of(text));
    }
}
