package org.freshet.bayes;

import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;

/**
 * The posterior median flood at each probability. Every draw's curve rises, so the median of the draws' probabilities
 * at a flow is the inverse of the median of their floods.
 */
record MedianCurve(WeightedDraws draws) implements Distribution {
    /** Half the span of normal deviates over which the slope is taken. */
    private static final double SPAN = 0.05;

    @Override
    public double cdf(double x) {
        return draws.values(draws.tail(x, false)).percentile(0.5);
    }

    @Override
    public double survival(double x) {
        return draws.values(draws.tail(x, true)).percentile(0.5);
    }

    @Override
    public double quantile(double nonExceedance) {
        return draws.values(draws.flood(nonExceedance, false)).percentile(0.5);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return draws.floods(exceedance).percentile(0.5);
    }

    /** The curve passes from one draw to the next, each with its own slope, so the slope is taken across many. */
    @Override
    public double logDensity(double x) {
        double above = survival(x);
        double deviate = above < 0.5 ? Normal.STANDARD.upperQuantile(above) : Normal.STANDARD.quantile(cdf(x));
        if (Double.isInfinite(deviate)) {
            return Double.NEGATIVE_INFINITY;
        }
        double slope = (flow(deviate + SPAN) - flow(deviate - SPAN)) / (2 * SPAN);
        return Normal.STANDARD.logDensity(deviate) - Math.log(slope);
    }

    private double flow(double deviate) {
        return deviate > 0 ? upperQuantile(Normal.STANDARD.survival(deviate)) : quantile(Normal.STANDARD.cdf(deviate));
    }
}
