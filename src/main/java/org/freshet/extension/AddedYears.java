package org.freshet.extension;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.Provenance;

/** The years of a record that were estimated from another station. They carry statistics, not history. */
public final class AddedYears {
    /** Among the flags of each such observation. */
    public static final String FLAG = "added";

    private static final String NOTE = "Any year marked as added was estimated from station ";

    private AddedYears() {}

    public static boolean isAdded(Observation observation) {
        return observation.flags().contains(FLAG);
    }

    /** Those that the record has, in use or not. */
    public static List<Observation> of(AnnualSeries series) {
        return series.observations().stream().filter(AddedYears::isAdded).toList();
    }

    /** The record without them, and without the note of where they came from. */
    public static AnnualSeries removedFrom(AnnualSeries series) {
        Provenance known = series.provenance();
        List<String> assumptions = known.assumptions().stream()
                .filter(sentence -> !sentence.startsWith(NOTE))
                .toList();
        return series.withObservations(series.observations().stream()
                        .filter(each -> !isAdded(each))
                        .toList())
                .withProvenance(new Provenance(known.format(), assumptions, known.warnings()));
    }

    /** An observed record with an extension's years, and with a note for every report of where they came from. */
    public static AnnualSeries addedTo(AnnualSeries observed, ExtensionResult extension, String longStation) {
        AnnualSeries series = joinedTo(observed, extension.added());
        return series.withProvenance(series.provenance()
                .assuming(NOTE + longStation + " by " + extension.method().title() + ", at a correlation of "
                        + extension.correlationInWords() + "."));
    }

    /**
     * For any curve that is fitted to this record; empty unless it was extended and has no added year left. Years that
     * were estimated for one duration or season do not hold for another, so a new rule for daily flows takes them out.
     */
    public static List<Warning> lossWarnings(AnnualSeries series) {
        boolean extended = series.provenance().assumptions().stream().anyMatch(each -> each.startsWith(NOTE));
        if (!extended || !of(series).isEmpty()) {
            return List.of();
        }
        String why =
                series.daily() == null ? "" : " They hold only for the rule by which years were then taken from days.";
        return List.of(new Warning(
                        "added-years-gone",
                        "The years that were added from another station are no longer in the record." + why
                                + " Only observed years are used until it is extended again.")
                .mendedBy(new Remedy("Extend the record again", Setting.ANALYSIS, "extend")));
    }

    /** For any test of this record; empty if it uses no added year. */
    public static List<Warning> testWarnings(AnnualSeries series) {
        long added = series.systematic().stream().filter(AddedYears::isAdded).count();
        String message = "The tests count " + Numbers.count(added, "added year")
                + " as observed, so they partly describe the other station.";
        return added == 0 ? List.of() : List.of(new Warning("added-years-in-tests", message));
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
                "The band counts " + Numbers.count(added, "added year") + " as observed. " + consequence,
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
