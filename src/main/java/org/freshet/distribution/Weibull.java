package org.freshet.distribution;

/** The Weibull, or Gumbel's limited distribution: F = 1 − exp(−((x − bound)/scale)^shape) above the bound. */
public record Weibull(double bound, double scale, double shape) implements Distribution {
    public Weibull {
        Parameters.requireFinite("bound", bound);
        Parameters.requirePositive("scale", scale);
        Parameters.requirePositive("shape", shape);
    }

    /** The value with a chance of 1/e of being exceeded, whatever the shape. */
    public double characteristic() {
        return bound + scale;
    }

    @Override
    public double cdf(double x) {
        return -Math.expm1(-hazard(x));
    }

    @Override
    public double survival(double x) {
        return Math.exp(-hazard(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return bound + scale * Math.pow(-Math.log1p(-nonExceedance), 1 / shape);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return bound + scale * Math.pow(Math.abs(Math.log(exceedance)), 1 / shape);
    }

    @Override
    public double logDensity(double x) {
        if (x <= bound || Double.isInfinite(x)) {
            return Double.NEGATIVE_INFINITY;
        }
        return Math.log(shape / scale) + (shape - 1) * Math.log((x - bound) / scale) - hazard(x);
    }

    private double hazard(double x) {
        return Math.pow(Math.max(0, x - bound) / scale, shape);
    }
}
