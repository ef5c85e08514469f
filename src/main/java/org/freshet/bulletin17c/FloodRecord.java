package org.freshet.bulletin17c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.series.AnnualSeries;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;

/**
 * A record in the Bulletin's terms: a flow interval and a perception range for every year of which anything is known.
 *
 * @param peaks those in use: the observations by year, then the quiet years of each period
 * @param leftOut the excluded observations, which are only drawn
 */
record FloodRecord(AnnualSeries series, List<Peak> peaks, List<Peak> leftOut) {
    /** Refuses a record that contradicts itself. */
    static FloodRecord of(AnnualSeries series) {
        Contradictions.refuseAny(series);
        List<Observation> observations = series.observations();
        List<Integer> byYear = IntStream.range(0, observations.size())
                .boxed()
                .sorted(Comparator.comparing(
                        index -> observations.get(index).year(),
                        Comparator.nullsLast(Comparator.<Integer>naturalOrder())))
                .toList();
        List<Peak> peaks = new ArrayList<>();
        List<Peak> leftOut = new ArrayList<>();
        for (int index : byYear) {
            Observation observation = observations.get(index);
            Peak peak = new Peak(index, 1, flow(observation), perception(observation, series), !observation.historic());
            (observation.exclusion() == null ? peaks : leftOut).add(peak);
        }
        for (PerceptionPeriod period : series.periods()) {
            long listed = observations.stream()
                    .map(Observation::year)
                    .filter(year -> year != null && period.covers(year))
                    .distinct()
                    .count();
            int quiet = period.lastYear() - period.firstYear() + 1 - (int) listed;
            if (quiet > 0) {
                double threshold = period.threshold();
                peaks.add(
                        new Peak(Peak.UNNOTICED, quiet, FlowRange.below(threshold), FlowRange.above(threshold), false));
            }
        }
        return new FloodRecord(series, peaks, leftOut);
    }

    static FlowRange flow(Observation observation) {
        FlowRange interval = observation.interval();
        return interval == null ? new FlowRange(observation.value(), observation.value()) : interval;
    }

    static boolean lessThan(FlowRange flow) {
        return flow.low() == 0 && flow.high() > 0;
    }

    /** That which the source states, or else that which the kind of observation implies. */
    static FlowRange perception(Observation observation, AnnualSeries series) {
        FlowRange stated = observation.perception();
        if (stated != null) {
            return stated;
        }
        FlowRange flow = flow(observation);
        if (lessThan(flow)) {
            return FlowRange.above(flow.high());
        }
        PerceptionPeriod period = observation.historic() ? Periods.covering(observation.year(), series) : null;
        double threshold = period == null ? 0 : period.threshold();
        // "Greater than" means that nothing larger could have been measured.
        return new FlowRange(
                threshold, Double.isInfinite(flow.high()) ? Math.max(flow.low(), threshold) : Double.POSITIVE_INFINITY);
    }

    /** An observation's year, or its place in a list of values alone. */
    static String name(AnnualSeries series, int index) {
        Integer year = series.observations().get(index).year();
        return year == null ? "row " + (index + 1) : year.toString();
    }

    /** Every observation at its plotting position: those in use by rank, then those left out, as if all were used. */
    List<PlottedPoint> points(PlottingPosition positions, LowOutliers lowOutliers) {
        List<PlottedPoint> points = ranked(peaks, positions, peak -> role(peak, lowOutliers));
        if (!leftOut.isEmpty()) {
            List<Peak> all = new ArrayList<>(peaks);
            all.addAll(leftOut);
            ranked(all, positions, peak -> PlottedPoint.Role.LEFT_OUT).stream()
                    .filter(point -> point.observation().exclusion() != null)
                    .forEach(points::add);
        }
        return List.copyOf(points);
    }

    private List<PlottedPoint> ranked(
            List<Peak> counted, PlottingPosition positions, Function<Peak, PlottedPoint.Role> role) {
        Map<Integer, Double> chances = HirschStedinger.of(counted, positions);
        ToDoubleFunction<Peak> chance = peak -> Objects.requireNonNull(chances.get(peak.index()));
        List<PlottedPoint> points = new ArrayList<>();
        counted.stream()
                .filter(peak -> peak.index() != Peak.UNNOTICED)
                .sorted(Comparator.comparingDouble(chance))
                .forEachOrdered(peak -> points.add(new PlottedPoint(
                        peak.index(),
                        series.observations().get(peak.index()),
                        points.size() + 1,
                        chance.applyAsDouble(peak),
                        role.apply(peak))));
        return points;
    }

    private static PlottedPoint.Role role(Peak peak, LowOutliers lowOutliers) {
        if (lowOutliers.includes(peak)) {
            return PlottedPoint.Role.LOW_OUTLIER;
        }
        return peak.gauged() ? PlottedPoint.Role.GAUGED : PlottedPoint.Role.HISTORIC;
    }
}
