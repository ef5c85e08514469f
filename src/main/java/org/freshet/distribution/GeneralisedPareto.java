package org.freshet.distribution;

/**
 * The generalised Pareto distribution: F = 1 − (1 − k·(x − location)/scale)^(1/k).
 *
 * @param location the lower bound
 * @param shape Hosking's k: negative for a heavy upper tail, zero for the exponential, positive for an upper bound
 */
public record GeneralisedPareto(double location, double scale, double shape) implements Distribution {
    public GeneralisedPareto {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requireFinite("shape", shape);
    }

    @Override
    public double cdf(double x) {
        return x <= location ? 0 : -Math.expm1(-variate(x));
    }

    @Override
    public double survival(double x) {
        return x <= location ? 1 : Math.exp(-variate(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return location + scale * Bend.apply(-Math.log1p(-nonExceedance), shape);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return location + scale * Bend.apply(-Math.log(exceedance), shape);
    }

    @Override
    public double logDensity(double x) {
        double y = variate(x);
        return x < location || Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : -(1 - shape) * y - Math.log(scale);
    }

    private double variate(double x) {
        return Bend.undo((x - location) / scale, shape);
    }
}
