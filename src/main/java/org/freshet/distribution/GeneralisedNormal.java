package org.freshet.distribution;

/**
 * The three-parameter lognormal in Hosking's form, which passes smoothly through the normal to negative skew:
 * F = Φ(−ln(1 − k·(x − location)/scale)/k).
 *
 * @param shape Hosking's k: negative for the usual lognormal with a lower bound, whose natural logs have sd −k
 */
public record GeneralisedNormal(double location, double scale, double shape) implements Distribution {
    public GeneralisedNormal {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requireFinite("shape", shape);
    }

    @Override
    public double cdf(double x) {
        return Normal.STANDARD.cdf(variate(x));
    }

    @Override
    public double survival(double x) {
        return Normal.STANDARD.survival(variate(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return location + scale * Bend.apply(Normal.STANDARD.quantile(nonExceedance), shape);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return location + scale * Bend.apply(Normal.STANDARD.upperQuantile(exceedance), shape);
    }

    @Override
    public double logDensity(double x) {
        double y = variate(x);
        return Double.isInfinite(y)
                ? Double.NEGATIVE_INFINITY
                : Normal.STANDARD.logDensity(y) + shape * y - Math.log(scale);
    }

    private double variate(double x) {
        return Bend.undo((x - location) / scale, shape);
    }
}
