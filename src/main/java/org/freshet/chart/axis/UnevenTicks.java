package org.freshet.chart.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.chart.axis.Scale.Ruler;
import org.freshet.chart.axis.Scale.Tick;
import org.jspecify.annotations.Nullable;

/**
 * Rules an uneven scale. Landmarks are labelled first, each if there is room; any long gap then takes the roundest
 * number near its middle; and each interval between labels is divided as finely as can be seen.
 */
final class UnevenTicks {
    private static final double LONGEST_GAP = 64;

    private final UnevenScale scale;
    private final Ruler ruler;
    private final TreeMap<Double, Tick> labelled = new TreeMap<>();

    UnevenTicks(UnevenScale scale, Ruler ruler) {
        this.scale = scale;
        this.ruler = ruler;
    }

    List<Tick> ticks() {
        scale.landmarks(ruler).forEach(this::label);
        List<Double> ends = ends();
        for (int i = 1; i < ends.size(); i++) {
            fill(ends.get(i - 1), ends.get(i));
        }
        List<Tick> ticks = new ArrayList<>(labelled.values());
        ends = ends();
        for (int i = 1; i < ends.size(); i++) {
            divide(ends.get(i - 1), ends.get(i), ticks);
        }
        return ticks;
    }

    private List<Double> ends() {
        TreeSet<Double> ends = new TreeSet<>(labelled.keySet());
        ends.add(0.0);
        ends.add(ruler.length());
        return List.copyOf(ends);
    }

    private boolean label(double value) {
        if (!ruler.span().contains(scale.place(value))) {
            return false;
        }
        double at = position(value);
        Tick tick = new Tick(value, scale.label(value));
        boolean clear = clears(at, tick, labelled.floorEntry(at)) && clears(at, tick, labelled.ceilingEntry(at));
        if (clear) {
            labelled.put(at, tick);
        }
        return clear;
    }

    private boolean clears(double at, Tick tick, Map.@Nullable Entry<Double, Tick> other) {
        return other == null
                || Math.abs(other.getKey() - at)
                        >= (ruler.room(tick.label())
                                        + ruler.room(other.getValue().label()))
                                / 2;
    }

    private void fill(double from, double to) {
        if (to - from < Math.min(ruler.length() / 2.5, ruler.upright() ? 0.75 * LONGEST_GAP : LONGEST_GAP)
                || to - from < 17) {
            return;
        }
        double margin = Math.min(0.25 * (to - from), 20);
        Span values = Span.between(
                valueAt(labelled.containsKey(from) ? from + margin : from),
                valueAt(labelled.containsKey(to) ? to - margin : to));
        int coarsest = RoundNumbers.stepAtLeast(Math.max(Math.abs(values.low()), Math.abs(values.high())));
        int finest = RoundNumbers.stepAtLeast(values.length() / 8);
        for (int number = coarsest; number >= finest; number--) {
            for (double value : RoundNumbers.multiples(RoundNumbers.step(number), values.low(), values.high())) {
                if (label(value)) {
                    fill(from, position(value));
                    fill(position(value), to);
                    return;
                }
            }
        }
    }

    private void divide(double from, double to, List<Tick> ticks) {
        List<Double> fixed = Stream.of(labelled.get(from), labelled.get(to))
                .filter(Objects::nonNull)
                .map(Tick::value)
                .toList();
        Span values = Span.between(valueAt(from), valueAt(to));
        int finest = RoundNumbers.stepAtLeast(values.length() / 10);
        for (int number = finest; number < finest + 4; number++) {
            double step = RoundNumbers.step(number);
            double[] lines = RoundNumbers.multiples(step, values.low(), values.high());
            if (fixed.stream().allMatch(value -> RoundNumbers.divides(step, value)) && distinct(lines)) {
                Arrays.stream(lines)
                        .filter(line -> fixed.stream().noneMatch(value -> Math.abs(value - line) < step / 2))
                        .forEach(line -> ticks.add(new Tick(line, "")));
                return;
            }
        }
    }

    private boolean distinct(double[] lines) {
        return IntStream.range(1, lines.length)
                .allMatch(i -> Math.abs(position(lines[i]) - position(lines[i - 1])) >= Ruler.FINEST);
    }

    private double position(double value) {
        return Math.max(0, Math.min(ruler.length(), ruler.points(scale.place(value))));
    }

    private double valueAt(double position) {
        return scale.value(ruler.span().at(position / ruler.length()));
    }
}
