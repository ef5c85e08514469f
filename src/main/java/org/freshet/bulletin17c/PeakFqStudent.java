package org.freshet.bulletin17c;

import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.distribution.NoncentralT;
import org.freshet.distribution.Normal;

/**
 * Student's t as PeakFQ evaluates it.
 *
 * <p>Quirk: above 20 degrees of freedom it is a normal approximation. The Bulletin's results rest on that: with the
 * exact function Orestimba Creek has 38 low outliers, not the published 30.
 */
final class PeakFqStudent {
    private static final double MOST_EXACT_FREEDOM = 20;

    private PeakFqStudent() {}

    /** The chance that a non-central t variable exceeds t. */
    static double survival(double t, double freedom, double noncentrality) {
        if (freedom <= MOST_EXACT_FREEDOM) {
            return 1 - new NoncentralT(freedom, noncentrality).cdf(t);
        }
        return Normal.STANDARD.cdf(
                (noncentrality - t * (1 - 1 / (4 * freedom))) / Math.sqrt(1 + t * t / (2 * freedom)));
    }

    /** The value that a central t variable exceeds with this chance. */
    static double upperQuantile(double chance, double freedom) {
        double z = Normal.STANDARD.upperQuantile(chance);
        double square = Math.pow(1 - 1 / (4 * freedom), 2) - z * z / (2 * freedom);
        return freedom > MOST_EXACT_FREEDOM && square > 0
                ? z / Math.sqrt(square)
                : TDistribution.of(freedom).inverseSurvivalProbability(chance);
    }
}
