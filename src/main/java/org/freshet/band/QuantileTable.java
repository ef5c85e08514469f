package org.freshet.band;

import org.freshet.distribution.Distribution;

/**
 * A quantile function tabulated against the logit of the probability, ln(F/(1 − F)), so that a simulation pays a
 * look-up for each value however costly the distribution is.
 */
final class QuantileTable {
    private static final int REACH = 15;
    private static final int KNOTS_PER_UNIT = 3;
    private static final int FILL = 8;

    private final Distribution distribution;
    private final double[] values = new double[2 * REACH * KNOTS_PER_UNIT * FILL + 1];

    QuantileTable(Distribution distribution) {
        this.distribution = distribution;
        double[] knots = new double[2 * REACH * KNOTS_PER_UNIT + 3];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = exact((i - 1.0) / KNOTS_PER_UNIT - REACH);
        }
        for (int i = 1; i < knots.length - 2; i++) {
            fill((i - 1) * FILL, knots[i], knots[i + 1], (knots[i + 2] - knots[i + 1]) / (knots[i] - knots[i - 1]));
        }
    }

    double at(double logit) {
        double position = (logit + REACH) * (KNOTS_PER_UNIT * FILL);
        if (!(position >= 0 && position < values.length - 1)) {
            return exact(logit);
        }
        int index = (int) position;
        return values[index] + (position - index) * (values[index + 1] - values[index]);
    }

    private double exact(double logit) {
        double tail = 1 / (1 + Math.exp(Math.abs(logit)));
        return logit < 0 ? distribution.quantile(tail) : distribution.upperQuantile(tail);
    }

    /** Between knots the steps grow geometrically, as they do in every tail. Unlike a spline, that cannot overshoot. */
    private void fill(int start, double from, double to, double growthOverTwoKnots) {
        boolean usable = growthOverTwoKnots > 0 && Double.isFinite(growthOverTwoKnots);
        double growth = usable ? Math.pow(growthOverTwoKnots, 0.5 / FILL) : 1;
        double[] climbed = new double[FILL + 1];
        double step = 1;
        for (int i = 1; i <= FILL; i++, step *= growth) {
            climbed[i] = climbed[i - 1] + step;
        }
        for (int i = 0; i <= FILL; i++) {
            values[start + i] = from + (to - from) * (climbed[i] / climbed[FILL]);
        }
    }
}
