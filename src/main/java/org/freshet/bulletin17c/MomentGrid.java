package org.freshet.bulletin17c;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Eight weighted sets of moments with a given mean and covariance: a quadrature rule over the sampling error. */
final class MomentGrid {
    private static final int SIZE = 8;
    private static final double LARGEST_SHAPE = 160;

    private final List<LogMoments> points = new ArrayList<>(SIZE);
    private final double[] weights = new double[SIZE];
    private final boolean proper;

    /** The covariance is that of mean, variance and skew, in that order. */
    MomentGrid(LogMoments centre, double[][] covariance) {
        // Cholesky's factor, with the variance first so that it follows a gamma rule and stays positive.
        double r22 = Math.sqrt(covariance[1][1]);
        double r12 = covariance[0][1] / r22;
        double r32 = covariance[1][2] / r22;
        double r11 = Math.sqrt(covariance[0][0] - r12 * r12);
        double r31 = (covariance[0][2] - r12 * r32) / r11;
        double r33 = Math.sqrt(covariance[2][2] - r32 * r32 - r31 * r31);
        proper = Double.isFinite(r33);
        double shape = Math.min(LARGEST_SHAPE, centre.variance() * centre.variance() / covariance[1][1]);
        for (int i = 0; i < SIZE; i++) {
            double ofMean = (i & 1) == 0 ? -1 : 1;
            double side = (i & 2) == 0 ? -1 : 1;
            double ofSkew = (i & 4) == 0 ? -1 : 1;
            double ofVariance = (1 + side * Math.sqrt(shape + 1)) / Math.sqrt(shape);
            weights[i] = (1 - side / Math.sqrt(shape + 1)) / SIZE;
            points.add(new LogMoments(
                    centre.mean() + r12 * ofVariance + r11 * ofMean,
                    centre.variance() + r22 * ofVariance,
                    centre.skew() + r32 * ofVariance + r31 * ofMean + r33 * ofSkew));
        }
    }

    /** Whether the matrix was a covariance at all. If not, the points mean nothing. */
    boolean proper() {
        return proper;
    }

    List<LogMoments> points() {
        return points;
    }

    double[] values(ToDoubleFunction<LogMoments> function) {
        double[] values = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            values[i] = function.applyAsDouble(points.get(i));
        }
        return values;
    }

    double covariance(double[] x, double[] y) {
        double meanX = mean(x);
        double meanY = mean(y);
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += weights[i] * (x[i] - meanX) * (y[i] - meanY);
        }
        return sum;
    }

    private double mean(double[] values) {
        double sum = 0;
        for (int i = 0; i < SIZE; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }
}
