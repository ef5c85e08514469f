package org.freshet.bulletin17c;

import java.util.List;
import java.util.function.Function;
import org.freshet.estimate.Band;

/**
 * Confidence limits that allow for a flood's estimate and its standard error rising together (Cohn, Lane and Stedinger
 * 2001). An outer grid holds the fits that might have been; a grid around each gives the error it would have reported.
 */
final class NestedGrids {
    private static final double LEAST_FREEDOM = 5;
    private static final double MOST_FREEDOM = 1e9;
    private static final double LEAST_DIVISOR = 0.5;

    private final LogMoments fit;
    private final MomentGrid outer;
    private final List<MomentGrid> inner;

    NestedGrids(LogMoments fit, Function<LogMoments, double[][]> covariance) {
        this.fit = fit;
        outer = new MomentGrid(fit, covariance.apply(fit));
        inner = outer.proper()
                ? outer.points().stream()
                        .map(point -> new MomentGrid(point, covariance.apply(point)))
                        .toList()
                : List.of();
    }

    /** Whether all nine covariances exist. */
    boolean proper() {
        return outer.proper() && inner.stream().allMatch(MomentGrid::proper);
    }

    /** The limits of the log of the flood with this chance of being exceeded. */
    Band.Limits logLimits(double exceedance, double confidence) {
        double[] floods = outer.values(point -> point.logFlood(exceedance));
        double[] errors = new double[inner.size()];
        for (int i = 0; i < errors.length; i++) {
            double[] around = inner.get(i).values(point -> point.logFlood(exceedance));
            errors[i] = Math.sqrt(inner.get(i).covariance(around, around));
        }
        double variance = outer.covariance(floods, floods);
        double slope = outer.covariance(floods, errors) / variance;
        double unexplained = outer.covariance(errors, errors) - slope * slope * variance;
        double freedom = Math.max(LEAST_FREEDOM, variance / Math.max(2 * unexplained, variance / MOST_FREEDOM));
        double t = PeakFqStudent.upperQuantile((1 - confidence) / 2, freedom);
        double reach = t * Math.sqrt(variance);
        double flood = fit.logFlood(exceedance);
        return new Band.Limits(
                flood - reach / Math.max(LEAST_DIVISOR, 1 + slope * t),
                flood + reach / Math.max(LEAST_DIVISOR, 1 - slope * t));
    }
}
