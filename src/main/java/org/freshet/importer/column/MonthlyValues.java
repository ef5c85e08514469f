package org.freshet.importer.column;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freshet.importer.text.ReadingNotes;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualRule.Statistic;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Gap;
import org.freshet.series.Observation;

/** Takes each year's extreme or mean from one value a month. */
final class MonthlyValues {
    static final int DAYS_A_MONTH = 30;

    private MonthlyValues() {}

    static AnnualSeries read(
            AnnualSeries empty, TimeColumn times, ValueColumn flows, AnnualRule rule, ReadingNotes notes) {
        Map<Integer, List<Observation>> years = new TreeMap<>();
        Map<LocalDate, Integer> rows = new HashMap<>();
        for (int i = 0; i < times.column().size(); i++) {
            if (!times.isRead(i) || times.month(i) == 0) {
                DailyValues.checkUndated(times, flows, i, notes);
                continue;
            }
            LocalDate month = LocalDate.of(times.year(i), times.month(i), 1);
            Integer earlier = rows.put(month, i);
            if (earlier != null) {
                throw new Refusal(times.column()
                        .fault(i, "is the same month as " + times.column().place(earlier) + ". Remove one of them."));
            }
            List<Observation> months = years.computeIfAbsent(rule.yearOf(month), year -> new ArrayList<>());
            ValueColumn.Flow flow = flows.soundAt(i);
            if (!flow.isMissing()) {
                months.add(Observation.of(rule.yearOf(month), flow.value())
                        .withDate(month.withDayOfMonth(Math.max(1, times.day(i)))));
            }
        }
        List<Observation> observations = new ArrayList<>();
        List<Gap> gaps = new ArrayList<>();
        years.forEach((year, months) -> {
            int missing = 12 - months.size();
            if (months.isEmpty() || missing * DAYS_A_MONTH > rule.maxMissing()) {
                gaps.add(new Gap(year, missing + " of 12 months missing"));
            } else {
                observations.add(pick(year, months, rule.statistic()));
            }
        });
        notes.assume(rule.yearsInWords());
        if (rule.statistic() != Statistic.MEAN) {
            notes.warnProminently(
                    "monthly-values",
                    "Each year's " + rule.statistic().id() + " is taken from monthly values. If those are monthly"
                            + " means, it is far milder than the year's true extreme.");
        }
        String quantity = rule.statistic() == Statistic.MEAN
                ? "Annual mean of monthly values"
                : "Annual " + rule.statistic().id() + " of monthly values";
        return empty.withQuantity(quantity).withObservations(observations).withGaps(gaps);
    }

    private static Observation pick(int year, List<Observation> months, Statistic statistic) {
        Comparator<Observation> byFlow = Comparator.comparingDouble(Observation::value);
        return switch (statistic) {
            case MAXIMUM -> Collections.max(months, byFlow);
            case MINIMUM -> Collections.min(months, byFlow);
            case MEAN ->
                Observation.of(
                        year, months.stream().mapToDouble(Observation::value).sum() / months.size());
        };
    }
}
