package org.freshet.distribution;

/**
 * The two-component extreme value distribution (Rossi, Fiorentino and Versace 1984): the larger of two Gumbel floods.
 * F = exp(−A − B), where A = exp(−z), B = λ·exp(−z/θ) and z = (x − location)/scale.
 *
 * @param location that of the ordinary floods
 * @param scale that of the ordinary floods
 * @param theta θ, the scale of the outlying floods over that of the ordinary ones
 * @param lambda λ, how many outlying floods pass the location for each ordinary one that does
 */
public record Tcev(double location, double scale, double theta, double lambda) implements Distribution {
    private static final int MOST_STEPS = 50;

    public Tcev {
        Parameters.requireFinite("location", location);
        Parameters.requirePositive("scale", scale);
        Parameters.requirePositive("ratio of scales", theta);
        Parameters.requirePositive("ratio of frequencies", lambda);
    }

    /** The annual maxima of the ordinary floods alone. */
    public Gev ordinary() {
        return Gev.gumbel(location, scale);
    }

    /** The annual maxima of the outlying floods alone. */
    public Gev outlying() {
        return Gev.gumbel(location + scale * theta * Math.log(lambda), scale * theta);
    }

    @Override
    public double cdf(double x) {
        return Math.exp(-floodsAbove(x));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(-floodsAbove(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return location + scale * factor(-Math.log(-Math.log(nonExceedance)), theta, lambda);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return location + scale * factor(-Math.log(-Math.log1p(-exceedance)), theta, lambda);
    }

    @Override
    public double logDensity(double x) {
        double z = (x - location) / scale;
        double ordinary = Math.exp(-z);
        double outlying = lambda * Math.exp(-z / theta);
        return Double.isInfinite(ordinary + outlying)
                ? Double.NEGATIVE_INFINITY
                : Math.log((ordinary + outlying / theta) / scale) - ordinary - outlying;
    }

    /** The z at which −ln(−ln F) is this variate. ln(A + B) is convex, so Newton's steps rise to it from below. */
    public static double factor(double variate, double theta, double lambda) {
        double logLambda = Math.log(lambda);
        double z = Math.max(variate, theta * (logLambda + variate));
        for (int i = 0; i < MOST_STEPS && Double.isFinite(z); i++) {
            double ordinary = Math.exp(variate - z);
            double outlying = Math.exp(variate + logLambda - z / theta);
            double step = Math.log(ordinary + outlying) * (ordinary + outlying) / (ordinary + outlying / theta);
            z += step;
            if (step < 1e-6) {
                break;
            }
        }
        return z;
    }

    /** The mean number of floods a year above x, of both kinds. */
    private double floodsAbove(double x) {
        double z = (x - location) / scale;
        return Math.exp(-z) + lambda * Math.exp(-z / theta);
    }
}
