package org.freshet.threshold;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.LMoments;

/** The amounts by which the peaks pass their threshold, and the fits to them. */
final class Excesses {
    static final int FEWEST = 10;

    private final double threshold;
    private final double[] sorted;
    private final LMoments moments;

    /** Needs at least {@link #FEWEST} peaks. */
    Excesses(double threshold, DoubleStream peaks) {
        this.threshold = threshold;
        sorted = peaks.map(peak -> peak - threshold).sorted().toArray();
        moments = LMoments.ofSorted(sorted);
    }

    int count() {
        return sorted.length;
    }

    double mean() {
        return moments.mean();
    }

    double errorOfMean() {
        return Math.sqrt(StatUtils.variance(sorted) / sorted.length);
    }

    /** The L-scale over the mean, which depends on the shape alone. */
    double variation() {
        return moments.scale() / moments.mean();
    }

    /** Whether there is more than rounding between the peaks. */
    boolean vary() {
        return variation() > 1e-10;
    }

    /** Empty if there is no spread to fit, or the likelihood has no maximum. */
    Optional<GeneralisedPareto> fit(ExcessFamily family, Estimator estimator) {
        if (!vary()) {
            return Optional.empty();
        }
        if (family == ExcessFamily.EXPONENTIAL) {
            return Optional.of(new GeneralisedPareto(threshold, mean(), 0));
        }
        if (estimator == Estimator.LIKELIHOOD) {
            return ParetoLikelihood.maximise(threshold, sorted);
        }
        double shape = 1 / variation() - 2;
        return Optional.of(new GeneralisedPareto(threshold, (1 + shape) * mean(), shape));
    }
}
