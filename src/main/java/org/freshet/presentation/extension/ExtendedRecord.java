package org.freshet.presentation.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.extension.AddedYears;
import org.freshet.extension.ExtensionResult;
import org.freshet.presentation.Inputs;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Gap;
import org.freshet.series.Observation;

/** A station's record and its extension's settings, which change together when years are added or taken out. */
public record ExtendedRecord(AnnualSeries series, ExtensionChoices choices) {
    /** The station as it was observed, with the gaps that it had. */
    public static ExtendedRecord observed(Inputs station) {
        AnnualSeries series = station.series();
        ExtensionChoices choices = station.settings(ExtensionChoices.SECTION);
        Set<Integer> added =
                AddedYears.of(series).stream().map(Observation::year).collect(Collectors.toCollection(HashSet::new));
        List<Gap> back = choices.filled().stream()
                .filter(gap -> added.contains(gap.year()))
                .toList();
        AnnualSeries observed = AddedYears.removedFrom(series);
        if (!back.isEmpty()) {
            observed = observed.withGaps(Stream.concat(series.gaps().stream(), back.stream())
                    .sorted(Comparator.comparing(Gap::year, Comparator.nullsLast(Comparator.naturalOrder())))
                    .toList());
        }
        return new ExtendedRecord(observed, choices.withFilled(List.of()));
    }

    /** This observed record with the years that a long station adds to it. */
    ExtendedRecord extended(ExtensionResult result, String from) {
        AnnualSeries longer = AddedYears.addedTo(series, result, from);
        List<Gap> filled = new ArrayList<>(series.gaps());
        filled.removeAll(longer.gaps());
        return new ExtendedRecord(longer, new ExtensionChoices(from, filled));
    }
}
