package org.freshet.bulletin17c;

import org.apache.commons.numbers.gamma.GammaRatio;
import org.apache.commons.numbers.gamma.LogBeta;
import org.freshet.distribution.Normal;
import org.freshet.message.Progress;

/** The Multiple Grubbs-Beck test for low outliers (Cohn and others 2013). */
final class MultipleGrubbsBeck {
    /** Quirk: PeakFQ's log of a zero flow. The statistics need a finite one, and their p-values depend on it. */
    private static final double LOG_OF_ZERO = -88;

    private static final double OUTWARD_LEVEL = 0.005;
    private static final double INWARD_LEVEL = 0.10;
    private static final int FEWEST_VALUES = 10;

    /** Standard deviations of the order statistic, either side of its middle, that the integral covers. */
    private static final double REACH = 7;

    private final int size;
    private final double[] statistics;

    /** Takes the flows in ascending order, zeros included. */
    MultipleGrubbsBeck(double[] flows) {
        size = flows.length;
        statistics = new double[size];
        double mean = 0;
        double squares = 0;
        for (int above = 0; above < size; above++) {
            int at = size - 1 - above;
            double log = flows[at] > 0 ? Math.log10(flows[at]) : LOG_OF_ZERO;
            double deviation = log - mean;
            statistics[at] = deviation == 0 ? 0 : deviation / Math.sqrt(squares / (above - 1));
            mean += deviation / (above + 1);
            squares += deviation * (log - mean);
        }
    }

    /** How many of the smallest values the two sweeps reject. */
    int outliers() {
        if (size < FEWEST_VALUES) {
            return 0;
        }
        int outward = size / 2;
        while (outward > 0 && pValue(outward) >= OUTWARD_LEVEL) {
            Progress.stopIfCancelled();
            outward--;
        }
        int inward = 0;
        while (inward < size / 2 && pValue(inward + 1) < INWARD_LEVEL) {
            inward++;
        }
        return Math.max(outward, inward);
    }

    /** The chance that, in a normal sample, the value of this rank lies as far below those above it. */
    double pValue(int rank) {
        double statistic = statistics[rank - 1];
        if (Double.isInfinite(statistic)) {
            return 0;
        }
        int above = size - rank;
        double level = rank / (size + 1.0);
        double middle = Normal.STANDARD.quantile(level);
        double reach = REACH * Math.sqrt(level * (1 - level) / (size + 2)) / density(middle);
        double logBeta = LogBeta.value(rank, above + 1.0);
        // Integrating over the order statistic itself, by its density, spares a beta quantile at every node.
        return Simpson.integrate(
                z -> {
                    double below = Normal.STANDARD.cdf(z);
                    double density = density(z);
                    double weight =
                            density * Math.exp((rank - 1) * Math.log(below) + above * Math.log1p(-below) - logBeta);
                    return weight < 1e-12 ? 0 : weight * chanceGiven(z, density / (1 - below), above, statistic);
                },
                middle - reach,
                middle + reach);
    }

    /** The same chance when the ranked value is z, so that the k above it are normal values truncated there. */
    private static double chanceGiven(double z, double hazard, double k, double statistic) {
        double e1 = hazard;
        double e2 = 1 + hazard * z;
        double e3 = 2 * e1 + hazard * z * z;
        double e4 = 3 * e2 + hazard * z * z * z;
        double d2 = e2 - e1 * e1;
        double d3 = e3 - 3 * e2 * e1 + 2 * e1 * e1 * e1;
        double d4 = e4 - 4 * e3 * e1 + 6 * e2 * e1 * e1 - 3 * e1 * e1 * e1 * e1;

        // Their variance is taken as a gamma variable, and their mean is freed of its regression on their sd.
        double shape = d2 * d2 / ((d4 - d2 * d2) / k + 2 * d2 * d2 / (k * (k - 1)));
        double meanOfSd = Math.sqrt(d2 / shape) / GammaRatio.delta(shape, 0.5);
        double covariance = d3 / (2 * meanOfSd * Math.sqrt(k * (k - 1)));
        double slope = covariance / (d2 - meanOfSd * meanOfSd);
        double residual = d2 / k - slope * covariance;
        if (!(residual > 0)) {
            return 0;
        }
        double noncentrality = (e1 - slope * meanOfSd - z) / Math.sqrt(residual);
        return PeakFqStudent.survival(-(statistic + slope) * Math.sqrt(d2 / residual), 2 * shape, noncentrality);
    }

    private static double density(double z) {
        return Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
    }
}
