package org.freshet.screening;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.freshet.message.Progress;

/** Sen's (1968) slope: the median of the slopes between all pairs of years. */
final class SenSlope {
    /** Beyond this many values the slopes are counted rather than listed. */
    private static final int MOST_LISTED = 1000;

    private static final int HALVINGS = 52;

    private SenSlope() {}

    /** The times are whole numbers that never fall. Pairs in the same year have no slope; with no other, NaN. */
    static double of(double[] times, double[] values) {
        return values.length <= MOST_LISTED ? listed(times, values) : bisected(times, values);
    }

    /** The value at time 0 of the line with this slope that has half of the points above it. */
    static double intercept(double[] times, double[] values, double slope) {
        return new Median().evaluate(residuals(times, values, slope));
    }

    static double listed(double[] times, double[] values) {
        double[] slopes = new double[values.length * (values.length - 1) / 2];
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = i + 1; j < values.length; j++) {
                if (times[j] > times[i]) {
                    slopes[count++] = (values[j] - values[i]) / (times[j] - times[i]);
                }
            }
        }
        return new Median().evaluate(slopes, 0, count);
    }

    /** A pair is less steep than a line just when its residuals from that line are out of order. */
    static double bisected(double[] times, double[] values) {
        double high = 2 * (StatUtils.max(values) - StatUtils.min(values));
        double low = -high;
        long fewest = Inversions.count(residuals(times, values, low));
        long most = Inversions.count(residuals(times, values, high));
        for (int halving = 0; halving < HALVINGS; halving++) {
            Progress.stopIfCancelled();
            double slope = (low + high) / 2;
            if (2 * Inversions.count(residuals(times, values, slope)) > fewest + most) {
                high = slope;
            } else {
                low = slope;
            }
        }
        return fewest == most ? Double.NaN : low;
    }

    private static double[] residuals(double[] times, double[] values, double slope) {
        double[] residuals = new double[values.length];
        Arrays.setAll(residuals, i -> values[i] - slope * times[i]);
        return residuals;
    }
}
