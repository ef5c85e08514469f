package org.freshet.presentation.extension;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.freshet.extension.ExtensionResult;
import org.freshet.extension.RecordExtension;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/**
 * Another station of the study, as a source of years for the one in front.
 *
 * @param extension null if it cannot serve
 * @param fault why it cannot; empty if it can
 */
public record LongStation(String id, @Nullable ExtensionResult extension, String fault) implements Named {
    /** Each of the others: first those that can serve, the most closely correlated leading. */
    public static List<LongStation> all(Inputs inputs) {
        List<Inputs> others = new ArrayList<>(inputs.checkedStations());
        others.remove(inputs.place());
        if (others.isEmpty()) {
            throw new Refusal("A record is extended from a longer one nearby, and this study has one station. Add the"
                    + " record of a neighbour.");
        }
        AnnualSeries observed = ExtendedRecord.observed(inputs).series();
        return others.stream()
                .map(other -> of(observed, other))
                .sorted(Comparator.comparingDouble(each -> each.extension == null ? 1 : -each.extension.correlation()))
                .toList();
    }

    /** The one that the study names, or else the first. */
    public static LongStation chosen(List<LongStation> all, Inputs inputs) {
        String from = inputs.settings(ExtensionChoices.SECTION).from();
        return all.stream().filter(each -> each.id.equals(from)).findFirst().orElse(all.get(0));
    }

    private static LongStation of(AnnualSeries observed, Inputs other) {
        Progress.stopIfCancelled();
        String id = StationDetails.idOf(other);
        try {
            return new LongStation(id, RecordExtension.of(observed, other.series()), "");
        } catch (Refusal refusal) {
            return new LongStation(id, null, Refusal.explain(refusal));
        }
    }

    @Override
    public String title() {
        return id
                + (extension == null
                        ? " (cannot serve)"
                        : " (r = " + extension.correlationInWords() + ", adds "
                                + Numbers.count(extension.added().size(), "year") + ")");
    }
}
