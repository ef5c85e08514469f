package org.freshet.region;

/**
 * How well one distribution suits the region.
 *
 * @param kurtosis its L-kurtosis at the region's L-skewness
 * @param z Hosking and Wallis's Z: positive if its tails are heavier than the region's
 * @param growth its growth curve, without a band
 */
public record FamilyFit(GrowthFamily family, double kurtosis, double z, PooledCurve growth) {
    /** The limit of |Z| in a test at the 10% level. */
    public static final double LIMIT = 1.645;

    public boolean passes() {
        return Math.abs(z) <= LIMIT;
    }

    /** What Z says, in plain words. */
    public String meaning() {
        String figure = " (Z = " + RegionFindings.statistic(z) + ", " + (passes() ? "within" : "beyond") + " ±1.645)";
        if (passes()) {
            return family.title() + " fits the region" + figure + ".";
        }
        return family.title() + " does not fit the region" + figure + ": its tails are too "
                + (z < 0 ? "light, so it may understate" : "heavy, so it may overstate") + " rare floods.";
    }
}
