package org.freshet.goodness;

import java.util.Arrays;
import java.util.List;
import org.freshet.estimate.Fit;
import org.freshet.graphical.PlottingPosition;
import org.freshet.series.Extreme;

/**
 * Bobée and Robitaille's deviations of a curve from its record. At each of the return periods 2, 5, 10, 20, 50 and 100
 * that the record reaches, q = 100 (fitted − observed) / observed. Both means are NaN if there is no such period.
 *
 * @param positions those between which the observed flow is interpolated
 * @param meanAbsolute of q, in percent
 * @param meanQuadratic the mean of q²
 */
public record Deviation(PlottingPosition positions, double meanAbsolute, double meanQuadratic) {
    /** The plotting positions for which the deviations are customarily given. */
    public static final List<PlottingPosition> POSITIONS =
            List.of(PlottingPosition.HAZEN, PlottingPosition.CHEGODAYEV, PlottingPosition.WEIBULL);

    private static final double[] RETURN_PERIODS = {2, 5, 10, 20, 50, 100};
    private static final double ROUNDING = 1e-9;

    /** The deviations for each of {@link #POSITIONS}. An observed flow of zero has no percentage and is skipped. */
    public static List<Deviation> of(Fit fit, double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return POSITIONS.stream().map(positions -> of(fit, sorted, positions)).toList();
    }

    private static Deviation of(Fit fit, double[] sorted, PlottingPosition positions) {
        double absolute = 0;
        double quadratic = 0;
        int count = 0;
        for (double period : RETURN_PERIODS) {
            double observed = observed(sorted, fit.extreme(), positions, period);
            if (!Double.isNaN(observed) && observed != 0) {
                double q = 100 * (fit.flow(1 / period) - observed) / observed;
                absolute += Math.abs(q);
                quadratic += q * q;
                count++;
            }
        }
        return new Deviation(positions, absolute / count, quadratic / count);
    }

    /** The rising record, interpolated linearly in probability; NaN beyond its ends. */
    static double observed(double[] sorted, Extreme extreme, PlottingPosition positions, double period) {
        int n = sorted.length;
        double first = positions.probability(1, n);
        double steps = (1 / period - first) / (positions.probability(2, n) - first);
        if (steps < -ROUNDING || steps > n - 1 + ROUNDING) {
            return Double.NaN;
        }
        double place = extreme == Extreme.FLOOD ? n - 1 - steps : steps;
        long nearest = Math.round(place);
        if (Math.abs(place - nearest) <= ROUNDING) {
            return sorted[(int) nearest];
        }
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }
}
