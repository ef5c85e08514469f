package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.series.FlowRange;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;

/** The JFreeChart renderer of points: their marks, their intervals, and a ring round those selected. */
@SuppressWarnings("serial") // JFreeChart's types are serialisable, but ours are never serialised.
public final class MarkRenderer extends AbstractXYItemRenderer {
    private static final Pen RING = Pen.solid(0xe69f00, 1.6);
    private static final double ARROW = 15;
    private static final double OVERHANG = 8;

    private final List<Dots> groups;
    private final Frame frame;
    private final Set<Integer> selected;
    private final Set<List<Long>> taken = new HashSet<>();

    MarkRenderer(List<Dots> groups, Frame frame, Set<Integer> selected) {
        this.groups = groups;
        this.frame = frame;
        this.selected = selected;
    }

    /** The heights on the sheet between which an interval is drawn; an open end makes a short arrow. */
    static Span bar(FlowRange interval, Frame frame) {
        double bottom = frame.pinnedY(interval.low());
        double top = frame.pinnedY(interval.high());
        if (Double.isInfinite(interval.high())) {
            top = bottom - ARROW;
        } else if (interval.low() <= 0) {
            bottom = top + ARROW;
        }
        return new Span(
                Math.max(top, frame.area().getMinY()),
                Math.min(bottom, frame.area().getMaxY()));
    }

    /** The points, a series to each group. */
    XYDataset dataset() {
        DefaultXYDataset dataset = new DefaultXYDataset();
        for (int series = 0; series < groups.size(); series++) {
            List<Dot> dots = groups.get(series).dots();
            dataset.addSeries(series, new double[][] {
                dots.stream().mapToDouble(Dot::x).toArray(),
                dots.stream().mapToDouble(Dot::y).toArray()
            });
        }
        return dataset;
    }

    @Override
    public int getPassCount() {
        return selected.isEmpty() ? 1 : 2;
    }

    @Override
    public XYItemRendererState initialise(
            Graphics2D g, Rectangle2D area, XYPlot plot, XYDataset dataset, PlotRenderingInfo info) {
        // A mark on the edge is drawn whole.
        g.setClip(new Rectangle2D.Double(
                area.getX() - OVERHANG,
                area.getY() - OVERHANG,
                area.getWidth() + 2 * OVERHANG,
                area.getHeight() + 2 * OVERHANG));
        XYItemRendererState state = super.initialise(g, area, plot, dataset, info);
        state.setProcessVisibleItemsOnly(false);
        return state;
    }

    @Override
    public void drawItem(
            Graphics2D g,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis across,
            ValueAxis up,
            XYDataset dataset,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        Dot dot = groups.get(series).dots().get(item);
        if (pass == 1 && !selected.contains(dot.index())) {
            return;
        }
        double x = frame.x(dataset.getXValue(series, item));
        double y = frame.pinnedY(dataset.getYValue(series, item));
        // A mark within half a point of another adds nothing, and a long record has thousands of them.
        if (!frame.shows(x, y) || !taken.add(List.of(2L * series + pass, Math.round(2 * x), Math.round(2 * y)))) {
            return;
        }
        Mark mark = groups.get(series).drawnMark(frame);
        if (pass == 1) {
            double radius = mark.radius() + 2.6;
            RING.draw(g, new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
            return;
        }
        if (dot.interval() != null) {
            Span bar = bar(dot.interval(), frame);
            drawInterval(
                    g,
                    x,
                    bar,
                    Double.isInfinite(dot.interval().high()),
                    dot.interval().low() <= 0,
                    mark.rgb());
        }
        double place = frame.up().scale().place(dot.y());
        (Double.isInfinite(place) ? Dots.edgeMark(mark, place) : mark).draw(g, x, y);
    }

    public static void drawInterval(Graphics2D g, double x, Span bar, boolean openAbove, boolean openBelow, int rgb) {
        Path2D path = new Path2D.Double();
        path.moveTo(x, bar.low());
        path.lineTo(x, bar.high());
        addEnd(path, x, bar.low(), openAbove ? 3 : 0);
        addEnd(path, x, bar.high(), openBelow ? -3 : 0);
        Pen.solid(rgb, 0.7).draw(g, path);
    }

    private static void addEnd(Path2D path, double x, double y, double sweep) {
        path.moveTo(x - 2, y + sweep);
        path.lineTo(x, y);
        path.lineTo(x + 2, y + sweep);
    }
}
