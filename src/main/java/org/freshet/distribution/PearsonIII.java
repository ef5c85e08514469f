package org.freshet.distribution;

/**
 * Pearson type III: a gamma distribution of shape 4/skew², moved and scaled to these moments and mirrored for a
 * negative skew. It is bounded at mean − 2·sd/skew, and becomes the normal at zero skew.
 */
public record PearsonIII(double mean, double sd, double skew) implements Distribution {
    /** Below this the gamma's shape is in the millions, and a series in the skew is both quicker and more exact. */
    private static final double SLIGHT_SKEW = 1e-3;

    /** More standard deviations than any probability that a double can hold. */
    private static final double FAR = 50;

    public PearsonIII {
        Parameters.requireFinite("mean", mean);
        Parameters.requirePositive("standard deviation", sd);
        Parameters.requireFinite("skew", skew);
    }

    /** With mean 0 and standard deviation 1, so that its quantiles are the frequency factors K. */
    public static PearsonIII standard(double skew) {
        return new PearsonIII(0, 1, skew);
    }

    @Override
    public double cdf(double x) {
        if (nearlyNormal()) {
            return Normal.STANDARD.cdf(deviate(x));
        }
        return skew > 0 ? gamma().cdf(fromBound(x)) : gamma().survival(fromBound(x));
    }

    @Override
    public double survival(double x) {
        if (nearlyNormal()) {
            return Normal.STANDARD.survival(deviate(x));
        }
        return skew > 0 ? gamma().survival(fromBound(x)) : gamma().cdf(fromBound(x));
    }

    @Override
    public double quantile(double nonExceedance) {
        if (nearlyNormal() && (skew == 0 || (nonExceedance > 0 && nonExceedance < 1))) {
            return mean + sd * factor(Normal.STANDARD.quantile(nonExceedance));
        }
        return flow(skew > 0 ? gamma().quantile(nonExceedance) : gamma().upperQuantile(nonExceedance));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return -new PearsonIII(-mean, sd, -skew).quantile(exceedance);
    }

    @Override
    public double logDensity(double x) {
        if (nearlyNormal()) {
            double z = deviate(x);
            double slope = Math.abs(z) > FAR ? 0 : skew * (z / 3 + skew * (3 * z * z - 7) / 144);
            return Normal.STANDARD.logDensity(z) - Math.log1p(slope) - Math.log(sd);
        }
        return gamma().logDensity(fromBound(x)) - Math.log(sd * Math.abs(skew) / 2);
    }

    private boolean nearlyNormal() {
        return Math.abs(skew) < SLIGHT_SKEW;
    }

    private Gamma gamma() {
        return new Gamma(Math.min(4 / (skew * skew), Double.MAX_VALUE), 1);
    }

    private double fromBound(double x) {
        return 2 / skew * ((x - mean) / sd + 2 / skew);
    }

    private double flow(double fromBound) {
        return mean + sd * (fromBound * skew / 2 - 2 / skew);
    }

    /** The Cornish-Fisher series for the frequency factor of a normal deviate. */
    private double factor(double z) {
        if (skew == 0) {
            return z;
        }
        double z2 = z * z;
        return z + skew * ((z2 - 1) / 6 + skew * (z * (z2 - 7) / 144 - skew * (3 * z2 * z2 + 7 * z2 - 16) / 6480));
    }

    /** The inverse of {@link #factor}; each round gains at least a digit and a half. */
    private double deviate(double x) {
        double wanted = (x - mean) / sd;
        double z = wanted;
        for (int i = 0; i < 8 && Math.abs(wanted) < FAR; i++) {
            z += wanted - factor(z);
        }
        return z;
    }
}
