package org.freshet.mixed;

import java.util.Arrays;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** The upper bound of bounded paper and of two populations, where the user gives none. */
public final class WorkingBound {
    /** The least multiple of the largest flood. */
    public static final double LEAST = 1.05;

    /** The greatest multiple, and the one used where the record shows no bound. */
    public static final double GREATEST = 2.5;

    private WorkingBound() {}

    /** The likelihood estimate of the type III bound, held between 1.05 and 2.5 times the largest flood. */
    public static double of(double[] floods) {
        double largest = largest(floods);
        if (!(largest > 0)) {
            throw new Refusal("An upper bound is set in proportion to the largest flood, and no flood is above zero."
                    + " Check the record.");
        }
        return Math.max(LEAST * largest, Math.min(GREATEST * largest, estimate(floods, largest)));
    }

    /** Refuses a bound that some flood has reached. */
    public static void requireAbove(double[] floods, double bound) {
        double largest = largest(floods);
        if (!(bound > largest && Double.isFinite(bound))) {
            throw new Refusal("The upper bound, " + Numbers.flow(bound) + ", must be a flow above the largest flood, "
                    + Numbers.flow(largest) + ", or that flood could not have happened. Raise the bound, or leave it"
                    + " out to use the working bound.");
        }
    }

    /** The largest flood. */
    public static double largest(double[] floods) {
        return Arrays.stream(floods).max().orElse(Double.NaN);
    }

    private static double estimate(double[] floods, double largest) {
        try {
            return Fits.fit(Method.of(Family.BOUNDED), Extreme.FLOOD, floods)
                    .distribution()
                    .upperQuantile(0);
        } catch (Refusal noMaximum) {
            // The likelihood ran off: down on to the largest flood if the record leans that way, else to infinity.
            double[] sorted = Arrays.stream(floods).sorted().toArray();
            double median = sorted[sorted.length / 2];
            return largest - median < median - sorted[0] ? largest : Double.POSITIVE_INFINITY;
        }
    }
}
