package org.freshet.band;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Family;
import org.freshet.message.Warning;

/**
 * Beard's (1962) expected probability: over many records of n years, how often the flow estimated for a probability P
 * is really passed. It is Pr(t > z·√(n/(n + 1))), with z the normal deviate of P and n − 1 degrees of freedom.
 */
public final class ExpectedProbability {
    private ExpectedProbability() {}

    /** The expected probability of the flow that a record of n years gives for this probability. */
    public static double of(double probability, int n) {
        double deviate = Normal.STANDARD.upperQuantile(probability);
        return TDistribution.of(n - 1).survivalProbability(deviate * Math.sqrt(n / (n + 1.0)));
    }

    /**
     * The inverse: the probability at which to read the fitted curve for a flow with this expected probability. It
     * stays strictly between 0 and 1.
     */
    public static double nominal(double expected, int n) {
        double t = TDistribution.of(n - 1).inverseSurvivalProbability(expected);
        double probability = Normal.STANDARD.survival(t * Math.sqrt((n + 1.0) / n));
        return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), probability));
    }

    /** What the user should know about applying it to this family: it is exact only for the normal and lognormal. */
    public static List<Warning> warnings(Family family) {
        if (family == Family.NORMAL || family == Family.LOGNORMAL) {
            return List.of();
        }
        return List.of(new Warning(
                "expected-probability-approximate",
                "Expected probability is exact only for the normal and lognormal distributions. "
                        + (family.takesSkew()
                                ? "For " + family.title() + " it is customary, but ignores the error in the skew."
                                : "For " + family.title() + " it is only a rough guide.")));
    }
}
