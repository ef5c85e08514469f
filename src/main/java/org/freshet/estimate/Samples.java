package org.freshet.estimate;

import java.util.List;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;

/** What every method asks of the values that it fits. */
public final class Samples {
    public static final int FEWEST = 5;
    private static final int SHORT = 10;

    /** The cubes of values beyond this, or of spreads below its inverse, cannot be computed. */
    private static final double LARGEST = 1e90;

    private Samples() {}

    /** Refuses a record that is too short, constant or not finite, and gives the warning for a short one. */
    public static List<Warning> check(double[] values) {
        if (values.length < FEWEST) {
            throw new Refusal("A fit needs at least " + FEWEST + " values, and the record has " + values.length
                    + ". Add more years.");
        }
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (!(size < LARGEST) || (size > 0 && size < 1 / LARGEST)) {
            throw new Refusal("The record holds values too large or too small to be flows. Check them and their unit.");
        }
        if (isConstant(least, most)) {
            throw new Refusal("Every value is " + Numbers.flow(most)
                    + ", so the record is constant and has no spread to fit. Check that the right column was read.");
        }
        if (values.length < SHORT) {
            return List.of(new Warning(
                    "short-record",
                    "The fit rests on only " + values.length + " values. With fewer than " + SHORT
                            + ", it is a rough guide at best."));
        }
        return List.of();
    }

    /** Whether the ends of a record differ by no more than rounding. */
    static boolean isConstant(double least, double most) {
        return most - least <= 1e-11 * Math.max(Math.abs(least), Math.abs(most));
    }
}
