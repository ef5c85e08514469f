package org.freshet.bulletin17c;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.FlowRange;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** Refuses, naming the year, a record that the Bulletin's method cannot take at its word. */
final class Contradictions {
    private Contradictions() {}

    static void refuseAny(AnnualSeries series) {
        if (series.extreme() != Extreme.FLOOD) {
            throw new Refusal("Bulletin 17C is for floods only. For low flows, fit log-Pearson III by moments.");
        }
        Periods.check(series.periods());
        Set<Integer> years = new HashSet<>();
        for (int index = 0; index < series.observations().size(); index++) {
            Observation observation = series.observations().get(index);
            if (observation.exclusion() != null) {
                continue;
            }
            String name = FloodRecord.name(series, index);
            Integer year = observation.year();
            if (year == null && (observation.historic() || !series.periods().isEmpty())) {
                throw new Refusal("The peak of " + name + " has no year, and historical floods and their periods"
                        + " need the year of every peak. Add the years, or remove the historical information.");
            }
            if (year != null && !years.add(year)) {
                throw new Refusal("The year " + name + " has more than one peak, and this method takes one a year."
                        + " Keep the largest.");
            }
            checkFlow(name, observation);
            checkPerception(name, FloodRecord.flow(observation), FloodRecord.perception(observation, series));
        }
        requirePeriods(series);
    }

    private static void checkFlow(String name, Observation observation) {
        FlowRange flow = FloodRecord.flow(observation);
        if (!(flow.low() >= 0 && flow.high() >= 0 && Double.isFinite(flow.low()))) {
            throw new Refusal("The peak of " + name + " is " + Numbers.flow(Math.min(flow.low(), flow.high()))
                    + ", and this method needs flows of zero or more. Correct it or leave the year out.");
        }
        if (flow.low() > flow.high()) {
            throw new Refusal("The interval of " + name + " is upside down: " + describe(flow)
                    + ". Give the smaller flow first.");
        }
        if (flow.low() == 0 && Double.isInfinite(flow.high())) {
            throw new Refusal("The interval of " + name + " takes in every flow, so it says nothing."
                    + " Narrow it or leave the year out.");
        }
        if (observation.historic() && flow.high() == 0) {
            throw new Refusal("The historic flood of " + name + " is zero. Correct it or leave the year out.");
        }
    }

    private static void checkPerception(String name, FlowRange flow, FlowRange perception) {
        if (!(perception.low() >= 0 && perception.low() <= perception.high() && Double.isFinite(perception.low()))) {
            throw new Refusal("The perception range of " + name + " is " + describe(perception)
                    + ", in which no peak could be measured. Give the smaller flow first, and none below zero.");
        }
        if (flow.high() < perception.low() && !FloodRecord.lessThan(flow)) {
            throw new Refusal("The flood of " + name + ", " + describe(flow) + ", is below the threshold of "
                    + Numbers.flow(perception.low()) + " above which floods were noticed then."
                    + " Lower the threshold or leave the year out.");
        }
        if (flow.low() > perception.high() && Double.isFinite(flow.high())) {
            throw new Refusal("The flood of " + name + ", " + describe(flow) + ", is above the "
                    + Numbers.flow(perception.high()) + " that could be measured then. Correct one or the other.");
        }
    }

    private static void requirePeriods(AnnualSeries series) {
        List<String> years = series.observations().stream()
                .filter(flood -> Periods.lacksPeriod(flood, series))
                .map(flood -> String.valueOf(flood.year()))
                .toList();
        if (years.isEmpty()) {
            return;
        }
        boolean one = years.size() == 1;
        Stream<Remedy> periods = Periods.propose(series).stream()
                .map(period -> period.firstYear() + ":" + period.lastYear() + ":" + Numbers.exact(period.threshold()))
                .map(period -> new Remedy("Go to Historical floods", Setting.HISTORICAL, period));
        Remedy leaveOut =
                new Remedy("Leave " + (one ? "it" : "them") + " out", Setting.EXCLUDE, String.join(",", years));
        throw new Refusal(
                "The historic " + (one ? "flood" : "floods") + " of " + SeriesWarnings.listed(years)
                        + (one ? " needs" : " need") + " a perception period: the years in which any flood above some"
                        + " threshold would have been noticed. Take the period proposed only if the history"
                        + " bears it out; otherwise give another, or leave " + (one ? "it" : "them") + " out.",
                Stream.concat(periods, Stream.of(leaveOut)).toArray(Remedy[]::new));
    }

    private static String describe(FlowRange flow) {
        return flow.low() == flow.high()
                ? Numbers.flow(flow.low())
                : Numbers.flow(flow.low()) + " to " + Numbers.flow(flow.high());
    }
}
