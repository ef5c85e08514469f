package org.freshet.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.chart.axis.Scale;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;

/**
 * What any chart can hold. A label is an entry in the legend; an empty one makes none, and a repeated one only one.
 * On probability paper x is the chance of an event at least as severe, and y is a flow.
 *
 * @param <B> the kind of builder, so that calls can be chained
 */
public abstract class ChartBuilder<B extends ChartBuilder<B>> {
    protected final List<Layer> layers = new ArrayList<>();
    protected final List<Dots> dots = new ArrayList<>();
    protected final List<LegendKey> pointKeys = new ArrayList<>();

    private final List<LegendKey> remarks = new ArrayList<>();
    private final Scale upright;

    private String title = "";
    private boolean legend = true;

    protected ChartBuilder(Scale upright) {
        this.upright = upright;
    }

    /** The heading of one panel among several. The title of the whole belongs to the {@link Figure}. */
    public B title(String title) {
        this.title = title;
        return self();
    }

    public B withoutLegend() {
        legend = false;
        return self();
    }

    /** A line of words at the end of the legend. */
    public B remark(String words) {
        remarks.add(LegendKey.remark(words));
        return self();
    }

    public B points(String label, List<Dot> points, Mark mark) {
        return add(new Dots(label, points, mark));
    }

    /** Straight pieces through the points, broken where a value is NaN. */
    public B line(String label, double[] x, double[] y, Pen pen) {
        return add(new Line(label, x.clone(), y.clone(), pen));
    }

    /** A line that is straight on this chart, whatever its scales. */
    public B segment(String label, double x0, double y0, double x1, double y1, Pen pen) {
        return line(label, new double[] {x0, x1}, new double[] {y0, y1}, pen);
    }

    /** Shades between two rows of values. */
    public B area(String label, double[] x, double[] low, double[] high, Pen colour) {
        return add(new Shading(label, x.clone(), low.clone(), high.clone(), colour, 0.22));
    }

    /** A horizontal line with words written along it. */
    public B level(String text, double y, Pen pen) {
        return draggableLevel("", text, y, pen);
    }

    /** As {@link #level}; the window reports its dragging under this name. */
    public B draggableLevel(String name, String text, double y, Pen pen) {
        return add(new Level(text, y, pen, name));
    }

    /** A point whose dragging the window reports under this name. */
    public B handle(String name, double x, double y, Pen colour) {
        return add(new Handle(name, x, y, colour));
    }

    public abstract Chart build();

    protected abstract B self();

    protected final B add(Dots group) {
        dots.add(group);
        pointKeys.addAll(group.keys(upright));
        return self();
    }

    protected final B add(Layer layer) {
        layers.add(layer);
        return self();
    }

    protected final Chart build(Chart.Axes axes, List<Layer> all, SideHistogram histogram) {
        Map<String, LegendKey> keys = new LinkedHashMap<>();
        Stream.of(pointKeys.stream(), all.stream().flatMap(layer -> layer.keys().stream()), remarks.stream())
                .flatMap(each -> each)
                .filter(key -> (legend || key.essential()) && !key.label().isBlank())
                .forEach(key -> keys.putIfAbsent(key.label(), key));
        return new Chart(title, axes, all, dots, List.copyOf(keys.values()), histogram);
    }
}
