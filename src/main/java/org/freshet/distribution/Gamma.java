package org.freshet.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The gamma distribution, with density proportional to x^(shape − 1)·exp(−x/scale) above zero. Quantiles keep about
 * twelve digits in both tails and at small shapes, where general-purpose inversion does not.
 */
public record Gamma(double shape, double scale) implements Distribution {
    private static final int MOST_STEPS = 100;

    public Gamma {
        Parameters.requirePositive("shape", shape);
        Parameters.requirePositive("scale", scale);
    }

    @Override
    public double cdf(double x) {
        return tail(x / scale, false);
    }

    @Override
    public double survival(double x) {
        return tail(x / scale, true);
    }

    @Override
    public double quantile(double nonExceedance) {
        return scale * (nonExceedance <= 0.5 ? invert(nonExceedance, false) : invert(1 - nonExceedance, true));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return scale * (exceedance <= 0.5 ? invert(exceedance, true) : invert(1 - exceedance, false));
    }

    @Override
    public double logDensity(double x) {
        if (x <= 0 || Double.isInfinite(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        double z = x / scale;
        // The library's density avoids the cancellation of large shapes, but underflows in the far tails.
        double density = RegularizedGamma.P.derivative(shape, z);
        boolean usable = density >= Double.MIN_NORMAL && Double.isFinite(density);
        return (usable ? Math.log(density) : (shape - 1) * Math.log(z) - z - LogGamma.value(shape)) - Math.log(scale);
    }

    private double tail(double z, boolean upper) {
        if (z <= 0 || Double.isInfinite(z)) {
            return (z <= 0) == upper ? 1 : 0;
        }
        return upper ? RegularizedGamma.Q.value(shape, z) : RegularizedGamma.P.value(shape, z);
    }

    /** Halley's method on the log of a tail against ln z. That curve is concave, so the steps cannot wander. */
    private double invert(double probability, boolean upper) {
        if (probability == 0) {
            return upper ? Double.POSITIVE_INFINITY : 0;
        }
        double z = firstGuess(probability, upper);
        for (int i = 0; i < MOST_STEPS && z >= Double.MIN_NORMAL; i++) {
            double tail = tail(z, upper);
            if (tail == 0) {
                z = upper ? z - 0.1 * Math.abs(z - shape) : z + 0.1 * Math.abs(z - shape);
                continue;
            }
            double slope = (upper ? -z : z) * RegularizedGamma.P.derivative(shape, z) / tail;
            double newton = Math.log(probability / tail) / slope;
            double correction = 0.5 * newton * (shape - z - slope);
            double step = Math.abs(correction) < 0.5 ? newton / (1 + correction) : newton;
            z *= Math.exp(Math.min(step, 2));
            if (Math.abs(step) < 1e-5 && Math.abs(correction) < 1e-5) {
                break;
            }
        }
        return z;
    }

    /** The Wilson-Hilferty cube, or the first term of the series about zero where that is larger. */
    private double firstGuess(double probability, boolean upper) {
        double deviate = upper ? Normal.STANDARD.upperQuantile(probability) : Normal.STANDARD.quantile(probability);
        double root = 1 - 1 / (9 * shape) + deviate / (3 * Math.sqrt(shape));
        double logBelow = upper ? Math.log1p(-probability) : Math.log(probability);
        return Math.max(shape * root * root * root, Math.exp((logBelow + LogGamma.value(shape + 1)) / shape));
    }
}
