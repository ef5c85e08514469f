package org.freshet.threshold;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.freshet.message.Refusal;

/** The period of a record, or a gap in it. It includes its start and not its end. */
public record TimeSpan(LocalDateTime start, LocalDateTime end) {
    static final int SECONDS_A_DAY = 86_400;

    public TimeSpan {
        if (!start.isBefore(end)) {
            throw new Refusal("The period or gap that starts on " + start.toLocalDate()
                    + " does not end after it starts. Check its dates.");
        }
    }

    /** Whole days, both included. */
    public static TimeSpan ofDays(LocalDate first, LocalDate last) {
        return new TimeSpan(first.atStartOfDay(), last.plusDays(1).atStartOfDay());
    }

    public LocalDate firstDay() {
        return start.toLocalDate();
    }

    public LocalDate lastDay() {
        return end.minusSeconds(1).toLocalDate();
    }

    public double days() {
        return (double) Duration.between(start, end).toSeconds() / SECONDS_A_DAY;
    }

    boolean contains(LocalDateTime time) {
        return !time.isBefore(start) && time.isBefore(end);
    }

    boolean overlaps(TimeSpan other) {
        return start.isBefore(other.end) && other.start.isBefore(end);
    }
}
