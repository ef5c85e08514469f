package org.freshet.drought;

import org.freshet.distribution.PearsonIII;

/**
 * Standardised annual values that follow x = ρ·x₋₁ + √(1 − ρ²)·e, and the threshold that makes a year dry.
 *
 * @param q the chance of a value below the threshold, by the Pearson III distribution
 * @param threshold in standard deviations from the mean
 * @param rho the lag-one correlation
 * @param skew that of the values themselves
 */
public record RunModel(double q, double threshold, double rho, double skew) {
    /** Beyond this the simulation would not forget its start. */
    public static final double LARGEST_RHO = 0.99;

    /** With the threshold below which this share of the years lies. */
    public static RunModel ofShare(double q, double rho, double skew) {
        return new RunModel(q, PearsonIII.standard(skew).quantile(q), rho, skew);
    }

    /** With a threshold given in standard deviations from the mean. */
    public static RunModel ofThreshold(double threshold, double rho, double skew) {
        return new RunModel(PearsonIII.standard(skew).cdf(threshold), threshold, rho, skew);
    }

    /**
     * The same model with ρ moved by this many standard errors of its estimate from so many years. That error is
     * √((1 − ρ²)/n), and so a constant 1/√n in arcsin ρ, where the step is taken. The estimate also falls
     * short by about (1 + 4ρ)/n, which is added to a step in that direction.
     */
    public RunModel withRhoMoved(double standardErrors, int years) {
        double limit = Math.asin(LARGEST_RHO);
        double bias = (1 + 4 * rho) / years;
        double start = bias * standardErrors > 0 ? Math.max(-1, Math.min(1, rho + bias)) : rho;
        double angle = Math.asin(start) + standardErrors / Math.sqrt(years);
        return new RunModel(q, threshold, Math.sin(Math.max(-limit, Math.min(limit, angle))), skew);
    }

    /** The skew of e that gives the values theirs. */
    double innovationSkew() {
        return skew * (1 - rho * rho * rho) / Math.pow(1 - rho * rho, 1.5);
    }
}
