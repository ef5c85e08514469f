package org.freshet.series;

import java.util.ArrayList;
import java.util.List;

/** One value from each year of a daily record, and the years that lack too many days to give one. */
record AnnualPicks(List<Observation> observations, List<Gap> gaps) {
    static AnnualPicks of(DailySource source, QuantityKind kind) {
        AnnualRule rule = source.rule();
        List<GaugedYear> years = GaugedYear.all(source, kind);
        GapJudge judge = new GapJudge(years, rule);
        AnnualPicks picks = new AnnualPicks(new ArrayList<>(), new ArrayList<>());
        for (GaugedYear year : years) {
            if (year.pick() != null && judge.counts(year)) {
                picks.observations.add(year.pick());
            } else {
                picks.gaps.add(year.gap(rule, kind));
            }
        }
        return picks;
    }
}
