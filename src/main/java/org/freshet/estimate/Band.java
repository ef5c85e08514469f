package org.freshet.estimate;

import java.util.List;
import org.freshet.message.Warning;

/** The confidence band of a fitted curve. */
public interface Band {
    /** The stable name of the way that it was made: calibrated, classic or bootstrap. */
    String method();

    /** The two-sided level, such as 0.90. */
    double confidence();

    /** The limits of the flow with this chance of an event at least as severe. */
    Limits limits(double probability);

    default List<Warning> warnings() {
        return List.of();
    }

    /** The ends of a confidence interval; one that the record cannot bound is infinite. */
    record Limits(double lower, double upper) {}
}
