package org.freshet.region;

import java.util.List;
import java.util.stream.IntStream;
import org.freshet.distribution.Distribution;

/**
 * Log growth factors for any L-CV and L-skewness. A band needs those of every station of every simulated region. A
 * growth factor is 1 + L-CV × a frequency factor that depends on the L-skewness alone, so that is tabulated.
 */
final class GrowthTable {
    private static final int STEPS = 160;
    private static final double STEP = 2 * GrowthFamily.MOST_SKEW / STEPS;

    private final List<Distribution> standard;
    private final IndexFlood index;
    private final double[] medians;

    GrowthTable(GrowthFamily family, IndexFlood index) {
        this.index = index;
        standard = IntStream.rangeClosed(0, STEPS)
                .mapToObj(
                        i -> family.fit(0, 1, i * STEP - GrowthFamily.MOST_SKEW).distribution())
                .toList();
        medians = frequencyFactors(0.5);
    }

    /** The natural log of the flood with this chance of being exceeded, over the index flood. */
    CorrelatedRegions.Trait logGrowth(double probability) {
        double[] factors = frequencyFactors(probability);
        if (index == IndexFlood.MEAN) {
            return (cv, skew) -> Math.log(overMean(factors, cv, skew));
        }
        return (cv, skew) -> Math.log(overMean(factors, cv, skew) / overMean(medians, cv, skew));
    }

    private double[] frequencyFactors(double probability) {
        return standard.stream()
                .mapToDouble(each -> each.upperQuantile(probability))
                .toArray();
    }

    private static double overMean(double[] factors, double cv, double skew) {
        double place = (GrowthFamily.heldSkew(skew) + GrowthFamily.MOST_SKEW) / STEP;
        int below = Math.min(STEPS - 1, (int) place);
        double factor = factors[below] + (place - below) * (factors[below + 1] - factors[below]);
        return Math.max(CorrelatedRegions.FLOOR, 1 + cv * factor);
    }
}
