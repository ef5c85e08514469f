package org.freshet.estimate;

import org.freshet.message.Refusal;

/** Where the skew of a Pearson III or log-Pearson III fit comes from. */
public sealed interface SkewChoice {
    SkewChoice STATION = new Station();

    /** Bulletin 17B's mean square error of the skew of a complete record of n years. */
    static double stationError(double n, double skew) {
        double size = Math.abs(skew);
        double a = size <= 0.9 ? -0.33 + 0.08 * size : -0.52 + 0.30 * size;
        double b = size <= 1.5 ? 0.94 - 0.26 * size : 0.55;
        return Math.pow(10, a - b * Math.log10(n / 10));
    }

    /** The record's own. */
    record Station() implements SkewChoice {}

    /** A given skew, taken as known. */
    record Fixed(double skew) implements SkewChoice {}

    /** The record's own and a regional skew, weighted by their mean square errors. */
    record Weighted(double regionalSkew, double meanSquareError) implements SkewChoice {
        /** That of the 1982 skew map of the United States. */
        public static final double USUAL_ERROR = 0.302;

        /** The share of the weighted skew that comes from a record of n years with this skew. */
        public double stationWeight(int n, double stationSkew) {
            if (!(meanSquareError >= 0 && Double.isFinite(meanSquareError))) {
                throw new Refusal("The mean square error of a regional skew must be zero or more, such as 0.302.");
            }
            return meanSquareError / (meanSquareError + stationError(n, stationSkew));
        }
    }
}
