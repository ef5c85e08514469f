package org.freshet.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.freshet.chart.Dot;
import org.freshet.chart.Dots;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.MarkRenderer;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottedPoint.Role;
import org.freshet.message.Numbers;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;

/** Sorts a record's points into groups that share a mark: by role, and the gauged ones by category and flags. */
public record ObservedPoints(
        String label, List<PlottedPoint> points, Function<PlottedPoint, String> category, Mark usual) {
    public static final Mark HISTORIC = Mark.of(Mark.Symbol.TRIANGLE, Pen.RED).scaled(1.1);

    private static final String ADDED = "Added by record extension";

    /** More categories than this are remarks rather than causes, and could not be told apart. */
    private static final int MOST_CATEGORIES = 7;

    List<Dots> groups() {
        List<PlottedPoint> gauged =
                withRole(Role.GAUGED).stream().filter(point -> !added(point)).toList();
        Map<String, List<PlottedPoint>> categories =
                gauged.stream().collect(Collectors.groupingBy(category, TreeMap::new, Collectors.toList()));
        List<PlottedPoint> plain = Objects.requireNonNullElse(categories.remove(""), List.of());
        if (categories.size() > MOST_CATEGORIES) {
            categories.clear();
            plain = gauged;
        }
        List<Dots> groups = new ArrayList<>();
        Map<Boolean, List<PlottedPoint>> flagged = plain.stream()
                .collect(Collectors.partitioningBy(point -> !flags(point).isEmpty()));
        List<PlottedPoint> unflagged = flagged.getOrDefault(false, List.of());
        groups.add(group(categories.isEmpty() ? label : "Unlabelled", unflagged, usual));
        if (!categories.isEmpty()) {
            CauseMarks marks = new CauseMarks(gauged, category);
            marks.names()
                    .forEach(name ->
                            groups.add(group(name, categories.getOrDefault(name, List.of()), marks.mark(name))));
        }
        List<PlottedPoint> coded = flagged.getOrDefault(true, List.of());
        groups.add(group(
                "Flagged in the source",
                coded,
                usual.equals(Mark.USUAL) ? Mark.of(Mark.Symbol.DIAMOND, Pen.GREEN) : usual.with(Mark.Symbol.DIAMOND)));
        groups.add(group(
                ADDED,
                withRole(Role.GAUGED).stream().filter(ObservedPoints::added).toList(),
                Mark.of(Mark.Symbol.SQUARE, Pen.GREY).hollow()));
        groups.add(group("Historical flood", withRole(Role.HISTORIC), HISTORIC));
        groups.add(group(
                "Low outlier",
                withRole(Role.LOW_OUTLIER),
                Mark.of(Mark.Symbol.CROSS, Pen.RED).scaled(0.9)));
        groups.add(group("Left out of the fit", withRole(Role.LEFT_OUT), usual.hollow()));
        return groups.stream().filter(group -> !group.dots().isEmpty()).toList();
    }

    /** The legend's entry for intervals, if there are any. */
    List<LegendKey> intervalKey() {
        if (points.stream().allMatch(point -> point.observation().interval() == null)) {
            return List.of();
        }
        return List.of(new LegendKey(
                "Known only as an interval",
                (g, box) -> MarkRenderer.drawInterval(
                        g, box.getCenterX(), new Span(box.getMinY(), box.getMaxY()), false, false, usual.rgb())));
    }

    DoubleStream usedProbabilities() {
        return points.stream().filter(point -> point.role() != Role.LEFT_OUT).mapToDouble(PlottedPoint::probability);
    }

    private List<PlottedPoint> withRole(Role role) {
        return points.stream().filter(point -> point.role() == role).toList();
    }

    private Dots group(String name, List<PlottedPoint> members, Mark mark) {
        // Agency codes mean nothing to a client, so only the read-out gives them.
        List<Dot> dots = members.stream()
                .map(point -> new Dot(
                        point.probability(),
                        point.value(),
                        point.index(),
                        () -> readout(point),
                        "",
                        point.observation().interval()))
                .toList();
        return new Dots(name, dots, mark);
    }

    private static boolean added(PlottedPoint point) {
        return AddedYears.isAdded(point.observation());
    }

    /** An added year has no source to have flagged it. */
    private static String flags(PlottedPoint point) {
        return added(point) ? "" : String.join(",", point.observation().flags());
    }

    private String readout(PlottedPoint point) {
        Observation observation = point.observation();
        List<String> lines = new ArrayList<>();
        lines.add((observation.year() == null ? "" : observation.year() + ": ") + flow(observation));
        lines.add(DrawnChart.rarity(point.probability()) + ", rank " + point.rank());
        lines.add(category.apply(point));
        lines.add(flags(point).isEmpty() ? "" : "Flags: " + String.join(", ", observation.flags()));
        lines.add(added(point) ? ADDED : "");
        lines.add(
                switch (point.role()) {
                    case GAUGED -> "";
                    case HISTORIC -> "Historical flood";
                    case LOW_OUTLIER -> "Low outlier";
                    case LEFT_OUT -> "Left out: " + Objects.requireNonNullElse(observation.exclusion(), "historical");
                });
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("\n"));
    }

    public static String flow(Observation observation) {
        FlowRange interval = observation.interval();
        return interval == null ? Numbers.flow(observation.value()) : Captions.describe(interval);
    }
}
