package org.freshet.extension;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.freshet.estimate.Moments;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/**
 * Two records matched year by year. Moments are of base-10 logs over the shared years.
 *
 * @param spare the long record's flows in the years that the short one lacks
 * @param unusable the years passed over because a flow is zero or not exact
 */
record Concurrence(
        List<PairedYear> shared,
        NavigableMap<Integer, Double> spare,
        Set<Integer> unusable,
        Moments longLogs,
        Moments shortLogs,
        double correlation) {
    private static final int FEWEST_SHARED = 10;

    /** Of two records of one kind and in one unit. */
    static Concurrence of(AnnualSeries shortRecord, AnnualSeries longRecord) {
        Set<Integer> unusable = new TreeSet<>();
        NavigableMap<Integer, Double> shortFlows = usableFlows(shortRecord, "short", unusable);
        NavigableMap<Integer, Double> spare = usableFlows(longRecord, "long", unusable);
        List<PairedYear> shared = new ArrayList<>();
        shortFlows.forEach((year, flow) -> {
            Double longFlow = spare.get(year);
            if (longFlow != null) {
                shared.add(new PairedYear(year, longFlow, flow));
            }
        });
        // A year that was observed is never replaced, even if it is zero, historic or left out.
        shortRecord.observations().stream()
                .map(Observation::year)
                .filter(Objects::nonNull)
                .forEach(spare::remove);
        if (shared.size() < FEWEST_SHARED) {
            throw new Refusal("The two records share " + Numbers.count(shared.size(), "usable year")
                    + ", and extension needs " + FEWEST_SHARED + ". Choose a station with more years in common.");
        }
        if (shared.stream().allMatch(each -> Math.abs(each.shortFlow() / each.longFlow() - 1) < 1e-9)) {
            throw new Refusal("The two records have the same flow in every shared year, so one station seems to be"
                    + " given twice. Choose another station to extend from.");
        }
        double[] x = logs(shared.stream().map(PairedYear::longFlow).toList());
        double[] y = logs(shared.stream().map(PairedYear::shortFlow).toList());
        Moments longLogs = Moments.of(x);
        Moments shortLogs = Moments.of(y);
        if (longLogs.sd() == 0 || shortLogs.sd() == 0) {
            throw new Refusal("The " + (longLogs.sd() == 0 ? "long" : "short") + " record has the same flow in every"
                    + " shared year, so the two cannot be related. Check that the right column was read.");
        }
        double correlation = new PearsonsCorrelation().correlation(x, y);
        if (!(correlation > 0)) {
            throw new Refusal("The two records do not rise and fall together: the correlation of their logs is "
                    + Numbers.significant(correlation, 2) + ". Choose another station to extend from.");
        }
        return new Concurrence(shared, spare, unusable, longLogs, shortLogs, correlation);
    }

    static double[] logs(Collection<Double> flows) {
        return flows.stream().mapToDouble(Math::log10).toArray();
    }

    private static NavigableMap<Integer, Double> usableFlows(AnnualSeries series, String which, Set<Integer> unusable) {
        NavigableMap<Integer, Double> flows = new TreeMap<>();
        Set<Integer> seen = new HashSet<>();
        for (Observation each : series.systematic()) {
            Integer year = each.year();
            if (year == null) {
                throw new Refusal("The " + which + " record has a flow without a year, and extension matches two"
                        + " records year by year. Give the years.");
            }
            if (!seen.add(year)) {
                throw new Refusal("The " + which + " record has more than one flow for " + year + ". Keep one a year.");
            }
            if (!(each.value() >= 0 && Double.isFinite(each.value()))) {
                throw new Refusal("The " + which + " record's flow in " + year + ", " + Numbers.flow(each.value())
                        + ", cannot be a flow. Correct it, or leave that year out.");
            }
            if (each.value() == 0 && series.extreme() == Extreme.LOW_FLOW) {
                throw new Refusal("The " + which + " record has no flow in " + year + ". Extension works on logs, and"
                        + " cannot say in which years a river ran dry.");
            }
            if (each.value() > 0 && each.interval() == null) {
                flows.put(year, each.value());
            } else {
                unusable.add(year);
            }
        }
        return flows;
    }
}
