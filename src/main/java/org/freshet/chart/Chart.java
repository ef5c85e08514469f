package org.freshet.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.jspecify.annotations.Nullable;

/** One ruled panel with all that lies on it. It is made by {@link PaperChart} or {@link XyChart}, and never changes. */
public final class Chart {
    private static final String HISTOGRAM = "Histogram";

    final String title;
    final Axes axes;
    final List<Layer> layers;
    final List<Dots> dots;
    final List<LegendKey> keys;
    final SideHistogram histogram;

    private @Nullable Zoom home;

    /**
     * The axes of a chart.
     *
     * @param top a second labelling of the scale across
     * @param dark whether the ruling is to be plotted on by hand, and so must survive a printer
     */
    public record Axes(
            ChartAxis across, ChartAxis up, @Nullable ChartAxis top, boolean dark) {}

    Chart(String title, Axes axes, List<Layer> layers, List<Dots> dots, List<LegendKey> keys, SideHistogram histogram) {
        this.title = title;
        this.axes = axes;
        this.layers = List.copyOf(layers);
        this.dots = List.copyOf(dots);
        this.keys = List.copyOf(keys);
        this.histogram = histogram;
    }

    /** The whole chart. It is found at the first drawing, since that evaluates the curves and bands. */
    synchronized Zoom home() {
        if (home == null) {
            Extent across = new Extent(axes.across);
            layers.forEach(layer -> layer.measureAcross(across));
            dots.forEach(group -> group.measureAcross(across));
            Span span = across.span();
            Extent up = new Extent(axes.up);
            layers.forEach(layer -> layer.measureUp(up, span));
            dots.forEach(group -> group.measureUp(up));
            histogram.measure(up);
            home = new Zoom(span, up.span());
        }
        return home;
    }

    /** The names of what can be turned off. */
    Stream<String> layerNames() {
        return Stream.of(
                        dots.stream().filter(group -> !group.dots().isEmpty()).map(Dots::name),
                        layers.stream().map(Layer::name),
                        histogram.classes().stream().limit(1).map(any -> HISTOGRAM))
                .flatMap(names -> names);
    }

    /** Without the layers of these names, and their entries in the legend. */
    Chart without(List<String> hidden) {
        if (hidden.isEmpty()) {
            return this;
        }
        List<Layer> kept =
                layers.stream().filter(layer -> !hidden.contains(layer.name())).toList();
        Set<String> gone = new HashSet<>(hidden);
        dots.stream()
                .filter(group -> hidden.contains(group.name()))
                .flatMap(group -> group.keys(axes.up.scale).stream())
                .forEach(key -> gone.add(key.label()));
        // A further entry, such as that for extrapolation, speaks for all the layers of its depth.
        layers.stream()
                .filter(layer -> kept.stream().noneMatch(other -> other.depth() == layer.depth()))
                .flatMap(layer -> layer.keys().stream())
                .forEach(key -> gone.add(key.label()));
        List<Dots> shown =
                dots.stream().filter(group -> !hidden.contains(group.name())).toList();
        shown.forEach(group -> group.keys(axes.up.scale).forEach(key -> gone.remove(key.label())));
        return new Chart(
                title,
                axes,
                kept,
                shown,
                keys.stream().filter(key -> !gone.contains(key.label())).toList(),
                hidden.contains(HISTOGRAM) ? new SideHistogram(List.of()) : histogram);
    }

    /** Whether a zoom on the other chart means the same on this one. */
    boolean ruledLike(Chart other) {
        return axes.across.scale.equals(other.axes.across.scale) && axes.up.scale.equals(other.axes.up.scale);
    }

    /** In words, for those who cannot see it. */
    String description() {
        return Stream.concat(
                        Stream.of(title, axes.up.title + " against " + axes.across.title),
                        keys.stream().map(LegendKey::label))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(". "));
    }
}
