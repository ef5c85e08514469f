package org.freshet.distribution;

/** The distribution of x where −x has the given one. It turns a distribution of maxima into one of minima. */
public record Mirrored(Distribution negated) implements Distribution {
    @Override
    public double cdf(double x) {
        return negated.survival(-x);
    }

    @Override
    public double survival(double x) {
        return negated.cdf(-x);
    }

    @Override
    public double quantile(double nonExceedance) {
        return -negated.upperQuantile(nonExceedance);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return -negated.quantile(exceedance);
    }

    @Override
    public double logDensity(double x) {
        return negated.logDensity(-x);
    }
}
