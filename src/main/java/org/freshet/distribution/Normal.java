package org.freshet.distribution;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The normal distribution: F = Φ((x − mean)/sd). */
public record Normal(double mean, double sd) implements Distribution {
    public static final Normal STANDARD = new Normal(0, 1);

    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    public Normal {
        Parameters.requireFinite("mean", mean);
        Parameters.requirePositive("standard deviation", sd);
    }

    @Override
    public double cdf(double x) {
        return 0.5 * Erfc.value((mean - x) / (sd * ROOT_TWO));
    }

    @Override
    public double survival(double x) {
        return 0.5 * Erfc.value((x - mean) / (sd * ROOT_TWO));
    }

    @Override
    public double quantile(double nonExceedance) {
        return mean - sd * ROOT_TWO * InverseErfc.value(2 * nonExceedance);
    }

    @Override
    public double upperQuantile(double exceedance) {
        return mean + sd * ROOT_TWO * InverseErfc.value(2 * exceedance);
    }

    @Override
    public double logDensity(double x) {
        double z = (x - mean) / sd;
        return -0.5 * z * z - Math.log(sd) - LOG_ROOT_TWO_PI;
    }
}
