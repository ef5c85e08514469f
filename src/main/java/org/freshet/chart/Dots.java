package org.freshet.chart;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Scale;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Mark;
import org.freshet.message.Numbers;
import org.freshet.series.FlowRange;

/** Points that share a mark and an entry in the legend. */
public record Dots(String label, List<Dot> dots, Mark mark) {
    static final int MOST_TAGS = 60;

    public Dots {
        dots = dots.stream()
                .filter(dot -> !Double.isNaN(dot.x()) && !Double.isNaN(dot.y()))
                .toList();
    }

    public Dots changed(UnaryOperator<Dot> change) {
        return new Dots(label, dots.stream().map(change).toList(), mark);
    }

    String name() {
        return label.isBlank() ? Layer.UNNAMED : label;
    }

    void measureAcross(Extent across) {
        dots.forEach(dot -> across.need(dot.x()));
    }

    void measureUp(Extent up) {
        for (Dot dot : dots) {
            up.need(dot.y());
            FlowRange interval = dot.interval();
            if (interval != null && interval.low() > 0) {
                up.need(interval.low());
                up.need(interval.high());
            }
        }
    }

    /** Smaller where the points are crowded. */
    Mark drawnMark(Frame frame) {
        return mark.scaled(Math.max(0.55, Math.min(1, Math.sqrt(frame.area().getWidth() / (7.0 * dots.size())))));
    }

    void occupy(Clearance clearance, Frame frame) {
        double radius = drawnMark(frame).radius() + 0.5;
        for (Dot dot : dots) {
            double x = frame.x(dot.x());
            double y = frame.pinnedY(dot.y());
            clearance.occupy(x - radius, y - radius, x + radius, y + radius, Clearance.POINT);
            if (dot.interval() != null) {
                Span bar = MarkRenderer.bar(dot.interval(), frame);
                clearance.occupy(x - 2, bar.low(), x + 2, bar.high(), Clearance.POINT);
            }
        }
    }

    void label(Graphics2D g, Clearance clearance, Frame frame) {
        dots.stream()
                .filter(dot -> !dot.tag().isEmpty() && frame.shows(frame.x(dot.x()), frame.pinnedY(dot.y())))
                .limit(MOST_TAGS)
                .forEach(dot ->
                        clearance.writeBeside(g, dot.tag(), frame.x(dot.x()), frame.pinnedY(dot.y()), mark.radius()));
    }

    /** The entry for these points, and for any that the scale cannot hold. */
    List<LegendKey> keys(Scale up) {
        List<LegendKey> keys = new ArrayList<>();
        if (dots.stream().anyMatch(dot -> Double.isFinite(up.place(dot.y())))) {
            keys.add(LegendKey.mark(label, mark));
        }
        for (double edge : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}) {
            List<Dot> off =
                    dots.stream().filter(dot -> up.place(dot.y()) == edge).toList();
            // Marks with no label, such as the 7Q10's, are not flows of the record to be counted.
            if (!off.isEmpty() && !label.isEmpty()) {
                String what = off.stream().allMatch(dot -> dot.y() == 0)
                        ? Numbers.count(off.size(), "zero flow")
                        : Numbers.count(off.size(), "flow") + " at or " + (edge < 0 ? "below " : "above ")
                                + Numbers.flow(up.value(edge));
                String where = edge < 0 ? ", on the lower edge" : ", on the upper edge";
                keys.add(LegendKey.mark(what + where, edgeMark(mark, edge)).asEssential());
            }
        }
        return keys;
    }

    /** The mark of a point at an infinite place: it points the way that the value lies. */
    static Mark edgeMark(Mark mark, double place) {
        return mark.with(place < 0 ? Mark.Symbol.TRIANGLE_DOWN : Mark.Symbol.TRIANGLE);
    }
}
