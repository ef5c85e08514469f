package org.freshet.goodness;

import org.freshet.distribution.Distribution;

/** Akaike's information criterion, from the density of the flows themselves and so the same for every transform. */
public final class Akaike {
    private Akaike() {}

    /**
     * The criterion of a likelihood fit to values in rising order. The share of zero flows is one more parameter.
     * A probability of zero flow cannot be weighed against a density there, so a fit without one has NaN.
     */
    public static double of(Distribution fitted, double[] sorted, int parameters) {
        DryYears dry = DryYears.of(fitted, sorted);
        if (dry.count() == 0 && sorted[0] == 0) {
            return Double.NaN;
        }
        double logLikelihood = dry.count() == 0 ? 0 : dry.count() * Math.log(dry.chance());
        for (int i = dry.count(); i < sorted.length; i++) {
            logLikelihood += fitted.logDensity(sorted[i]);
        }
        double criterion = 2.0 * (parameters + Integer.signum(dry.count())) - 2 * logLikelihood;
        return Double.isFinite(criterion) ? criterion : Double.NaN;
    }
}
