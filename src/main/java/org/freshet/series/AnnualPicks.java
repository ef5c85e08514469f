package org.freshet.series;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.freshet.message.Figures;

/** One value from each year of a daily record, and the years that lack too many days to give one. */
record AnnualPicks(List<Observation> observations, List<Gap> gaps) {

    static AnnualPicks of(DailyFlows flows, AnnualRule rule) {
        AnnualPicks picks = new AnnualPicks(new ArrayList<>(), new ArrayList<>());
        int lastYear = flows.lastDay().getYear() + 1;
        for (int year = flows.firstDay().getYear() - 1; year <= lastYear; year++) {
            int from = flows.indexOf(rule.firstDayOf(year));
            int to = flows.indexOf(rule.lastDayOf(year)) + 1;
            if (to > 0 && from < flows.length()) {
                picks.add(year, flows, rule, from, to);
            }
        }
        return picks;
    }

    private void add(int year, DailyFlows flows, AnnualRule rule, int from, int to) {
        int start = Math.max(from, 0);
        int end = Math.min(to, flows.length());
        int present = 0;
        double total = 0;
        for (int day = start; day < end; day++) {
            if (!Double.isNaN(flows.flow(day))) {
                present++;
                total += flows.flow(day);
            }
        }
        int missing = to - from - present;
        if (missing > rule.maxMissing() || present == 0) {
            gaps.add(new Gap(year, missing + " of " + (to - from) + " days missing"));
        } else if (rule.statistic() == AnnualRule.Statistic.MEAN) {
            observations.add(Observation.of(year, total / present).withFlags(flags(flows, start, start, missing)));
        } else {
            addExtreme(year, flows, rule, start, end, missing);
        }
    }

    private void addExtreme(int year, DailyFlows flows, AnnualRule rule, int start, int end, int missing) {
        int days = rule.days();
        double sign = rule.statistic() == AnnualRule.Statistic.MAXIMUM ? 1 : -1;
        double best = Double.NEGATIVE_INFINITY;
        int bestDay = -1;
        for (int first = start; first + days <= end; first++) {
            // Summed afresh: a running sum would leave rounding dust where a dry spell must give exactly zero.
            double sum = 0;
            for (int day = first; day < first + days; day++) {
                sum += flows.flow(day);
            }
            if (sign * sum > best) {
                best = sign * sum;
                bestDay = first;
            }
        }
        if (bestDay < 0) {
            gaps.add(new Gap(year, "no " + days + " consecutive days with a flow"));
            return;
        }
        observations.add(Observation.of(year, sign * best / days)
                .withDate(flows.firstDay().plusDays(bestDay))
                .withFlags(flags(flows, bestDay, bestDay + days, missing)));
    }

    private static List<String> flags(DailyFlows flows, int from, int to, int missing) {
        Set<String> flags = new LinkedHashSet<>();
        for (int day = from; day < to; day++) {
            if (!flows.flag(day).isEmpty()) {
                flags.add(flows.flag(day));
            }
        }
        if (missing > 0) {
            flags.add(Figures.count(missing, "day") + " missing");
        }
        return List.copyOf(flags);
    }
}
