package org.freshet.estimate;

/** Where the skew of a Pearson III or log-Pearson III fit comes from. */
public sealed interface SkewChoice {
    SkewChoice STATION = new Station();

    /** The record's own. */
    record Station() implements SkewChoice {}

    /** A given skew, taken as known. */
    record Fixed(double skew) implements SkewChoice {}

    /** The record's own and a regional skew, weighted by their mean square errors. */
    record Weighted(double regionalSkew, double meanSquareError) implements SkewChoice {
        /** That of the 1982 skew map of the United States. */
        public static final double USUAL_ERROR = 0.302;
    }
}
