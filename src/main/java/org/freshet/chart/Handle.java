package org.freshet.chart;

import java.awt.Graphics2D;
import java.util.List;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;

/** A point that can be dragged. */
record Handle(String grip, double x, double y, Pen pen) implements Layer {
    static final String NAME = "Handles";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Depth depth() {
        return Depth.HANDLES;
    }

    @Override
    public void measureUp(Extent up, Span across) {
        up.need(y);
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        Mark.of(Mark.Symbol.SQUARE, pen).hollow().scaled(1.4).draw(g, frame.x(x), frame.pinnedY(y));
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        double across = frame.x(x);
        double up = frame.pinnedY(y);
        clearance.occupy(across - 4, up - 4, across + 4, up + 4, Clearance.POINT);
    }

    @Override
    public List<Grip> grips(Frame frame) {
        return List.of(new Grip(grip, frame.x(x), frame.pinnedY(y), false));
    }
}
