package org.freshet.series;

import java.time.DateTimeException;
import java.time.LocalDate;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** A stretch of whole days, both ends included. */
public record DaySpan(LocalDate first, LocalDate last) {
    public DaySpan {
        if (last.isBefore(first)) {
            throw new Refusal("The days from " + first + " to " + last + " run backwards. Put the earlier date first.");
        }
    }

    /** From text such as 1990-10-01:1998-09-30. */
    public static DaySpan parse(String text) {
        String[] ends = text.split(":", -1);
        try {
            if (ends.length == 2
                    && ends[0].strip().length() == 10
                    && ends[1].strip().length() == 10) {
                return new DaySpan(LocalDate.parse(ends[0].strip()), LocalDate.parse(ends[1].strip()));
            }
        } catch (DateTimeException e) {
            throw new Refusal("'" + text + "' holds a date that does not exist. Write the year, month and day.", e);
        }
        throw new Refusal("'" + text + "' is not two dates such as 1990-10-01:1998-09-30.");
    }

    /** As {@link #parse} takes it. */
    public String text() {
        return first + ":" + last;
    }

    public boolean holds(@Nullable LocalDate day) {
        return day != null && !day.isBefore(first) && !day.isAfter(last);
    }
}
