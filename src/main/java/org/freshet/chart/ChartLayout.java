package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.ScaledAxis;
import org.freshet.chart.style.Ink;
import org.freshet.chart.style.Legend;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Lettering;
import org.freshet.chart.style.Pen;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;

/** Sets a chart out in a rectangle of the sheet, and draws it through a JFreeChart plot. */
final class ChartLayout {
    private static final Pen MAJOR = Pen.solid(0xb9c3cc, 0.5);
    private static final Pen MINOR = Pen.solid(0xe2e7ec, 0.4);
    private static final Pen DARK_MAJOR = Pen.solid(0x5f7d92, 0.55);
    private static final Pen DARK_MINOR = Pen.solid(0xa3b8c7, 0.3);
    private static final double RIGHT_MARGIN = 12;
    private static final double LEAST = 20;

    private final Chart chart;
    private final Rectangle2D bounds;
    private final List<String> heading;
    private final List<LegendKey> keys;
    private final ChartAxis upright;
    private final LegendPlace place;

    /**
     * The place of a chart among others.
     *
     * @param keys those of its own legend; none if the figure has one for all
     * @param named whether its upright axis has its title, which need not be repeated along a row
     */
    ChartLayout(Chart chart, Rectangle2D bounds, List<LegendKey> keys, boolean named, LegendPlace place) {
        this.place = place;
        this.keys = keys;
        this.upright = named ? chart.axes.up() : chart.axes.up().untitled();
        this.chart = chart;
        this.bounds = bounds;
        this.heading = Lettering.HEADING.wrap(chart.title, bounds.getWidth() - 30, 2);
    }

    /** The width of the flow axis, by which charts above one another are aligned. */
    double indent(@Nullable Zoom zoom) {
        return frame(zoom == null ? chart.home() : zoom, 0, 0).up().thickness();
    }

    DrawnChart draw(Graphics2D g, @Nullable Zoom zoom, double indent, Set<Integer> selected) {
        // The whole chart decides whether the legend stands on the ruling, so that zooming never moves the axes.
        Frame frame = frame(chart.home(), 0, indent);
        Clearance clearance = clearance(frame);
        Legend legend = standingLegend(frame, clearance);
        boolean standing = legend != null;
        if (legend == null) {
            legend = Legend.strip(keys, bounds.getWidth());
        }
        if (zoom != null || !standing) {
            double below = standing || keys.isEmpty() ? 0 : Math.ceil(legend.height());
            frame = frame(zoom == null ? chart.home() : zoom, below, indent);
            clearance = clearance(frame);
        }
        Rectangle2D area = frame.area();
        double centred = Math.min(area.getCenterX() - legend.width() / 2, bounds.getMaxX() - legend.width());
        Rectangle2D box = legend.at(Math.max(bounds.getX(), centred), bounds.getMaxY() - legend.height() + 2);
        if (standing) {
            box = place.among(legend.corners(area)).stream()
                    .min(Comparator.<Rectangle2D>comparingInt(clearance::hidden).thenComparingInt(clearance::crowding))
                    .orElse(legend.at(area.getX(), area.getY()));
        }

        Lettering.HEADING.draw(g, heading, area.getCenterX(), bounds.getY(), 0.5);
        drawPlot(g, frame, selected);
        chart.histogram.draw(g, frame, chart.histogram.width(bounds.getWidth()));
        clearance.reserve(box);
        for (Layer layer : chart.layers) {
            layer.label(g, clearance, frame);
        }
        for (Dots group : chart.dots) {
            group.label(g, clearance, frame);
        }
        legend.draw(g, box, standing);
        return new DrawnChart(chart, frame, bounds, box);
    }

    /** The legend in a shape that a corner has room for, if there is one. A corner that was chosen may hide data. */
    private @Nullable Legend standingLegend(Frame frame, Clearance clearance) {
        if (keys.isEmpty() || place == LegendPlace.BELOW) {
            return null;
        }
        Legend fitting = null;
        for (double share : new double[] {0.62, 0.42}) {
            Legend legend =
                    Legend.column(keys, Math.max(130, share * frame.area().getWidth()));
            List<Rectangle2D> corners = place.among(legend.corners(frame.area()));
            if (corners.stream().anyMatch(corner -> clearance.hidden(corner) == 0)) {
                return legend;
            }
            fitting = corners.isEmpty() ? fitting : legend;
        }
        return place.corner() ? fitting : null;
    }

    /** On whole points, because JFreeChart rounds the ruled area to them. */
    private Frame frame(Zoom zoom, double below, double indent) {
        Chart.Axes axes = chart.axes;
        double headed = heading.isEmpty() ? 0 : heading.size() * Lettering.HEADING.leading() + 2;
        double top = Math.ceil(bounds.getY() + headed + Math.max(3, ScaledAxis.depth(axes.top())));
        double height = Math.max(LEAST, Math.floor(bounds.getMaxY() - below - ScaledAxis.depth(axes.across()) - top));
        ScaledAxis up = new ScaledAxis(upright, zoom.up, height, true);
        double left = Math.ceil(bounds.getX() + Math.max(indent, up.thickness()));
        double right = Math.max(RIGHT_MARGIN, chart.histogram.width(bounds.getWidth()));
        double width = Math.max(LEAST, Math.floor(bounds.getMaxX() - right - left));
        ScaledAxis across = new ScaledAxis(axes.across(), zoom.across, width, false);
        return new Frame(across, up, new Rectangle2D.Double(left, top, width, height));
    }

    private Clearance clearance(Frame frame) {
        Clearance clearance = new Clearance(frame.area());
        chart.layers.forEach(layer -> layer.occupy(clearance, frame));
        chart.dots.forEach(group -> group.occupy(clearance, frame));
        return clearance;
    }

    private void drawPlot(Graphics2D g, Frame frame, Set<Integer> selected) {
        MarkRenderer renderer = new MarkRenderer(chart.dots, frame, selected);
        XYPlot plot = new XYPlot(renderer.dataset(), frame.across(), frame.up(), renderer);
        Rectangle2D area = frame.area();
        double above = 0;
        ChartAxis top = chart.axes.top();
        if (top != null) {
            ScaledAxis periods = new ScaledAxis(top, frame.across().span(), area.getWidth(), false);
            plot.setDomainAxis(1, periods);
            above = periods.thickness();
        }
        for (Layer.Depth depth : Layer.Depth.values()) {
            var side = depth == Layer.Depth.HANDLES
                    ? org.jfree.chart.ui.Layer.FOREGROUND
                    : org.jfree.chart.ui.Layer.BACKGROUND;
            chart.layers.stream()
                    .filter(layer -> layer.depth() == depth)
                    .forEach(layer -> renderer.addAnnotation(new LayerAnnotation(layer, frame), side));
        }
        rule(plot, Ink.of(g), chart.axes.dark() ? DARK_MAJOR : MAJOR, chart.axes.dark() ? DARK_MINOR : MINOR);
        double left = frame.up().thickness();
        Rectangle2D withAxes = new Rectangle2D.Double(
                area.getX() - left,
                area.getY() - above,
                area.getWidth() + left,
                area.getHeight() + above + frame.across().thickness());
        plot.draw(g, withAxes, null, null, null);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    private static void rule(XYPlot plot, Ink ink, Pen major, Pen minor) {
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setOutlinePaint(ink.colour(ScaledAxis.OUTLINE.rgb()));
        plot.setOutlineStroke(ScaledAxis.OUTLINE.stroke());
        plot.setDomainGridlinePaint(ink.colour(major.rgb()));
        plot.setDomainGridlineStroke(major.stroke());
        plot.setRangeGridlinePaint(ink.colour(major.rgb()));
        plot.setRangeGridlineStroke(major.stroke());
        plot.setDomainMinorGridlinesVisible(true);
        plot.setDomainMinorGridlinePaint(ink.colour(minor.rgb()));
        plot.setDomainMinorGridlineStroke(minor.stroke());
        plot.setRangeMinorGridlinesVisible(true);
        plot.setRangeMinorGridlinePaint(ink.colour(minor.rgb()));
        plot.setRangeMinorGridlineStroke(minor.stroke());
    }

    /** Hands a layer to JFreeChart, which draws it in its turn and clips it to the ruling. */
    @SuppressWarnings("serial") // JFreeChart's types are serialisable, but ours are never serialised.
    private static final class LayerAnnotation extends AbstractXYAnnotation {
        private final Layer layer;
        private final Frame frame;

        LayerAnnotation(Layer layer, Frame frame) {
            this.layer = layer;
            this.frame = frame;
        }

        @Override
        public void draw(
                Graphics2D g,
                XYPlot plot,
                Rectangle2D area,
                ValueAxis across,
                ValueAxis up,
                int rendererIndex,
                PlotRenderingInfo info) {
            g.clip(area);
            layer.draw(g, frame);
        }
    }
}
