package org.freshet.distribution;

import org.freshet.message.Refusal;

/**
 * A river that is dry in some years: F = p₀ + (1 − p₀)·G at and above zero. Whatever G puts below zero is dry as well.
 *
 * @param zeroShare p₀, the chance of no flow
 * @param flowing G, the distribution in the other years
 */
public record ZeroInflated(double zeroShare, Distribution flowing) implements Distribution {
    public ZeroInflated {
        if (!(zeroShare >= 0 && zeroShare < 1)) {
            throw new Refusal("The share of zero flows must be at least 0 and below 1.");
        }
    }

    @Override
    public double cdf(double x) {
        return x < 0 ? 0 : zeroShare + (1 - zeroShare) * flowing.cdf(x);
    }

    @Override
    public double survival(double x) {
        return x < 0 ? 1 : (1 - zeroShare) * flowing.survival(x);
    }

    @Override
    public double quantile(double nonExceedance) {
        return nonExceedance <= zeroShare
                ? 0
                : Math.max(0, flowing.quantile((nonExceedance - zeroShare) / (1 - zeroShare)));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return exceedance >= 1 - zeroShare ? 0 : Math.max(0, flowing.upperQuantile(exceedance / (1 - zeroShare)));
    }

    /** At zero it is the log of the chance of no flow, which is what a dry year adds to a likelihood. */
    @Override
    public double logDensity(double x) {
        return x <= 0 ? Math.log(cdf(x)) : Math.log1p(-zeroShare) + flowing.logDensity(x);
    }
}
