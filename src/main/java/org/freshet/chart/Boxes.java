package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Ink;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;

/** Bars or shaded rectangles of one colour. */
record Boxes(String label, List<Box> boxes, Pen pen, double opacity) implements Layer {

    @Override
    public List<Pen> pens() {
        return List.of(pen);
    }

    @Override
    public Depth depth() {
        return Depth.SHADING;
    }

    @Override
    public void measureAcross(Extent across) {
        for (Box box : boxes) {
            across.need(box.left());
            across.need(box.right());
        }
    }

    @Override
    public void measureUp(Extent up, Span across) {
        for (Box box : boxes) {
            // The length of a bar means something, but a shade only lies under its top.
            if (box.bottom() == 0 && opacity < 0.5) {
                up.standOnZero();
            } else {
                up.need(box.bottom());
            }
            up.need(box.top());
        }
    }

    @Override
    public List<LegendKey> keys() {
        return boxes.isEmpty() ? List.of() : List.of(LegendKey.shade(label, pen, opacity));
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        g.setColor(Ink.of(g).shade(pen, opacity));
        boxes.stream()
                .map(box -> box.on(frame))
                .filter(frame.area()::intersects)
                .forEach(g::fill);
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        for (Box box : boxes) {
            Rectangle2D placed = box.on(frame);
            clearance.occupy(placed.getMinX(), placed.getMinY(), placed.getMaxX(), placed.getMaxY(), Clearance.SHADE);
        }
    }
}
