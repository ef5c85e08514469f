package org.freshet.bayes;

import java.util.Arrays;
import org.freshet.distribution.Tcev;

/**
 * The posterior density in the coordinates that are sampled. They are unbounded and free of the unit, and every prior
 * is flat in the first two: the location and the log of the scale.
 */
final class Target {
    static final String TCEV_PRIOR = "Priors from simulation: logit λ = −2.5 ± 2, ln(θ − 1) = 0.7 ± 1.2";

    private static final ShapePrior.Gaussian LOGIT_LAMBDA = new ShapePrior.Gaussian(-2.5, 2);
    private static final ShapePrior.Gaussian LOG_EXCESS_THETA = new ShapePrior.Gaussian(0.7, 1.2);
    private static final double LOWER_QUARTILE = Parameterisation.gumbelVariate(0.25, false);
    private static final double UPPER_QUARTILE = Parameterisation.gumbelVariate(0.25, true);

    final BayesFamily family;
    private final ShapePrior prior;
    private final Likelihood likelihood;
    private final double middle;
    private final double scatter;

    Target(BayesFamily family, FloodYears years, ShapePrior prior) {
        prior.check(family);
        this.family = family;
        this.prior = prior;
        likelihood = new Likelihood(family, years);
        double[] values = likelihood.landmarks();
        middle = (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
        scatter = Arrays.stream(values).map(x -> Math.abs(x - middle)).sum() / values.length;
    }

    /** Where the search for the posterior begins. */
    Proposal start() {
        if (family == BayesFamily.TCEV) {
            return Proposal.about(new double[] {0, 0, LOGIT_LAMBDA.mean(), LOG_EXCESS_THETA.mean()}, 0.5, 0.5, 1, 0.5);
        }
        return family.hasShape()
                ? Proposal.about(
                        new double[] {0, 0, Math.log(-family.leastShape / family.greatestShape)}, 0.5, 0.5, 0.5)
                : Proposal.about(new double[] {0, 0}, 0.5, 0.5);
    }

    Draw draw(double[] point) {
        double location = middle + scatter * point[0];
        double scale = scatter * Math.exp(point[1]);
        if (family == BayesFamily.TCEV) {
            // The record fixes the quartiles whatever the components are, so those are what is sampled.
            double lambda = logistic(point[2]);
            double theta = 1 + Math.exp(point[3]);
            double lower = Tcev.factor(LOWER_QUARTILE, theta, lambda);
            double ordinary = scale / (Tcev.factor(UPPER_QUARTILE, theta, lambda) - lower);
            return new Draw(location - ordinary * lower, ordinary, theta, lambda);
        }
        double range = family.greatestShape - family.leastShape;
        return new Draw(location, scale, family.hasShape() ? family.leastShape + range * logistic(point[2]) : 0, 0);
    }

    /** The log of likelihood × prior at a point and its draw, which is highest at the mode. */
    double logHeight(double[] point, Draw draw) {
        double log = family == BayesFamily.TCEV
                ? LOGIT_LAMBDA.logDensity(point[2]) + LOG_EXCESS_THETA.logDensity(point[3])
                : prior.logDensity(draw.shape());
        if (log > Double.NEGATIVE_INFINITY) {
            log += likelihood.log(draw);
        }
        return Double.isFinite(log) ? log : Double.NEGATIVE_INFINITY;
    }

    /** The log of the width of shapes that a step in the coordinates covers here. */
    double logJacobian(double[] point) {
        if (!family.hasShape()) {
            return 0;
        }
        double share = logistic(point[2]);
        return Math.log(share * (1 - share));
    }

    private static double logistic(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }
}
