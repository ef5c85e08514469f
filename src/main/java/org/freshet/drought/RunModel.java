package org.freshet.drought;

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

    /** The skew of e that gives the values theirs. */
    double innovationSkew() {
        return skew * (1 - rho * rho * rho) / Math.pow(1 - rho * rho, 1.5);
    }

    public RunModel withRho(double rho) {
        return new RunModel(q, threshold, rho, skew);
    }
}
