package org.freshet.drought;

/**
 * What the regressions of Millan and Yevjevich (1971) give. They are rough, and are shown only beside the simulation.
 *
 * @param representativeYears the representative record length, which that paper calls the return period
 * @param mean of the worst drought in a record of the given length
 * @param cv its coefficient of variation
 * @param logMean the mean of its natural log
 * @param logSd the standard deviation of its natural log
 */
public record Regression(double representativeYears, double mean, double cv, double logMean, double logSd) {
    /** The longest record that the regressions were fitted to. */
    public static final int RANGE_YEARS = 500;

    // They take logs of ρ and the skew.
    private static final double SMALLEST = 1e-4;

    // A row for each component: the constant, then the factors of ln q, of the size (first row) or ln N, of ln ρ and of
    // ln γ. Against the print, the last sign of the deficit's first row is reversed, as the paper's own results need,
    // and in the other rows ρ and γ have changed places and the cv's 6.62 is read as 0.62.
    private static final double[][] LENGTH = {
        {-2.1125, -2.82021, 0.68649, -0.07962, -0.00588},
        {4.3080, 4.1082, 1.1920, 0.1160, 0.00856},
        {0.6200, -0.0400, -0.0702, 0.0023, 0.00017},
        {1.275, 0.9024, 0.2703, 0.0237, 0.00156},
        {0.5882, -0.0363, -0.0647, 0.0021, 0.00015}
    };
    private static final double[][] DEFICIT = {
        {-1.25358, -2.82957, 0.65044, -0.08039, 0.03641},
        {4.0556, 4.3502, 1.0797, 0.1236, -0.05598},
        {0.7203, -0.0618, -0.0861, 0.0073, -0.00045},
        {1.1336, 1.1876, 0.3046, 0.0273, -0.01619},
        {0.6729, -0.0453, -0.0776, 0.0065, -0.00040}
    };

    /** For a record of this many years whose worst drought has this size, or NaN if it has none. */
    public static Regression of(Measure measure, RunModel model, int years, double size) {
        double[][] rows = measure == Measure.LENGTH ? LENGTH : DEFICIT;
        double logYears = Math.log(years);
        return new Regression(
                size > 0 ? Math.exp(apply(rows[0], model, size)) : Double.NaN,
                apply(rows[1], model, logYears),
                apply(rows[2], model, logYears),
                apply(rows[3], model, logYears),
                apply(rows[4], model, logYears));
    }

    /** Whether the representative record length lies beyond what the regression was fitted to. */
    public boolean outOfRange() {
        return representativeYears > RANGE_YEARS;
    }

    private static double apply(double[] row, RunModel model, double variable) {
        return row[0]
                + row[1] * Math.log(model.q())
                + row[2] * variable
                + row[3] * Math.log(Math.max(SMALLEST, model.rho()))
                + row[4] * Math.log(Math.max(SMALLEST, model.skew()));
    }
}
