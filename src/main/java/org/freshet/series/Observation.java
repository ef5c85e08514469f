package org.freshet.series;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One year's flow.
 *
 * @param year null in a list of values alone
 * @param value the flow, or the flow that stands for {@code interval}
 * @param date the day of the event, if known
 * @param flags the source's qualification codes
 * @param label the cause, such as snowmelt; empty if not given
 * @param interval what is known of a flow that is not exact
 * @param perception the range in which this year's peak could be measured, if the source states it
 * @param historic whether it is known from outside the gauged record, so that only Bulletin 17C can use it
 * @param exclusion why no fit uses it; null if it is in use
 */
public record Observation(
        @Nullable Integer year,
        double value,
        @Nullable LocalDate date,
        List<String> flags,
        String label,
        @Nullable FlowRange interval,
        @Nullable FlowRange perception,
        boolean historic,
        @Nullable String exclusion) {
    /** The exclusion of a year that the user chose to leave out. */
    public static final String EXCLUDED_BY_USER = "excluded by the user";

    /** The exclusion of the lesser floods in a list with several a year. */
    public static final String NOT_THE_LARGEST = "not the largest of its year";

    public Observation {
        flags = List.copyOf(flags);
    }

    public static Observation of(@Nullable Integer year, double value) {
        return new Observation(year, value, null, List.of(), "", null, null, false, null);
    }

    /** Whether an ordinary fit uses it. */
    public boolean systematic() {
        return !historic && exclusion == null;
    }

    public Observation withDate(@Nullable LocalDate date) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withFlags(List<String> flags) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withLabel(String label) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withInterval(@Nullable FlowRange interval) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withPerception(@Nullable FlowRange perception) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withHistoric(boolean historic) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    public Observation withExclusion(@Nullable String exclusion) {
        return new Observation(year, value, date, flags, label, interval, perception, historic, exclusion);
    }

    Observation times(double factor) {
        FlowRange known = interval == null ? null : interval.times(factor);
        FlowRange measurable = perception == null ? null : perception.times(factor);
        return new Observation(year, value * factor, date, flags, label, known, measurable, historic, exclusion);
    }
}
