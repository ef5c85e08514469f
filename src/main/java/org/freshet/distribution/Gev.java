package org.freshet.distribution;

/**
 * The generalised extreme-value distribution: F = exp(−(1 − k·(x − location)/scale)^(1/k)).
 *
 * @param shape Hosking's k: negative for a heavy upper tail (type II), zero for Gumbel, positive for an upper bound
 *     (type III)
 */
public record Gev(double location, double scale, double shape) implements Distribution {
    public Gev {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requireFinite("shape", shape);
    }

    public static Gev gumbel(double location, double scale) {
        return new Gev(location, scale, 0);
    }

    /** The finite end of the range, upper or lower by the sign of the shape; NaN for Gumbel. */
    public double bound() {
        return shape == 0 ? Double.NaN : location + scale / shape;
    }

    @Override
    public double cdf(double x) {
        return Math.exp(-Math.exp(-variate(x)));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(-Math.exp(-variate(x)));
    }

    @Override
    public double quantile(double nonExceedance) {
        return location + scale * Bend.apply(-Math.log(-Math.log(nonExceedance)), shape);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return location + scale * Bend.apply(-Math.log(-Math.log1p(-exceedance)), shape);
    }

    @Override
    public double logDensity(double x) {
        double y = variate(x);
        return Double.isInfinite(y) ? Double.NEGATIVE_INFINITY : -(1 - shape) * y - Math.exp(-y) - Math.log(scale);
    }

    private double variate(double x) {
        return Bend.undo((x - location) / scale, shape);
    }
}
