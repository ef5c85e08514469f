package org.freshet.trend;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.estimate.Family;

/**
 * The likelihood of a changing distribution. Floods and covariate are standardised first, because on raw flows and
 * years the surface is a ridge along which searches stall. A point on it is an array with the five places named here.
 */
final class TrendLikelihood {
    static final int LOCATION = 0;
    static final int LOCATION_SLOPE = 1;
    static final int LOG_SCALE = 2;
    static final int LOG_SCALE_SLOPE = 3;
    static final int SHAPE = 4;
    static final int PLACES = 5;

    private static final double EULER = 0.5772156649015329;

    private final TrendFamily family;
    private final Standardised floods;
    private final Standardised covariate;

    /** Values as so many standard deviations, of divisor n, from their mean. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Standardised(double mean, double sd, double[] values) {
        static Standardised of(double[] raw) {
            double mean = StatUtils.mean(raw);
            double sd = Math.sqrt(StatUtils.populationVariance(raw, mean));
            double[] values = new double[raw.length];
            Arrays.setAll(values, i -> (raw[i] - mean) / sd);
            return new Standardised(mean, sd, values);
        }
    }

    /**
     * The surface about a point.
     *
     * @param curvature minus the second derivatives, on and below the diagonal
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record Surface(double[] point, double height, double[] gradient, double[][] curvature) {}

    /** The floods are on the scale that the family models. Neither array may be constant. */
    TrendLikelihood(TrendFamily family, double[] floods, double[] covariate) {
        this.family = family;
        this.floods = Standardised.of(floods);
        this.covariate = Standardised.of(covariate);
    }

    TrendFamily family() {
        return family;
    }

    int size() {
        return floods.values.length;
    }

    /** The places that are free in the model with this many slopes, in rising order. */
    int[] free(int slopes) {
        return IntStream.range(0, PLACES)
                .filter(place -> switch (place) {
                    case LOCATION_SLOPE -> slopes >= 1;
                    case LOG_SCALE_SLOPE -> slopes >= 2;
                    case SHAPE -> family.hasShape();
                    default -> true;
                })
                .toArray();
    }

    /** The least-squares line, level if there are no slopes, as a point with no shape. */
    double[] leastSquares(int slopes) {
        double slope = 0;
        for (int i = 0; slopes > 0 && i < size(); i++) {
            slope += floods.values[i] * covariate.values[i] / size();
        }
        double sd = Math.sqrt(1 - slope * slope);
        double scale = family.logs ? sd : sd * Math.sqrt(6) / Math.PI;
        double location = family.logs ? 0 : -EULER * scale;
        return new double[] {location, slope, Math.log(scale), 0, 0};
    }

    /** The point with another shape, and with the scale widened if need be to keep every flood well within bounds. */
    double[] reshaped(double[] point, double shape) {
        double nearest = 0;
        for (int i = 0; i < size(); i++) {
            double z = residual(point, i) * Math.exp(-point[LOG_SCALE] - point[LOG_SCALE_SLOPE] * covariate.values[i]);
            nearest = Math.max(nearest, family.logs ? -shape * z / 2 : shape * z);
        }
        double[] reshaped = point.clone();
        reshaped[SHAPE] = shape;
        reshaped[LOG_SCALE] += Math.log(Math.max(1, nearest / 0.9));
        return reshaped;
    }

    /** The log-likelihood of the standardised floods; NaN or minus infinity where the point is impossible. */
    double height(double[] point) {
        if (Math.abs(point[SHAPE]) > family.shapeLimit) {
            return Double.NEGATIVE_INFINITY;
        }
        StandardDensity density = family.density(point[SHAPE]);
        // The covariate sums to zero, so the slope drops out of the sum of log scales.
        double sum = size() * (density.constant().value() - point[LOG_SCALE]);
        double perScale = 0;
        for (int i = 0; i < size(); i++) {
            perScale = perScale(point, i, perScale);
            sum += density.log(residual(point, i) * perScale);
        }
        return sum;
    }

    Surface surface(double[] point) {
        StandardDensity density = family.density(point[SHAPE]);
        StandardDensity.Terms constant = density.constant();
        double[] gradient = new double[PLACES];
        double[][] curvature = new double[PLACES][PLACES];
        double height = size() * (constant.value() - point[LOG_SCALE]);
        gradient[LOG_SCALE] = -size();
        gradient[SHAPE] = size() * constant.k();
        curvature[SHAPE][SHAPE] = -size() * constant.kk();
        double perScale = 0;
        for (int i = 0; i < size(); i++) {
            perScale = perScale(point, i, perScale);
            double c = covariate.values[i];
            double z = residual(point, i) * perScale;
            StandardDensity.Terms terms = density.terms(z);
            double stretch = terms.z() + z * terms.zz();
            height += terms.value();
            addPair(gradient, LOCATION, -terms.z() * perScale, c);
            addPair(gradient, LOG_SCALE, -terms.z() * z, c);
            gradient[SHAPE] += terms.k();
            addBlock(curvature, LOCATION, LOCATION, -terms.zz() * perScale * perScale, c);
            addBlock(curvature, LOG_SCALE, LOCATION, -stretch * perScale, c);
            addBlock(curvature, LOG_SCALE, LOG_SCALE, -stretch * z, c);
            addPair(curvature[SHAPE], LOCATION, terms.zk() * perScale, c);
            addPair(curvature[SHAPE], LOG_SCALE, terms.zk() * z, c);
            curvature[SHAPE][SHAPE] -= terms.kk();
        }
        return new Surface(point, height, gradient, curvature);
    }

    /** The least scale of any year, as a share of the floods' standard deviation. */
    double leastScale(double[] point) {
        double slope = point[LOG_SCALE_SLOPE];
        double end = slope > 0 ? StatUtils.min(covariate.values) : StatUtils.max(covariate.values);
        return Math.exp(point[LOG_SCALE] + slope * end);
    }

    /** The point in the record's own units. */
    TrendModel model(double[] point) {
        return new TrendModel(
                Family.valueOf(family.name()),
                covariate.mean,
                floods.mean + floods.sd * point[LOCATION],
                floods.sd * point[LOCATION_SLOPE] / covariate.sd,
                floods.sd * Math.exp(point[LOG_SCALE]),
                point[LOG_SCALE_SLOPE] / covariate.sd,
                point[SHAPE]);
    }

    /** A height as the log-likelihood of the flows themselves, so that it compares across families. */
    double logLikelihood(double height) {
        double ofLogs = family.logs ? Math.log(Math.log(10)) + Math.log(10) * floods.mean : 0;
        return height - size() * (Math.log(floods.sd) + ofLogs);
    }

    private double residual(double[] point, int i) {
        return floods.values[i] - point[LOCATION] - point[LOCATION_SLOPE] * covariate.values[i];
    }

    /** One over a year's scale. In most models that is the year before's, which saves an exponential. */
    private double perScale(double[] point, int i, double before) {
        boolean same = i > 0 && (point[LOG_SCALE_SLOPE] == 0 || covariate.values[i] == covariate.values[i - 1]);
        return same ? before : Math.exp(-point[LOG_SCALE] - point[LOG_SCALE_SLOPE] * covariate.values[i]);
    }

    /** Each slope follows its intercept, and its derivative is the intercept's times the covariate. */
    private static void addPair(double[] row, int intercept, double term, double c) {
        row[intercept] += term;
        row[intercept + 1] += term * c;
    }

    private static void addBlock(double[][] matrix, int row, int column, double term, double c) {
        addPair(matrix[row], column, term, c);
        addPair(matrix[row + 1], column, term * c, c);
    }
}
