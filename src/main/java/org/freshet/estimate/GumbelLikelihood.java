package org.freshet.estimate;

import org.freshet.distribution.Gev;

/** Maximises the likelihood of Gumbel's distribution. */
public final class GumbelLikelihood {
    private GumbelLikelihood() {}

    /** Newton's method on scale = mean − Σx·w/Σw with w = exp(−x/scale), kept inside a bracket of its one root. */
    public static Gev maximise(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        double mean = moments.mean() - sorted[0];
        double low = 0;
        double high = mean;
        double scale = Math.min(moments.scale() / Math.log(2), high);
        while (true) {
            double weights = 0;
            double first = 0;
            double second = 0;
            for (double value : sorted) {
                double z = (value - sorted[0]) / scale;
                double weight = Math.exp(-z);
                weights += weight;
                first += weight * z;
                second += weight * z * z;
            }
            first /= weights;
            double step = (mean - scale * (1 + first)) / (1 + second / weights - first * first);
            if (!(Math.abs(step) > 1e-10 * scale)) {
                return Gev.gumbel(sorted[0] - scale * Math.log(weights / sorted.length), scale);
            }
            low = step > 0 ? scale : low;
            high = step > 0 ? high : scale;
            scale = scale + step > low && scale + step < high ? scale + step : (low + high) / 2;
        }
    }
}
