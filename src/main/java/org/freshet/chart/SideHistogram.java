package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.ScaledAxis;
import org.freshet.chart.style.CrispLines;
import org.freshet.chart.style.Lettering;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.FlowClass;

/** The count of flows in each class, as bars beside the paper and on its flow scale. */
public record SideHistogram(List<FlowClass> classes) {
    private static final double GAP = 8;
    private static final double FOR_COUNTS = 16;

    /** The room that it takes from a chart of this width. */
    double width(double chartWidth) {
        return classes.isEmpty() ? 0 : Math.rint(Math.max(54, 0.13 * chartWidth));
    }

    void measure(Extent up) {
        for (FlowClass each : classes) {
            up.want(each.lower());
            up.want(each.upper());
        }
    }

    void draw(Graphics2D g, Frame frame, double width) {
        if (classes.isEmpty()) {
            return;
        }
        Rectangle2D area = frame.area();
        double base = area.getMaxX() + GAP;
        int most = classes.stream().mapToInt(FlowClass::count).max().orElse(1);
        for (FlowClass each : classes) {
            double top = Math.max(area.getMinY(), frame.y(each.upper()));
            double bottom = Math.min(area.getMaxY(), frame.y(each.lower()));
            if (bottom > top && each.count() > 0) {
                double length = (width - GAP - FOR_COUNTS) * each.count() / most;
                Rectangle2D bar = new Rectangle2D.Double(base, top, length, bottom - top);
                Pen.AMBER.shade(g, bar, 0.45);
                Pen.solid(Pen.GREY.rgb(), 0.4).draw(g, bar);
                if (bar.getHeight() >= Lettering.TAG.size()) {
                    Lettering.TAG.draw(g, Integer.toString(each.count()), bar.getMaxX() + 2, bar.getCenterY(), 0);
                }
            }
        }
        CrispLines.line(g, ScaledAxis.OUTLINE, new Line2D.Double(base, area.getMinY(), base, area.getMaxY()));
        Lettering.SMALL.draw(g, List.of("Years in", "each class"), base + 6, area.getMaxY() + 4.5, 0);
    }
}
