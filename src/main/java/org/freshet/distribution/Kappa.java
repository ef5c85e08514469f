package org.freshet.distribution;

/**
 * Hosking's four-parameter kappa distribution: x = location + scale·(1 − ((1 − F^h)/h)^k)/k.
 *
 * @param shape k: negative for a heavy upper tail, positive for an upper bound
 * @param secondShape h: −1 gives the generalised logistic, 0 the GEV and 1 the generalised Pareto
 */
public record Kappa(double location, double scale, double shape, double secondShape) implements Distribution {
    public Kappa {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requireFinite("shape", shape);
        Parameters.requireFinite("second shape", secondShape);
    }

    @Override
    public double cdf(double x) {
        return Math.exp(logCdf(variate(x)));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(logCdf(variate(x)));
    }

    @Override
    public double quantile(double nonExceedance) {
        return flow(Math.log(nonExceedance));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return flow(Math.log1p(-exceedance));
    }

    @Override
    public double logDensity(double x) {
        double y = variate(x);
        double logCdf = logCdf(y);
        return Double.isInfinite(y) || Double.isInfinite(logCdf)
                ? Double.NEGATIVE_INFINITY
                : (1 - secondShape) * logCdf - (1 - shape) * y - Math.log(scale);
    }

    private double flow(double logCdf) {
        return location + scale * Bend.apply(-Math.log(Bend.apply(-logCdf, secondShape)), shape);
    }

    private double logCdf(double variate) {
        return -Bend.undo(Math.exp(-variate), secondShape);
    }

    private double variate(double x) {
        return Bend.undo((x - location) / scale, shape);
    }
}
