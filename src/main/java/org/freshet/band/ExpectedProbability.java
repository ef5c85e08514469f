package org.freshet.band;

import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.distribution.Normal;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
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

    /** What the user should know about applying it to this fit, unless it is exact there. */
    public static List<Warning> warnings(Fit fit) {
        Family family = fit.method().family();
        if (fit.distribution() instanceof ZeroInflated) {
            return approximate("It ignores the dry years and the error in their share, so it is only a rough guide.");
        }
        if (family == Family.NORMAL || family == Family.LOGNORMAL) {
            return fit.method().estimator() == Estimator.MOMENTS
                    ? List.of()
                    : approximate("With another estimator it is only a guide.");
        }
        return approximate(
                family.takesSkew()
                        ? "For " + family.title() + " it is customary, but ignores the error in the skew."
                        : "For " + family.title() + " it is only a rough guide.");
    }

    private static List<Warning> approximate(String reason) {
        return List.of(new Warning(
                "expected-probability-approximate",
                "Expected probability is exact only for the normal and lognormal distributions, fitted by moments to"
                        + " every year. " + reason));
    }
}
