package org.freshet.goodness;

import java.util.Arrays;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Fit;
import org.freshet.message.Refusal;

/**
 * How often a record drawn from a fit, and fitted again in the same way, lies as far from its curve by A² as the real
 * one. Tables of A² do not allow for the fitting, and accept nearly anything.
 *
 * @param pValue NaN if nothing was simulated, or most refits failed
 * @param simulated how many records were drawn
 * @param failed how many of them could not be fitted; the p-value is among the rest, as the real record could be
 */
public record Significance(double pValue, int simulated, int failed) {
    public static final Significance NOT_SIMULATED = new Significance(Double.NaN, 0, 0);

    /**
     * Simulates records like this one: as long, with as many zero flows, and with ties at the same ranks, since
     * rounding alone raises A².
     *
     * @param sorted the record in rising order
     * @param refit throws a {@link Refusal} where there is no fit
     */
    public static Significance of(
            Fit fit, double[] sorted, Function<double[], Distribution> refit, int records, long seed) {
        Distribution fitted = fit.distribution();
        double observed = AndersonDarling.bounded(fitted, sorted);
        DryYears dry = DryYears.of(fitted, sorted);
        // Whatever the curve says, a low flow is never drawn below zero.
        double floor = fit.runsDry() ? fitted.cdf(0) : dry.chance();
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        int asFar = 0;
        int failed = 0;
        for (int i = 0; i < records; i++) {
            double[] drawn = draw(fitted, floor, dry.count(), sorted.length, random);
            tieLike(sorted, drawn);
            double distance = distance(drawn, refit);
            failed += Double.isNaN(distance) ? 1 : 0;
            // With few distinct values every record can have the same A², but for rounding.
            asFar += distance >= observed * (1 - 1e-9) ? 1 : 0;
        }
        boolean usable = 2 * failed < records && !Double.isNaN(observed);
        return new Significance(usable ? (asFar + 1.0) / (records - failed + 1) : Double.NaN, records, failed);
    }

    private static double[] draw(Distribution fitted, double floor, int zeros, int n, UniformRandomProvider random) {
        double[] drawn = new double[n];
        for (int i = zeros; i < n; i++) {
            double open = ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
            drawn[i] = fitted.quantile(floor + (1 - floor) * open);
        }
        Arrays.sort(drawn);
        return drawn;
    }

    /** Gives the ranks that are tied in the record the mean of their drawn values. Zeros are not rounding. */
    private static void tieLike(double[] record, double[] drawn) {
        int first = 0;
        double sum = 0;
        for (int i = 0; i < record.length; i++) {
            sum += drawn[i];
            if (i + 1 == record.length || record[i + 1] > record[first]) {
                if (record[i] != 0) {
                    Arrays.fill(drawn, first, i + 1, sum / (i + 1 - first));
                }
                first = i + 1;
                sum = 0;
            }
        }
    }

    private static double distance(double[] drawn, Function<double[], Distribution> refit) {
        try {
            return AndersonDarling.bounded(refit.apply(drawn), drawn);
        } catch (Refusal noFit) {
            return Double.NaN;
        }
    }
}
