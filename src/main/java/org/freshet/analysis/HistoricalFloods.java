package org.freshet.analysis;

import java.util.List;
import org.freshet.bulletin17c.Periods;
import org.freshet.series.AnnualSeries;
import org.freshet.series.PerceptionPeriod;

/** The perception periods that let Bulletin 17C use a record's historic floods. */
public final class HistoricalFloods {
    private HistoricalFloods() {}

    /**
     * Periods for the historic floods that have none, for the user to confirm or correct. Each spans the ungauged years
     * around such floods and has the smallest of them as its threshold.
     */
    public static List<PerceptionPeriod> proposedPeriods(AnnualSeries series) {
        return Periods.propose(series);
    }

    /**
     * The record with these periods in place of its own.
     *
     * @throws Refusal if a period makes no sense, or two share a year
     */
    public static AnnualSeries withPeriods(AnnualSeries series, List<PerceptionPeriod> periods) {
        Periods.check(periods);
        return series.withPeriods(periods);
    }
}
