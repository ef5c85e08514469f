package org.freshet.goodness;

import org.freshet.distribution.Distribution;

/**
 * The Anderson-Darling statistic A²: the distance between a record and a distribution, weighted towards both tails.
 * Where the fit gives zero flows their own share, it is that of the flows above zero.
 */
public final class AndersonDarling {
    /** Stands for the chance of a value beyond a bound, so that fits with such values can still be put in order. */
    private static final double LEAST_CHANCE = 1e-10;

    /** Up to here, one minus the chance of a smaller value keeps ten digits. */
    private static final double UPPER_TAIL = 1 - 1e-6;

    private AndersonDarling() {}

    /** A² of values in rising order; infinite if one lies at or beyond a bound. */
    public static double statistic(Distribution fitted, double[] sorted) {
        return statistic(fitted, sorted, 0);
    }

    /** The same but for the furthest tails, and always finite. */
    static double bounded(Distribution fitted, double[] sorted) {
        return statistic(fitted, sorted, LEAST_CHANCE);
    }

    private static double statistic(Distribution fitted, double[] sorted, double leastChance) {
        DryYears dry = DryYears.of(fitted, sorted);
        int n = sorted.length - dry.count();
        double sum = 0;
        for (int i = 0; i < n; i++) {
            double flow = sorted[dry.count() + i];
            double cdf = fitted.cdf(flow);
            double below = (cdf - dry.chance()) / (1 - dry.chance());
            double above = (cdf < UPPER_TAIL ? 1 - cdf : fitted.survival(flow)) / (1 - dry.chance());
            sum += (2.0 * i + 1) * Math.log(Math.max(leastChance, below))
                    + (2.0 * (n - i) - 1) * Math.log(Math.max(leastChance, above));
        }
        return -n - sum / n;
    }
}
