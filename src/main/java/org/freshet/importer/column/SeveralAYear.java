package org.freshet.importer.column;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** Readings that are neither one a year nor one a day, such as weekly gaugings or peaks over a threshold. */
public final class SeveralAYear {
    private SeveralAYear() {}

    /** Leaves out all but each year's extreme, of those that are in use. */
    public static List<Observation> extremes(List<Observation> all, Statistic statistic) {
        double sign = statistic == Statistic.MINIMUM ? -1 : 1;
        Map<Integer, Observation> worst = new HashMap<>();
        all.stream()
                .filter(Observation::systematic)
                .forEach(each -> worst.merge(
                        each.year(), each, (one, other) -> sign * other.value() > sign * one.value() ? other : one));
        String reason = statistic == Statistic.MINIMUM ? "not the smallest of its year" : Observation.NOT_THE_LARGEST;
        return all.stream()
                .map(each -> !each.systematic() || worst.remove(each.year(), each) ? each : each.withExclusion(reason))
                .toList();
    }

    static List<Observation> read(List<Observation> all, AnnualRule rule, ReadingNotes notes) {
        notes.warnProminently(
                "several-a-year",
                "There are several readings a year, but not one a day. The " + word(rule.statistic())
                        + " of each year is used, which is that year's extreme only if none was missed.");
        Map<Integer, Set<Integer>> months = new HashMap<>();
        for (Observation each : all) {
            if (each.date() != null) {
                months.computeIfAbsent(each.year(), year -> new HashSet<>())
                        .add(each.date().getMonthValue());
            }
        }
        // Peaks come when they will; only where most years have every month does a missing one mean a gap.
        if (2 * months.values().stream().filter(present -> present.size() == 12).count() < months.size()) {
            return extremes(all, rule.statistic());
        }
        months.values().removeIf(present -> (12 - present.size()) * MonthlyValues.DAYS_A_MONTH <= rule.maxMissing());
        if (!months.isEmpty()) {
            notes.warn(
                    "years-left-out",
                    "Left out, since whole months are missing: " + SeriesWarnings.years(months.keySet())
                            + ". More missing days can be allowed.",
                    new Remedy("Allow missing days", Setting.MAX_MISSING));
        }
        return extremes(all, rule.statistic()).stream()
                .map(each -> {
                    Set<Integer> present = months.get(each.year());
                    return present == null || !each.systematic()
                            ? each
                            : each.withExclusion(12 - present.size() + " of 12 months missing");
                })
                .toList();
    }

    private static String word(Statistic statistic) {
        return statistic == Statistic.MINIMUM ? "smallest" : "largest";
    }
}
