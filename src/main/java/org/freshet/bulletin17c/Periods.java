package org.freshet.bulletin17c;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.jspecify.annotations.Nullable;

/** The perception periods of a record: checks them, and proposes those that its historic floods lack. */
public final class Periods {
    /** Older than any dated flood deposit that could stand for today's river; beyond it, a year is a typing slip. */
    private static final int FARTHEST_YEAR = 1_000_000;

    private Periods() {}

    /** Refuses a period that makes no sense, or two that share a year. */
    public static void check(List<PerceptionPeriod> periods) {
        PerceptionPeriod previous = null;
        for (PerceptionPeriod period : periods.stream()
                .sorted(Comparator.comparingInt(PerceptionPeriod::firstYear))
                .toList()) {
            String name = "The period " + years(period);
            if (period.firstYear() > period.lastYear()) {
                throw new Refusal(name + " ends before it begins. Give the earlier year first.");
            }
            if (period.firstYear() < -FARTHEST_YEAR || period.lastYear() > FARTHEST_YEAR) {
                throw new Refusal(name + " reaches past a million years. Check its years.");
            }
            if (!(period.threshold() > 0 && Double.isFinite(period.threshold()))) {
                throw new Refusal(
                        name + " needs a threshold above zero: the smallest flood that would have been noticed.");
            }
            if (previous != null && previous.lastYear() >= period.firstYear()) {
                throw new Refusal("The periods " + years(previous) + " and " + years(period) + " both include "
                        + period.firstYear() + ". A year has one threshold, so shorten one of them.");
            }
            previous = period;
        }
    }

    /**
     * A period for each ungauged stretch that holds historic floods with none. It spans the stretch, or stops at the
     * outermost flood where the stretch is open, and its threshold is the smallest of those floods.
     */
    public static List<PerceptionPeriod> propose(AnnualSeries series) {
        NavigableSet<Integer> taken = new TreeSet<>();
        for (Observation observation : series.observations()) {
            if (observation.year() != null && (!observation.historic() || observation.perception() != null)) {
                taken.add(observation.year());
            }
        }
        series.periods().forEach(period -> taken.addAll(List.of(period.firstYear(), period.lastYear())));
        Map<Integer, PerceptionPeriod> byStretch = new TreeMap<>();
        for (Observation flood : series.observations()) {
            Integer year = flood.year();
            if (year != null
                    && lacksPeriod(flood, series)
                    && FloodRecord.flow(flood).low() > 0) {
                Integer before = taken.lower(year);
                Integer after = taken.higher(year);
                PerceptionPeriod period = new PerceptionPeriod(
                        before == null ? year : before + 1,
                        after == null ? year : after - 1,
                        FloodRecord.flow(flood).low());
                byStretch.merge(before == null ? Integer.MIN_VALUE : before, period, Periods::join);
            }
        }
        return List.copyOf(byStretch.values());
    }

    /** Whether this is a historic flood in use of which nobody has said how large it had to be to be noticed. */
    static boolean lacksPeriod(Observation flood, AnnualSeries series) {
        return flood.historic()
                && flood.exclusion() == null
                && flood.perception() == null
                && !FloodRecord.lessThan(FloodRecord.flow(flood))
                && covering(flood.year(), series) == null;
    }

    static @Nullable PerceptionPeriod covering(@Nullable Integer year, AnnualSeries series) {
        for (PerceptionPeriod period : series.periods()) {
            if (year != null && period.covers(year)) {
                return period;
            }
        }
        return null;
    }

    static String years(PerceptionPeriod period) {
        return period.firstYear() + "–" + period.lastYear();
    }

    private static PerceptionPeriod join(PerceptionPeriod a, PerceptionPeriod b) {
        return new PerceptionPeriod(
                Math.min(a.firstYear(), b.firstYear()),
                Math.max(a.lastYear(), b.lastYear()),
                Math.min(a.threshold(), b.threshold()));
    }
}
