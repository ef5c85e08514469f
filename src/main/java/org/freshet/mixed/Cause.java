package org.freshet.mixed;

import java.util.Arrays;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/**
 * The curve of one cause of floods, from its own annual series.
 *
 * @param warnings those of its fit
 */
public record Cause(Distribution distribution, List<Warning> warnings) {
    private static final int HALVINGS = 52;

    public Cause {
        warnings = List.copyOf(warnings);
    }

    /** A zero is a year in which the cause brought no flood. */
    public static Cause fit(Method method, double[] peaks) {
        double[] floods = Arrays.stream(peaks).filter(peak -> peak != 0).toArray();
        Fit fit = Fits.fit(method, Extreme.FLOOD, floods);
        double dry = 1 - (double) floods.length / peaks.length;
        return new Cause(new ZeroInflated(dry, fit.distribution()), fit.warnings());
    }

    /** The flood that this cause alone exceeds with this chance. */
    public double flow(double probability) {
        return distribution.upperQuantile(probability);
    }

    /** The flood exceeded with this chance by any of several independent causes: F = F₁·F₂·…. */
    public static double combinedFlow(List<Cause> causes, double probability) {
        // No one cause has more than the whole chance, and some cause has at least an equal share of it.
        double low = largestFlow(causes, probability);
        double high = largestFlow(causes, probability / causes.size());
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (combinedProbability(causes, middle) > probability) {
                low = middle;

            } else {
                high = middle;
            }
        }
        return low;
    }

    private static double combinedProbability(List<Cause> causes, double flow) {
        double logNonExceedance = 0;
        for (Cause cause : causes) {
            logNonExceedance += Math.log1p(-cause.distribution.survival(flow));
        }
        return -Math.expm1(logNonExceedance);
    }

    private static double largestFlow(List<Cause> causes, double probability) {
        return causes.stream()
                .mapToDouble(cause -> cause.flow(probability))
                .max()
                .orElseThrow();
    }
}
