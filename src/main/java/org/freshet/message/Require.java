package org.freshet.message;

import java.util.List;

/** The checks that the settings of several analyses share. Each throws a {@link Refusal}. */
public final class Require {
    private Require() {}

    public static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new Refusal(otherwise);
        }
    }

    public static void requireReturnPeriods(List<Double> periods) {
        require(!periods.isEmpty(), "Give at least one return period.");
        for (double period : periods) {
            require(
                    period > 1 && Double.isFinite(period),
                    "A return period must be above 1 year, not " + Numbers.flow(period) + ".");
        }
    }

    public static void requireConfidence(double level) {
        require(level > 0 && level < 1, "The confidence level must lie between 0 and 1, such as 0.90.");
    }
}
