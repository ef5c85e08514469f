package org.freshet.bayes;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.freshet.distribution.Distribution;

/**
 * One cause of floods: its fitted curve and many equally plausible ones, for the years in which it brings a flood.
 *
 * @param fitted from a chance of exceedance to the flood
 * @param plausible from a chance of exceedance to the flood of each curve, always in the same order
 * @param dryYears those in which the cause brought no flood, and which the curves therefore leave out
 * @param floodYears the others
 */
public record CauseCurves(
        DoubleUnaryOperator fitted, DoubleFunction<double[]> plausible, int dryYears, int floodYears) {
    private static final int RESAMPLED = 2000;

    /** From a fit by censoring, whose curves already allow for the years with no flood of this cause. */
    public static CauseCurves of(Posterior posterior) {
        List<Draw> curves = posterior.draws.resample(RESAMPLED);
        return new CauseCurves(
                posterior.sketch(0.9)::median,
                probability -> {
                    ToDoubleFunction<Draw> flood = posterior.draws.flood(probability, true);
                    return curves.stream().mapToDouble(flood).toArray();
                },
                0,
                0);
    }

    /** From a fitted curve and a list of plausible ones, which all cover every year. */
    public static CauseCurves of(Distribution fitted, List<Distribution> plausible) {
        List<Distribution> curves = List.copyOf(plausible);
        return new CauseCurves(
                fitted::upperQuantile,
                probability -> curves.stream()
                        .mapToDouble(curve -> curve.upperQuantile(probability))
                        .toArray(),
                0,
                0);
    }
}
