package org.freshet.distribution;

/** The distribution of flows whose base-10 logs have the given distribution. */
public record Antilog(Distribution logs) implements Distribution {
    @Override
    public double cdf(double x) {
        return x <= 0 ? 0 : logs.cdf(Math.log10(x));
    }

    @Override
    public double survival(double x) {
        return x <= 0 ? 1 : logs.survival(Math.log10(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        return Math.pow(10, logs.quantile(nonExceedance));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return Math.pow(10, logs.upperQuantile(exceedance));
    }

    @Override
    public double logDensity(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : logs.logDensity(Math.log10(x)) - Math.log(x * Math.log(10));
    }
}
