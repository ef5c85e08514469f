package org.freshet.mixed;

import java.util.Arrays;
import org.freshet.graphical.PlottingPosition;

/**
 * The local slopes of a record on extremal paper: each gap between sorted floods over the gap between their variates.
 *
 * <p>They are nearly independent and exponential. Under one GEV the log of their mean is linear in the variate, with
 * the GEV's shape as its gradient; under a break the mean takes a step. Log-likelihoods here are measured from that
 * of a constant mean, so the unit of flow drops out.
 */
final class Slopes {
    private static final int LEAST_BELOW = 3;
    private static final int LEAST_ABOVE = 2;

    /** Shapes are sought within this distance of zero, which is far beyond any river's. */
    private static final double WIDEST_SHAPE = 2;

    private final double[] widths;
    private final double[] middles;

    /**
     * A GEV as the slopes see it.
     *
     * @param shape positive for a heavy tail
     */
    record Trend(double shape, double logLikelihood) {
        /** The best trend of type I or III. The likelihood is concave, so that is this one or none at all. */
        Trend withoutHeavyTail() {
            return shape <= 0 ? this : new Trend(0, 0);
        }
    }

    /**
     * A step in the slopes.
     *
     * @param index in the sorted floods, of the largest one on the lower limb at the likeliest step
     * @param best the log-likelihood there
     * @param average the log of the likelihood averaged over every place that the step could have
     */
    record Step(int index, double best, double average) {}

    /** For records of n floods. */
    Slopes(int n) {
        double[] variates = new double[n];
        Arrays.setAll(variates, i -> -Math.log(-Math.log(1 - PlottingPosition.GRINGORTEN.probability(n - i, n))));
        widths = new double[n - 1];
        middles = new double[n - 1];
        Arrays.setAll(widths, i -> variates[i + 1] - variates[i]);
        Arrays.setAll(middles, i -> (variates[i + 1] + variates[i]) / 2);
        double centre = Arrays.stream(middles).sum() / middles.length;
        Arrays.setAll(middles, i -> middles[i] - centre);
    }

    /** The slopes of floods that are sorted and distinct, scaled to a mean of 1. */
    double[] of(double[] sorted) {
        double[] slopes = new double[widths.length];
        double sum = 0;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = Math.max(Double.MIN_NORMAL, (sorted[i + 1] - sorted[i]) / widths[i]);
            sum += slopes[i];
        }
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] *= slopes.length / sum;
        }
        return slopes;
    }

    /** The likeliest trend, by Newton's method from a guess at its shape. */
    Trend trend(double[] slopes, double guess) {
        double shape = guess;
        double low = -WIDEST_SHAPE;
        double high = WIDEST_SHAPE;
        while (true) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (int i = 0; i < slopes.length; i++) {
                double term = slopes[i] * Math.exp(-shape * middles[i]);
                sum += term;
                first += term * middles[i];
                second += term * middles[i] * middles[i];
            }
            double pull = first / sum;
            double step = pull / (second / sum - pull * pull);
            double logMean = Math.log(sum / slopes.length);
            if (Math.abs(step) < 0.01) {
                return new Trend(shape + step, slopes.length * (pull * step / 2 - logMean));
            }
            low = pull > 0 ? shape : low;
            high = pull > 0 ? high : shape;
            if (high - low < 1e-3) {
                return new Trend(shape, -slopes.length * logMean);
            }
            shape = shape + step > low && shape + step < high ? shape + step : (low + high) / 2;
        }
    }

    /**
     * A step to steeper slopes or, if not {@code upward}, to flatter ones.
     *
     * @param leastShare of the record that must lie below it
     */
    Step step(double[] slopes, boolean upward, double leastShare) {
        int count = slopes.length;
        int firstStep = Math.max(LEAST_BELOW, (int) (leastShare * count));
        int index = firstStep;
        double best = Double.NEGATIVE_INFINITY;
        double sum = 0;
        double sumAbove = 0;
        for (int above = 1; above <= count - firstStep; above++) {
            sumAbove += slopes[count - above];
            if (above < LEAST_ABOVE) {
                continue;
            }
            int below = count - above;
            double upper = sumAbove / above;
            double lower = Math.max(Double.MIN_NORMAL, count - sumAbove) / below;
            double here = (upper > lower) == upward ? -above * Math.log(upper) - below * Math.log(lower) : 0;
            if (here > best) {
                sum = sum * Math.exp(best - here) + 1;
                best = here;
                index = below;
            } else {
                sum += Math.exp(here - best);
            }
        }
        return new Step(index, best, best + Math.log(sum / (count - firstStep - LEAST_ABOVE + 1)));
    }
}
