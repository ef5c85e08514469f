package org.freshet.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.message.Numbers;
import org.jspecify.annotations.Nullable;

/** A chart as it was drawn: what lies where on the sheet. Positions are in points from the top left of the figure. */
public final class DrawnChart {
    private static final double REACH = 6;
    private static final double CLOSEST_ZOOM = 1e-3;

    public final Frame frame;
    public final Rectangle2D legend;

    private final Chart chart;
    private final Rectangle2D bounds;

    DrawnChart(Chart chart, Frame frame, Rectangle2D bounds, Rectangle2D legend) {
        this.chart = chart;
        this.frame = frame;
        this.bounds = bounds;
        this.legend = legend;
    }

    /** Whether a position is on this chart, its axes and heading included. */
    public boolean contains(double x, double y) {
        return bounds.contains(x, y);
    }

    /** The ruled rectangle. */
    public Rectangle2D area() {
        return frame.area().getBounds2D();
    }

    /** The part of the chart that was drawn. */
    public Zoom zoom() {
        return new Zoom(frame.across().span(), frame.up().span());
    }

    /** Where a pair of values is drawn. */
    public Point2D position(double xValue, double yValue) {
        return new Point2D.Double(frame.x(xValue), frame.pinnedY(yValue));
    }

    /** The pair of values at a position, or at the nearest one on the ruling. */
    public Point2D values(double x, double y) {
        Rectangle2D area = frame.area();
        return new Point2D.Double(
                frame.valueAtX(Math.max(area.getMinX(), Math.min(area.getMaxX(), x))),
                frame.valueAtY(Math.max(area.getMinY(), Math.min(area.getMaxY(), y))));
    }

    /** The points that stand for observations, from left to right. */
    public List<Dot> observations() {
        return dots().filter(dot -> dot.index() >= 0)
                .sorted(Comparator.comparingDouble(dot -> frame.x(dot.x())))
                .toList();
    }

    /** The nearest point within reach. */
    public Optional<Dot> dotAt(double x, double y) {
        Span across = Span.between(frame.valueAtX(x - REACH), frame.valueAtX(x + REACH));
        ToDoubleFunction<Dot> distance = dot -> position(dot.x(), dot.y()).distance(x, y);
        return dots().filter(dot -> across.contains(dot.x()) && distance.applyAsDouble(dot) <= REACH)
                .filter(dot -> frame.shows(frame.x(dot.x()), frame.pinnedY(dot.y())))
                .min(Comparator.comparingDouble(distance));
    }

    public List<Grip> grips() {
        return chart.layers.stream()
                .flatMap(layer -> layer.grips(frame).stream())
                .toList();
    }

    /** The nearest handle or draggable line within reach. */
    public Optional<Grip> gripAt(double x, double y) {
        return grips().stream()
                .filter(grip -> grip.distance(x, y) <= REACH + 1 && (!grip.line() || frame.shows(x, grip.y())))
                .min(Comparator.comparingDouble(grip -> grip.distance(x, y)));
    }

    /** Lines of text about the point at a position, or else about the curves there; empty off the ruling. */
    public String readout(double x, double y) {
        Optional<Dot> dot = dotAt(x, y);
        if (dot.isPresent()) {
            return readout(dot.get());
        }
        if (!frame.shows(x, y)) {
            return "";
        }
        double across = frame.valueAtX(x);
        double up = frame.valueAtY(y);
        List<String> readings = chart.layers.stream()
                .map(layer -> layer.read(across, up, frame))
                .filter(reading -> !reading.isEmpty())
                .toList();
        if (readings.isEmpty()) {
            return coordinates(across, up);
        }
        return (frame.across().scale().ofProbability() ? place(across) + "\n" : "") + String.join("\n", readings);
    }

    public String readout(Dot dot) {
        String own = dot.readout().get();
        if (own.isEmpty()) {
            return coordinates(dot.x(), dot.y());
        }
        // Only the axis knows how many digits tell this value from its neighbours.
        return own.replaceFirst(
                "(?<=^|: )" + Pattern.quote(Numbers.flow(dot.y())) + "(?![.,]?\\d)",
                Matcher.quoteReplacement(frame.up().read(dot.y())));
    }

    /** Closer by a factor above 1, about a position that stays where it is; null once the whole chart shows. */
    public @Nullable Zoom zoomed(@Nullable Zoom from, double factor, double x, double y) {
        Zoom home = chart.home();
        Zoom now = from == null ? home : from;
        Rectangle2D area = frame.area();
        double shown = now.across.length() / home.across.length();
        double kept = Math.max(1 / factor, CLOSEST_ZOOM / shown);
        if (shown * kept > 1 - 1e-9) {
            return null;
        }
        double right = Math.max(0, Math.min(1, (x - area.getMinX()) / area.getWidth()));
        double high = Math.max(0, Math.min(1, (area.getMaxY() - y) / area.getHeight()));
        return limited(shrunk(now.across, kept, right), shrunk(now.up, kept, high));
    }

    /** With the paper moved by these distances. */
    public Zoom panned(@Nullable Zoom from, double dx, double dy) {
        Zoom now = from == null ? chart.home() : from;
        double right = -dx / frame.area().getWidth();
        double high = dy / frame.area().getHeight();
        return limited(
                new Span(now.across.at(right), now.across.at(1 + right)),
                new Span(now.up.at(high), now.up.at(1 + high)));
    }

    public static String rarity(double probability) {
        return "Return period " + Numbers.significant(1 / probability, probability > 0.99 ? 5 : 3) + " years ("
                + Numbers.percent(probability) + ")";
    }

    private Zoom limited(Span across, Span up) {
        Zoom home = chart.home();
        return new Zoom(
                across.pushedInto(
                        home.across.widened(0.5).within(frame.across().scale().limits())),
                up.pushedInto(home.up.widened(1).within(frame.up().scale().limits())));
    }

    private static Span shrunk(Span span, double kept, double about) {
        return new Span(span.at(about * (1 - kept)), span.at(about + (1 - about) * kept));
    }

    private String place(double across) {
        return chart.axes.top() == null ? frame.across().read(across) : rarity(across);
    }

    private String coordinates(double across, double up) {
        return place(across) + ": " + frame.up().read(up);
    }

    private Stream<Dot> dots() {
        return chart.dots.stream().flatMap(group -> group.dots().stream());
    }
}
