package org.freshet.series;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A gauge record of one value a year, with all that is known about it.
 *
 * @param quantity what the values are, as on the flow axis, such as "Annual minimum 7-day flow"; may be empty
 * @param unit such as cfs or m3/s; empty if unknown
 * @param observations in the order entered, including those that a fit leaves out
 * @param periods when large floods would have been noticed without a gauge
 * @param daily null unless the values were taken from daily flows
 */
public record AnnualSeries(
        String name,
        String quantity,
        String unit,
        Extreme extreme,
        List<Observation> observations,
        List<Gap> gaps,
        List<PerceptionPeriod> periods,
        @Nullable DailySource daily,
        Provenance provenance) {

    public AnnualSeries {
        observations = List.copyOf(observations);
        gaps = List.copyOf(gaps);
        periods = List.copyOf(periods);
    }

    /** A record with no name and no unit. */
    public static AnnualSeries of(Extreme extreme, List<Observation> observations) {
        return new AnnualSeries("", "", "", extreme, observations, List.of(), List.of(), null, Provenance.TYPED);
    }

    /** A record of values alone. */
    public static AnnualSeries of(Extreme extreme, double... values) {
        return of(
                extreme,
                Arrays.stream(values)
                        .mapToObj(value -> Observation.of(null, value))
                        .toList());
    }

    /** The observations that an ordinary fit uses. */
    public List<Observation> systematic() {
        return observations.stream().filter(Observation::systematic).toList();
    }

    /** The flows of {@link #systematic()}. */
    public double[] values() {
        return observations.stream()
                .filter(Observation::systematic)
                .mapToDouble(Observation::value)
                .toArray();
    }

    public AnnualSeries withName(String name) {
        return new AnnualSeries(name, quantity, unit, extreme, observations, gaps, periods, daily, provenance);
    }

    /** Names the unit; no value changes. */
    public AnnualSeries withUnit(String unit) {
        return new AnnualSeries(name, quantity, unit, extreme, observations, gaps, periods, daily, provenance);
    }

    public AnnualSeries withObservations(List<Observation> observations) {
        return new AnnualSeries(name, quantity, unit, extreme, observations, gaps, periods, daily, provenance);
    }

    public AnnualSeries withPeriods(List<PerceptionPeriod> periods) {
        return new AnnualSeries(name, quantity, unit, extreme, observations, gaps, periods, daily, provenance);
    }
}
