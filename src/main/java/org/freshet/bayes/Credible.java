package org.freshet.bayes;

import org.freshet.estimate.Band;

/** A quantity's posterior median, between its credible limits. */
public record Credible(double lower, double median, double upper) {
    static Credible of(WeightedValues values, double confidence) {
        Band.Limits limits = values.limits(confidence);
        return new Credible(limits.lower(), values.percentile(0.5), limits.upper());
    }
}
