package org.freshet.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.LegendKey;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.jspecify.annotations.Nullable;

/** Puts a {@link FigureStyle} on a figure. Labels and ranges go to each chart that measures what the first one does. */
final class Restyling {
    private final FigureStyle style;
    private final Figure plain;
    private final AnnualSeries series;
    private final Chart.Axes first;
    private final List<Chart> charts = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Set<Integer> labelledYears = new HashSet<>();

    Restyling(FigureStyle style, Figure plain, AnnualSeries series) {
        this.style = style;
        this.plain = plain;
        this.series = series;
        this.first = plain.axes();
        plain.charts().forEach(chart -> charts.add(restyled(chart)));
        String absent = style.years().stream()
                .filter(year -> !labelledYears.contains(year))
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
        if (!absent.isEmpty()) {
            warnings.add(new Warning("years-not-labelled", "The figure has no point to label for " + absent + "."));
        } else if (style.largest() > 0 && labelledYears.isEmpty()) {
            warnings.add(new Warning("years-not-labelled", "The figure has no point with a year to label."));
        }
    }

    static void check(FigureStyle style, Figure figure) {
        Chart.Axes first = figure.axes();
        requireOne(
                figure.charts().stream().map(chart -> chart.axes).filter(axes -> alike(axes.up(), first.up())),
                axes -> rangedUp(axes, style.upRange()));
        requireOne(Stream.of(first), axes -> rangedAcross(axes, style.acrossRange()));
    }

    private static void requireOne(Stream<Chart.Axes> candidates, Consumer<Chart.Axes> ranging) {
        List<Refusal> refusals = new ArrayList<>();
        for (Chart.Axes axes : candidates.toList()) {
            try {
                ranging.accept(axes);
                return;
            } catch (Refusal refusal) {
                refusals.add(refusal);
            }
        }
        throw refusals.get(0);
    }

    Figure figure() {
        Figure figure = new Figure(
                Objects.requireNonNullElse(style.title(), plain.title()),
                Objects.requireNonNullElse(style.subtitle(), plain.subtitle()),
                charts,
                plain.columns(),
                plain.notes(),
                plain.zooms(),
                style.legend(),
                style.greyscale());
        return figure.withWarnings(warnings());
    }

    List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private Chart restyled(Chart whole) {
        Chart chart = whole.without(style.hidden());
        Chart.Axes axes = chart.axes;
        ChartAxis up = alike(axes.up(), first.up())
                ? titled(orUsual(chart, axes.up(), () -> rangedUp(axes, style.upRange())), style.upLabel())
                : axes.up();
        ChartAxis across = alike(axes.across(), first.across())
                ? titled(
                        orUsual(chart, axes.across(), () -> rangedAcross(axes, style.acrossRange())),
                        style.acrossLabel())
                : axes.across();
        ChartAxis top = axes.top() == null ? null : titled(axes.top(), style.topLabel());
        List<LegendKey> keys = new ArrayList<>(chart.keys);
        keys.removeIf(key -> style.legend() == LegendPlace.NONE && !key.essential());
        long outside = points(chart)
                .filter(dot -> up.cuts(dot.y()) || across.cuts(dot.x()))
                .count();
        if (outside > 0) {
            String words = Numbers.count(outside, "observation") + (outside == 1 ? " lies" : " lie")
                    + " outside the chosen range";
            keys.add(LegendKey.remark(words).asEssential());
            warnings.add(new Warning("range-hides-observations", words + " of the figure."));
        }
        return new Chart(
                chart.title,
                new Chart.Axes(across, up, top, axes.dark()),
                chart.layers,
                tagged(whole, chart.dots),
                keys,
                chart.histogram);
    }

    /** The points of the legend's groups and of the record, but not marks such as the 7Q10's. */
    private static Stream<Dot> points(Chart chart) {
        return chart.dots.stream()
                .flatMap(group -> group.dots().stream()
                        .filter(dot -> dot.index() >= 0 || !group.label().isEmpty()));
    }

    /** A range that suited one paper may not suit the next, and must not take the figure away. */
    private ChartAxis orUsual(Chart chart, ChartAxis usual, Supplier<ChartAxis> ranged) {
        try {
            return ranged.get();
        } catch (Refusal refusal) {
            String where = chart.title.isEmpty() ? "" : " on \"" + chart.title + "\"";
            warnings.add(new Warning(
                    "range-not-used",
                    "The range chosen is not used" + where + ". " + Refusal.explain(refusal),
                    plain.charts().size() == 1));
            return usual;
        }
    }

    private static ChartAxis rangedUp(Chart.Axes axes, AxisRange range) {
        return axes.up().limitedTo(range.low(), range.high());
    }

    private static ChartAxis rangedAcross(Chart.Axes axes, AxisRange range) {
        ChartAxis top = axes.top();
        return top == null
                ? axes.across().limitedTo(range.low(), range.high())
                : axes.across().limitedLike(top.limitedTo(range.low(), range.high()));
    }

    /** An axis with no title shares that of the chart before it. */
    private static boolean alike(ChartAxis axis, ChartAxis leading) {
        return axis.title.isEmpty() || axis.title.equals(leading.title);
    }

    private ChartAxis titled(ChartAxis axis, @Nullable String label) {
        return label == null || (axis.title.isEmpty() && !charts.isEmpty()) ? axis : axis.titled(label);
    }

    /** The largest are those of the whole chart, so that turning a layer off never promotes a lesser flood. */
    private List<Dots> tagged(Chart whole, List<Dots> shown) {
        if (style.largest() == 0 && style.years().isEmpty() && !style.codes()) {
            return shown;
        }
        double severity = series.extreme() == Extreme.FLOOD ? -1 : 1;
        Set<Integer> largest = points(whole)
                .filter(this::ofRecord)
                .sorted(Comparator.comparingDouble(dot -> severity * dot.y()))
                .map(Dot::index)
                .distinct()
                .limit(style.largest())
                .collect(Collectors.toSet());
        return shown.stream()
                .map(group -> group.changed(dot -> ofRecord(dot) ? tagged(dot, largest) : dot))
                .toList();
    }

    private Dot tagged(Dot dot, Set<Integer> largest) {
        Observation observation = series.observations().get(dot.index());
        Integer year = observation.year();
        Set<String> words = new LinkedHashSet<>();
        if (year != null && (largest.contains(dot.index()) || style.years().contains(year))) {
            labelledYears.add(year);
            words.add(year.toString());
        }
        words.add(dot.tag());
        words.add(style.codes() ? String.join(",", observation.flags()) : "");
        words.remove("");
        return dot.tagged(String.join(" ", words));
    }

    /** The flow must agree too, or a point of another station's record would be given this one's year. */
    private boolean ofRecord(Dot dot) {
        List<Observation> all = series.observations();
        return dot.index() >= 0
                && dot.index() < all.size()
                && all.get(dot.index()).value() == dot.y();
    }
}
