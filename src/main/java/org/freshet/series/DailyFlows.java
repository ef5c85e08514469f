package org.freshet.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A flow for each day from a first day on. A missing day is NaN, never zero. If the readings were finer than a day, it
 * is their mean (their total, for depths), and the highest and lowest are kept beside it.
 */
public final class DailyFlows {
    private final LocalDate firstDay;
    private final double[] flows;
    private final @Nullable String[] flags;
    private final double @Nullable [] highest;
    private final double @Nullable [] lowest;

    public DailyFlows(LocalDate firstDay, double[] flows, Map<LocalDate, String> flags) {
        this(firstDay, flows, new String[flows.length]);
        flags.forEach((date, flag) -> {
            int day = indexOf(date);
            if (day >= 0 && day < flows.length) {
                this.flags[day] = flag.isEmpty() ? null : flag;
            }
        });
    }

    /** With a flag, or null, for each day. */
    public DailyFlows(LocalDate firstDay, double[] flows, @Nullable String[] flags) {
        this(firstDay, flows, flags, null, null);
    }

    private DailyFlows(
            LocalDate firstDay,
            double[] flows,
            @Nullable String[] flags,
            double @Nullable [] highest,
            double @Nullable [] lowest) {
        this.firstDay = firstDay;
        this.highest = highest;
        this.lowest = lowest;
        this.flows = flows.clone();
        this.flags = new String[flows.length];
        for (int day = 0; day < flows.length; day++) {
            this.flags[day] = "".equals(flags[day]) ? null : flags[day];
        }
    }

    /** With each day's highest and lowest reading. */
    public DailyFlows withPeaks(double[] highest, double[] lowest) {
        if (highest.length != flows.length || lowest.length != flows.length) {
            throw new Refusal("There must be a highest and a lowest reading for each day.");
        }
        return new DailyFlows(firstDay, flows, flags, highest.clone(), lowest.clone());
    }

    /** Whether the days were made from finer readings. */
    public boolean hasPeaks() {
        return highest != null;
    }

    /** The day's highest reading; its flow, if there are no finer readings. */
    public double highest(int day) {
        return (highest == null ? flows : highest)[day];
    }

    /** The day's lowest reading; its flow, if there are no finer readings. */
    public double lowest(int day) {
        return (lowest == null ? flows : lowest)[day];
    }

    public LocalDate firstDay() {
        return firstDay;
    }

    public LocalDate lastDay() {
        return firstDay.plusDays(flows.length - 1L);
    }

    public int length() {
        return flows.length;
    }

    /** How many days after the first this date is; it may lie outside the record. */
    public int indexOf(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(firstDay, date);
    }

    /** The flow this many days after the first. */
    public double flow(int day) {
        return flows[day];
    }

    /** The qualification code of the day this many days after the first; empty if it has none. */
    public String flag(int day) {
        String flag = flags[day];
        return flag == null ? "" : flag;
    }

    /** The qualification codes of the days that have any, in order of date. Each call builds the map. */
    public Map<LocalDate, String> flags() {
        Map<LocalDate, String> byDate = new LinkedHashMap<>();
        for (int day = 0; day < flows.length; day++) {
            if (!flag(day).isEmpty()) {
                byDate.put(firstDay.plusDays(day), flag(day));
            }
        }
        return Collections.unmodifiableMap(byDate);
    }

    DailyFlows times(double factor) {
        DailyFlows scaled = new DailyFlows(firstDay, times(flows, factor), flags);
        return highest == null || lowest == null
                ? scaled
                : scaled.withPeaks(times(highest, factor), times(lowest, factor));
    }

    private static double[] times(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailyFlows that
                && firstDay.equals(that.firstDay)
                && Arrays.equals(flows, that.flows)
                && Arrays.equals(flags, that.flags)
                && Arrays.equals(highest, that.highest)
                && Arrays.equals(lowest, that.lowest);
    }

    @Override
    public int hashCode() {
        return 31 * firstDay.hashCode() + Arrays.hashCode(flows);
    }
}
