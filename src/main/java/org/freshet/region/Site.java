package org.freshet.region;

import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** The place whose floods are wanted. */
public sealed interface Site {
    /** One of the pooled stations, whose own record gives the index flood. */
    record Gauged(String id) implements Site {}

    /**
     * A place with no record.
     *
     * @param indexFlood its mean or its median annual flood, whichever the settings take as the index
     * @param logVariance the variance of the natural log of that estimate; null if unknown
     * @param coordinates needed only to find the nearest stations
     */
    record Ungauged(
            double indexFlood,
            @Nullable Double logVariance,
            @Nullable Coordinates coordinates) implements Site {
        public Ungauged {
            if (!(indexFlood > 0 && Double.isFinite(indexFlood))) {
                throw new Refusal("The index flood must be above zero, not " + Numbers.flow(indexFlood) + ".");
            }
            // A variance of 4 is a standard error of a factor of seven, so more is a flow or a percentage.
            if (logVariance != null && !(logVariance >= 0 && logVariance <= 4)) {
                throw new Refusal("The error of the index flood is the variance of its natural log, from 0 to 4."
                        + " A standard error of 20% is a variance of about 0.04.");
            }
        }
    }
}
