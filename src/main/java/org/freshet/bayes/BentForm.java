package org.freshet.bayes;

import java.util.function.ToDoubleFunction;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.GeneralisedLogistic;
import org.freshet.distribution.Gev;

/** The GEV and the generalised logistic: a Gumbel or a logistic variate y, bent by z = (1 − exp(−k·y))/k. */
enum BentForm implements Parameterisation {
    EXTREME_VALUE,
    LOGISTIC;

    /** Nearer to zero than this, the bend is lost in rounding. */
    private static final double STRAIGHT = 1e-8;

    @Override
    public double logDensities(double[] values, Draw draw) {
        double sum = 0;
        double product = 1;
        for (double value : values) {
            double y = variate(value, draw);
            if (Double.isInfinite(y)) {
                return Double.NEGATIVE_INFINITY;
            }
            double odds = Math.exp(-y);
            sum -= (1 - draw.shape()) * y;
            if (this == EXTREME_VALUE) {
                sum -= odds;
            } else if (product < 1e100) {
                // One log serves many floods.
                product *= 1 + odds;
            } else {
                sum -= 2 * Math.log(product);
                product = 1 + odds;
            }
        }
        return sum - 2 * Math.log(product);
    }

    @Override
    public double tail(double value, Draw draw, boolean upper) {
        double y = variate(value, draw);
        return this == LOGISTIC
                ? 1 / (1 + Math.exp(upper ? y : -y))
                : Parameterisation.tailOfMaxima(Math.exp(-y), upper);
    }

    @Override
    public ToDoubleFunction<Draw> factor(double chance, boolean upper) {
        double y = this == LOGISTIC
                ? (upper ? -1 : 1) * Math.log(chance / (1 - chance))
                : Parameterisation.gumbelVariate(chance, upper);
        return draw -> Math.abs(draw.shape()) < STRAIGHT ? y : (1 - Math.exp(-draw.shape() * y)) / draw.shape();
    }

    @Override
    public Distribution distribution(Draw draw) {
        return this == LOGISTIC
                ? new GeneralisedLogistic(draw.location(), draw.scale(), draw.shape())
                : new Gev(draw.location(), draw.scale(), draw.shape());
    }

    /** Infinite at and beyond the bound. */
    private static double variate(double value, Draw draw) {
        double z = draw.standardise(value);
        double shape = draw.shape();
        if (Math.abs(shape) < STRAIGHT) {
            return z;
        }
        return shape * z >= 1 ? shape * Double.POSITIVE_INFINITY : Math.log(1 - shape * z) * (-1 / shape);
    }
}
