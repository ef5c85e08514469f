package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;

/**
 * What is known of each year's peak: its value, or only a range in which it lay.
 *
 * @param exact the floods known exactly, gauged or historic, in rising order
 * @param intervals the number of years in each range; a lower end of 0 means that there is none
 */
public record FloodYears(List<Double> exact, Map<FlowRange, Integer> intervals) {
    public static final FloodYears NONE = new FloodYears(List.of(), Map.of());

    public FloodYears {
        if (!exact.stream().allMatch(Double::isFinite)) {
            throw new Refusal("Each flood must be a finite number.");
        }
        intervals.forEach(FloodYears::check);
        // A fixed order keeps the sums, and so the answer, the same however the years were listed.
        exact = exact.stream().map(flow -> flow + 0.0).sorted().toList();
        Map<FlowRange, Integer> sorted =
                new TreeMap<>(Comparator.comparingDouble(FlowRange::low).thenComparingDouble(FlowRange::high));
        sorted.putAll(intervals);
        intervals = Collections.unmodifiableMap(sorted);
    }

    public static FloodYears of(double... floods) {
        return new FloodYears(Arrays.stream(floods).boxed().toList(), Map.of());
    }

    /**
     * The observations in use, and the quiet years of each perception period. A year that is listed is never also
     * quiet, even if it is left out. Whether the periods contradict the floods is for the caller to check.
     */
    public static FloodYears of(AnnualSeries series) {
        if (series.extreme() != Extreme.FLOOD) {
            throw new Refusal("A Bayesian fit is for floods only. Choose another estimator for low flows.");
        }
        List<FlowRange> years = new ArrayList<>();
        for (Observation observation : series.observations()) {
            if (observation.exclusion() == null) {
                years.add(flow(observation));
            }
        }
        FloodYears known = tally(years);
        for (PerceptionPeriod period : series.periods()) {
            long listed = series.observations().stream()
                    .map(Observation::year)
                    .filter(year -> year != null && period.covers(year))
                    .distinct()
                    .count();
            int quiet = period.lastYear() - period.firstYear() + 1 - (int) listed;
            known = known.plus(FlowRange.below(period.threshold()), quiet);
        }
        return known;
    }

    /**
     * The years of one cause, from one labelled peak a year. In a year whose peak had another cause, this one brought
     * something smaller. Historic floods are not used, since the causes of the quiet years about them are unknown.
     */
    public static FloodYears ofCause(AnnualSeries series, Predicate<Observation> ofThisCause) {
        return tally(series.systematic().stream()
                .map(peak -> ofThisCause.test(peak)
                        ? flow(peak)
                        : FlowRange.below(flow(peak).high()))
                .toList());
    }

    /** With more years in a range. One whose ends are equal is an exact flood. */
    public FloodYears plus(FlowRange range, int years) {
        List<Double> floods = new ArrayList<>(exact);
        Map<FlowRange, Integer> ranges = new HashMap<>(intervals);
        if (range.low() == range.high()) {
            floods.addAll(Collections.nCopies(years, range.low()));
        } else if (years != 0) {
            ranges.merge(range, years, Integer::sum);
        }
        return new FloodYears(floods, ranges);
    }

    /** With every flood strictly below this low-outlier threshold known only to lie below it. */
    public FloodYears censoredBelow(double threshold) {
        if (!(threshold > 0 && Double.isFinite(threshold))) {
            throw new Refusal(
                    "The low-outlier threshold must be a flow above zero, not " + Numbers.flow(threshold) + ".");
        }
        List<Double> kept = exact.stream().filter(flow -> flow >= threshold).toList();
        Map<FlowRange, Integer> ranges = new HashMap<>();
        intervals.forEach((range, years) ->
                ranges.merge(range.high() < threshold ? FlowRange.below(threshold) : range, years, Integer::sum));
        return new FloodYears(kept, ranges).plus(FlowRange.below(threshold), exact.size() - kept.size());
    }

    /** The number of years of which anything is known. */
    public int count() {
        return exact.size()
                + intervals.values().stream().mapToInt(years -> years).sum();
    }

    /** Dry years count as below the smallest flood. Among negative values, such as levels, zero is just a value. */
    FloodYears withZerosCensored() {
        List<Double> flowing = exact.stream().filter(flow -> flow > 0).toList();
        if (flowing.isEmpty() || holdsNegatives()) {
            return this;
        }
        return new FloodYears(flowing, intervals).plus(FlowRange.below(flowing.get(0)), exact.size() - flowing.size());
    }

    boolean holdsNegatives() {
        return (!exact.isEmpty() && exact.get(0) < 0)
                || intervals.keySet().stream().anyMatch(range -> range.low() < 0);
    }

    private static FlowRange flow(Observation observation) {
        FlowRange interval = observation.interval();
        return interval == null ? new FlowRange(observation.value(), observation.value()) : interval;
    }

    private static FloodYears tally(List<FlowRange> years) {
        List<Double> floods = new ArrayList<>();
        Map<FlowRange, Integer> ranges = new HashMap<>();
        for (FlowRange year : years) {
            if (year.low() == year.high()) {
                floods.add(year.low());
            } else {
                ranges.merge(year, 1, Integer::sum);
            }
        }
        return new FloodYears(floods, ranges);
    }

    private static void check(FlowRange range, int years) {
        if (!(range.low() < range.high())) {
            throw new Refusal("A flood cannot lie between " + Numbers.flow(range.low()) + " and "
                    + Numbers.flow(range.high()) + ". Give the lower end first.");
        }
        if (years < 1) {
            throw new IllegalArgumentException("an interval needs at least one year");
        }
    }
}
