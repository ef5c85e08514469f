package org.freshet.graphical;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/**
 * An observation at its place on the paper.
 *
 * @param index its place in {@link AnnualSeries#observations()}
 * @param rank 1 for the most severe
 * @param probability of an event at least as severe
 */
public record PlottedPoint(int index, Observation observation, int rank, double probability, Role role) {

    /** The part that a point plays in the fit. */
    public enum Role {
        GAUGED,
        HISTORIC,
        LOW_OUTLIER,
        LEFT_OUT
    }

    /**
     * Every observation of the series: those that an ordinary fit uses, by rank, and then those left out, each where
     * it would fall if all were used.
     */
    public static List<PlottedPoint> of(AnnualSeries series, PlottingPosition positions) {
        List<PlottedPoint> points = ranked(series, positions, Observation::systematic, Role.GAUGED);
        if (points.size() < series.observations().size()) {
            ranked(series, positions, observation -> true, Role.LEFT_OUT).stream()
                    .filter(point -> !point.observation.systematic())
                    .forEach(points::add);
        }
        return List.copyOf(points);
    }

    public boolean inFit() {
        return role != Role.LEFT_OUT;
    }

    public double value() {
        return observation.value();
    }

    private static List<PlottedPoint> ranked(
            AnnualSeries series, PlottingPosition positions, Predicate<Observation> counted, Role role) {
        List<Observation> all = series.observations();
        double sign = series.extreme() == Extreme.FLOOD ? -1 : 1;
        Comparator<Observation> severity = Comparator.<Observation>comparingDouble(each -> sign * each.value())
                .thenComparing(Observation::year, Comparator.nullsLast(Comparator.naturalOrder()));
        List<Integer> order = IntStream.range(0, all.size())
                .filter(index -> counted.test(all.get(index)))
                .boxed()
                .sorted(Comparator.comparing(all::get, severity))
                .toList();
        List<PlottedPoint> points = new ArrayList<>();
        for (int index : order) {
            int rank = points.size() + 1;
            points.add(new PlottedPoint(index, all.get(index), rank, positions.probability(rank, order.size()), role));
        }
        return points;
    }
}
