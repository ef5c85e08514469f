package org.freshet.extension;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.message.Figures;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** The years of a record that were estimated from another station. They carry statistics, not history. */
public final class AddedYears {
    /** Among the flags of each such observation. */
    public static final String FLAG = "added";

    private AddedYears() {}

    public static boolean isAdded(Observation observation) {
        return observation.flags().contains(FLAG);
    }

    /** The record without them. */
    public static AnnualSeries removedFrom(AnnualSeries series) {
        return series.withObservations(
                series.observations().stream().filter(each -> !isAdded(each)).toList());
    }

    /** For a curve with a band that is fitted to this record; empty if it uses no added year. */
    public static List<Warning> bandWarnings(AnnualSeries series) {
        long added = series.systematic().stream().filter(AddedYears::isAdded).count();
        if (added == 0) {
            return List.of();
        }
        String consequence = series.extreme() == Extreme.LOW_FLOW
                ? "Added years are worth less, so it is too narrow."
                : "They improve the mean and variance of the logs but not the skew, so it may be too narrow.";
        return List.of(new Warning(
                "added-years-in-band",
                "The band counts " + Figures.count(added, "added year") + " as observed. " + consequence,
                true));
    }

    /** The record with these years, in order of year, and without the gaps that they fill. */
    static AnnualSeries joinedTo(AnnualSeries series, List<PairedYear> added) {
        Set<Integer> years = added.stream().map(PairedYear::year).collect(Collectors.toSet());
        Stream<Observation> marked = added.stream()
                .map(each -> Observation.of(each.year(), each.shortFlow()).withFlags(List.of(FLAG)));
        return series.withObservations(Stream.concat(series.observations().stream(), marked)
                        .sorted(Comparator.comparing(
                                Observation::year, Comparator.nullsLast(Comparator.naturalOrder())))
                        .toList())
                .withGaps(series.gaps().stream()
                        .filter(gap -> !years.contains(gap.year()))
                        .toList());
    }
}
