package org.freshet.threshold;

import java.time.LocalDate;
import java.time.LocalDateTime;

/** A reading or a peak, at the gauge's own clock time. One that has only a date stands at the start of its day. */
public record DatedFlow(LocalDateTime time, double flow) {
    public static DatedFlow on(LocalDate date, double flow) {
        return new DatedFlow(date.atStartOfDay(), flow);
    }

    public LocalDate date() {
        return time.toLocalDate();
    }
}
