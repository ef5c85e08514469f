package org.freshet.estimate;

/**
 * White's (1969) least squares for the Weibull: the sorted logs are regressed on the means of the logs of the standard
 * exponential order statistics, each weighted by the inverse of its variance.
 */
final class WhiteRegression {
    /** Simulations fit thousands of samples of one length. */
    private static volatile WhiteRegression latest = new WhiteRegression(Samples.FEWEST);

    private final double[] means;
    private final double[] weights;

    private WhiteRegression(int n) {
        means = new double[n];
        weights = new double[n];
        for (int rank = 1; rank <= n; rank++) {
            integrate(rank, n);
        }
    }

    static WhiteRegression of(int n) {
        WhiteRegression regression = latest;
        if (regression.means.length != n) {
            regression = new WhiteRegression(n);
            latest = regression;
        }
        return regression;
    }

    /** The intercept as location and the slope as scale. */
    Statistic.Summary line(double[] sortedLogs) {
        double total = 0;
        double meanVariate = 0;
        double meanLog = 0;
        for (int i = 0; i < means.length; i++) {
            total += weights[i];
            meanVariate += weights[i] * means[i];
            meanLog += weights[i] * sortedLogs[i];
        }
        meanVariate /= total;
        meanLog /= total;
        double products = 0;
        double squares = 0;
        for (int i = 0; i < means.length; i++) {
            double deviation = means[i] - meanVariate;
            products += weights[i] * deviation * (sortedLogs[i] - meanLog);
            squares += weights[i] * deviation * deviation;
        }
        double slope = products / squares;
        return new Statistic.Summary(meanLog - slope * meanVariate, slope, 0);
    }

    /**
     * The closed forms are alternating sums that lose every digit by n = 50. The density is smooth and dies away on
     * both sides, so the trapezium rule outward from its middle converges geometrically instead.
     */
    private void integrate(int rank, int n) {
        double share = rank / (n + 1.0);
        double hazard = -Math.log1p(-share);
        double centre = Math.log(hazard);
        double step = 0.35 * Math.sqrt(share / ((1 - share) * (n + 2))) / hazard;
        double peak = logDensity(centre, rank, n);
        double total = 1;
        double first = 0;
        double second = 0;
        for (int side = -1; side <= 1; side += 2) {
            double density = 1;
            for (int i = 1; density > 1e-13; i++) {
                double offset = side * i * step;
                density = Math.exp(logDensity(centre + offset, rank, n) - peak);
                total += density;
                first += density * offset;
                second += density * offset * offset;
            }
        }
        first /= total;
        means[rank - 1] = centre + first;
        weights[rank - 1] = 1 / (second / total - first * first);
    }

    private static double logDensity(double log, int rank, int n) {
        double value = Math.exp(log);
        return log + (rank - 1) * Math.log(-Math.expm1(-value)) - (n - rank + 1) * value;
    }
}
