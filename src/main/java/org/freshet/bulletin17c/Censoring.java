package org.freshet.bulletin17c;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * What a record's perception ranges do to the precision of a fit (Cohn, Lane and Stedinger 2001). It does not depend
 * on the flows. Its matrices are in standard units, in which the fit has mean 0 and variance 1.
 */
final class Censoring {
    /** PeakFQ keeps the skew this far from zero, a gamma shape of 1000, wherever it works out a covariance. */
    static final double SMALL_SKEW = 0.06324555;

    private static final double LARGE_SKEW = 1.41;
    private static final double NEGLIGIBLE = 1e-6;
    private static final double STEP = 1e-5;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final List<Tally> ranges;
    private final int years;

    Censoring(List<Tally> ranges) {
        this.ranges = ranges;
        years = Tally.years(ranges);
    }

    /** A record in which every peak would have been measured. */
    static Censoring none(int years) {
        return new Censoring(List.of(new Tally(-INFINITY, INFINITY, years)));
    }

    int years() {
        return years;
    }

    /** The sampling covariance of mean, variance and skew, in the units of the fit; NaN where there is none. */
    double[][] covariance(LogMoments fit) {
        double size = Math.min(Math.max(Math.abs(fit.skew()), SMALL_SKEW), LARGE_SKEW);
        RealMatrix raw = rawCovariance(fit.withSkew(fit.skew() < 0 ? -size : size));
        double[][] covariance = GridInversion.solve(fit.skew(), raw);
        double[] scale = {fit.sd(), fit.variance(), 1};
        for (int j = 0; j < 3; j++) {
            for (int k = 0; k < 3; k++) {
                covariance[j][k] *= scale[j] * scale[k];
            }
        }
        return covariance;
    }

    /** The HWN weight: it undoes the iteration's amplifying of a pull on the skew, and is 1 without censoring. */
    double hwnWeight(LogMoments fit) {
        RealMatrix feedback = feedback(fit);
        feedback.addToEntry(2, 0, -3);
        feedback.addToEntry(2, 1, -1.5 * fit.skew());
        RealMatrix rest = MatrixUtils.createRealIdentityMatrix(3).subtract(feedback);
        return new LUDecomposition(rest).getDeterminant()
                / new LUDecomposition(rest.getSubMatrix(0, 1, 0, 1)).getDeterminant();
    }

    /** The covariance of the estimates of E[z], E[z²] and E[z³]. */
    private RealMatrix rawCovariance(LogMoments fit) {
        LogMoments standard = new LogMoments(0, 1, fit.skew());
        double[] raw = standard.raw();
        RealMatrix spread = MatrixUtils.createRealMatrix(3, 3);
        for (Tally range : ranges) {
            double low = fit.standardise(range.low());
            double high = fit.standardise(range.high());
            Slice below = new Slice(standard, -INFINITY, low, 3);
            Slice inside = new Slice(standard, low, high, 6);
            Slice above = new Slice(standard, high, INFINITY, 3);
            for (int j = 1; j <= 3; j++) {
                for (int k = 1; k <= 3; k++) {
                    double measured = inside.probability() > 0 ? inside.probability() * inside.moment(j + k, 0) : 0;
                    double product = imputed(below, j, k) + measured + imputed(above, j, k);
                    spread.addToEntry(
                            j - 1, k - 1, range.years() * (product - raw[j - 1] * raw[k - 1]) / years / years);
                }
            }
        }
        RealMatrix rest = MatrixUtils.createRealIdentityMatrix(3)
                .subtract(feedback(fit).multiply(GridInversion.delta(fit.skew())));
        RealMatrix gain = GridInversion.inverse(rest);
        return gain.multiply(spread).multiply(gain.transpose());
    }

    private static double imputed(Slice tail, int j, int k) {
        return tail.probability() > 0 ? tail.probability() * tail.moment(j, 0) * tail.moment(k, 0) : 0;
    }

    /** How the raw moments imputed to the average year move with the fitted mean, variance and skew. */
    private RealMatrix feedback(LogMoments fit) {
        RealMatrix feedback = MatrixUtils.createRealMatrix(3, 3);
        for (Tally range : ranges) {
            double share = (double) range.years() / years;
            addFeedback(feedback, share, fit.skew(), -INFINITY, fit.standardise(range.low()));
            addFeedback(feedback, share, fit.skew(), fit.standardise(range.high()), INFINITY);
        }
        return feedback;
    }

    private static void addFeedback(RealMatrix feedback, double share, double skew, double low, double high) {
        LogMoments standard = new LogMoments(0, 1, skew);
        double probability = new Slice(standard, low, high, 0).probability();
        if (probability <= NEGLIGIBLE) {
            return;
        }
        for (int parameter = 0; parameter < 3; parameter++) {
            Slice more = new Slice(standard.nudged(parameter, STEP), low, high, 3);
            Slice less = new Slice(standard.nudged(parameter, -STEP), low, high, 3);
            for (int power = 1; power <= 3; power++) {
                double slope = (more.moment(power, 0) - less.moment(power, 0)) / (2 * STEP);
                feedback.addToEntry(power - 1, parameter, share * probability * slope);
            }
        }
    }
}
