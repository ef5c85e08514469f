package org.freshet.series;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A flow for each day from a first day on. A missing day is NaN, never zero. */
public final class DailyFlows {
    private final LocalDate firstDay;
    private final double[] flows;
    private final @Nullable String[] flags;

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
        this.firstDay = firstDay;
        this.flows = flows.clone();
        this.flags = new String[flows.length];
        for (int day = 0; day < flows.length; day++) {
            this.flags[day] = "".equals(flags[day]) ? null : flags[day];
        }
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
        return new DailyFlows(
                firstDay, Arrays.stream(flows).map(flow -> flow * factor).toArray(), flags);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailyFlows that
                && firstDay.equals(that.firstDay)
                && Arrays.equals(flows, that.flows)
                && Arrays.equals(flags, that.flags);
    }

    @Override
    public int hashCode() {
        return 31 * firstDay.hashCode() + Arrays.hashCode(flows);
    }
}
