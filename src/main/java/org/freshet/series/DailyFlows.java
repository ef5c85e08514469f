package org.freshet.series;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A flow for each day from a first day on. A missing day is NaN, never zero. */
public final class DailyFlows {
    private final LocalDate firstDay;
    private final double[] flows;
    private final Map<LocalDate, String> flags;

    public DailyFlows(LocalDate firstDay, double[] flows, Map<LocalDate, String> flags) {
        this.firstDay = firstDay;
        this.flows = flows.clone();
        this.flags = Map.copyOf(flags);
    }

    public LocalDate firstDay() {
        return firstDay;
    }

    public int length() {
        return flows.length;
    }

    /** The flow this many days after the first. */
    public double flow(int day) {
        return flows[day];
    }

    /** The qualification codes of the days that have any. */
    public Map<LocalDate, String> flags() {
        return flags;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DailyFlows that
                && firstDay.equals(that.firstDay)
                && Arrays.equals(flows, that.flows)
                && flags.equals(that.flags);
    }

    @Override
    public int hashCode() {
        return 31 * firstDay.hashCode() + Arrays.hashCode(flows);
    }
}
