package org.freshet.distribution;

/**
 * The generalised logistic distribution: F = 1/(1 + (1 − k·(x − location)/scale)^(1/k)).
 *
 * @param shape Hosking's k: negative for a heavy upper tail, positive for an upper bound
 */
public record GeneralisedLogistic(double location, double scale, double shape) implements Distribution {
    public GeneralisedLogistic {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requireFinite("shape", shape);
    }

    @Override
    public double cdf(double x) {
        return 1 / (1 + Math.exp(-variate(x)));
    }

    @Override
    public double survival(double x) {
        return 1 / (1 + Math.exp(variate(x)));
    }

    @Override
    public double quantile(double nonExceedance) {
        return location + scale * Bend.apply(logit(nonExceedance), shape);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return location + scale * Bend.apply(-logit(exceedance), shape);
    }

    @Override
    public double logDensity(double x) {
        double y = variate(x);
        if (Double.isInfinite(y)) {
            return Double.NEGATIVE_INFINITY;
        }
        return shape * y - Math.abs(y) - 2 * Math.log1p(Math.exp(-Math.abs(y))) - Math.log(scale);
    }

    private double variate(double x) {
        return Bend.undo((x - location) / scale, shape);
    }

    private static double logit(double probability) {
        return Math.log(probability / (1 - probability));
    }
}
