package org.freshet.mixed;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.freshet.estimate.Samples;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.mixed.Slopes.Step;
import org.freshet.mixed.Slopes.Trend;

/**
 * Asks whether a break in a record is real. Each statistic is the log-likelihood of a step in the {@link Slopes} less
 * that of one population, and is ranked among records simulated from that population.
 */
public final class BreakTest {
    /** A p-value below this is significant. */
    public static final double LEVEL = 0.05;

    /** Looser, because a kink is only pointed out and decides nothing. */
    private static final double KINK_LEVEL = 0.1;

    // The shares of the record that must lie below a step. One in the lowest tenth is a matter of low outliers, one in
    // the lowest quarter leaves no lower limb to draw, and storage clips only the larger floods.
    private static final double BELOW_STEP = 0.1;
    private static final double BELOW_BREAK = 0.25;
    private static final double BELOW_KINK = 0.5;

    private static final int LEAST_FLOODS = 10;
    private static final int LEAST_DISTINCT = 3;

    private final double[] sorted;

    private final Slopes slopes;
    private final double[] observed;
    private final Trend trend;

    private final long seed;

    /** Years without any flow are left out: they would pass for a flat limb. */
    public BreakTest(double[] floods, long seed) {
        sorted = Arrays.stream(floods).filter(flood -> flood != 0).sorted().toArray();
        requireEnough(sorted);

        slopes = new Slopes(sorted.length);
        observed = slopes.of(Ties.spread(sorted));
        trend = slopes.trend(observed, 0);

        this.seed = seed;
    }

    /** The chance that one population of type I or III would show so strong an upward break. */
    public double pSingle() {
        double shape = trend.withoutHeavyTail().shape();
        return chance(
                shape,
                sample -> upward(sample)
                        - slopes.trend(sample, shape).withoutHeavyTail().logLikelihood());
    }

    /** The same chance for any one GEV, heavy tails included. */
    public double pSmooth() {
        return chance(trend.shape(), sample -> upward(sample) - smooth(sample));
    }

    /** The largest flood below the likeliest upward break, whether or not that is significant. */
    public double likeliestBreak() {
        return belowTheTop(slopes.step(observed, true, BELOW_BREAK));
    }

    /** The flood above which the record flattens more abruptly than one GEV is likely to, if there is one. */
    public OptionalDouble downwardKink() {
        double p = chance(
                trend.shape(), sample -> slopes.step(sample, false, BELOW_KINK).best() - smooth(sample));
        return p < KINK_LEVEL
                ? OptionalDouble.of(belowTheTop(slopes.step(observed, false, BELOW_KINK)))
                : OptionalDouble.empty();
    }

    private double upward(double[] sample) {
        return slopes.step(sample, true, BELOW_STEP).average();
    }

    private double smooth(double[] sample) {
        return slopes.trend(sample, trend.shape()).logLikelihood();
    }

    // A step inside a run of ties at the very top would leave the upper limb without a flood.
    private double belowTheTop(Step found) {
        int index = found.index();
        while (sorted[index] == sorted[sorted.length - 1]) {
            index--;
        }
        return sorted[index];
    }

    private double chance(double shape, ToDoubleFunction<double[]> ofSlopes) {
        double statistic = ofSlopes.applyAsDouble(observed);
        int records = Math.max(200, Math.min(1000, 2_000_000 / sorted.length));
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(RandomSource.XO_RO_SHI_RO_128_PP.create(seed));
        int asStrong = 0;
        for (int i = 0; i < records; i++) {
            Progress.stopIfCancelled();
            if (ofSlopes.applyAsDouble(slopes.of(sortedGev(shape, exponential))) >= statistic) {
                asStrong++;
            }
        }
        return upperLimit(asStrong, records);
    }

    // Sorted exponentials are running sums of scaled ones (Rényi), so nothing needs sorting.
    private double[] sortedGev(double shape, ContinuousSampler exponential) {
        double[] sample = new double[sorted.length];
        double load = 0;
        for (int rank = sample.length; rank >= 1; rank--) {
            load += exponential.sample() / rank;
            double variate = -Math.log(load);
            sample[rank - 1] = Math.abs(shape) < 1e-6 ? variate : Math.exp(shape * variate) / shape;
        }
        return sample;
    }

    // Wilson's limit, two standard errors up. Everyone shares the usual seed, so a lucky draw would otherwise raise
    // the false alarms of every record of that length.
    private static double upperLimit(int hits, int trials) {
        return Math.min(1, (hits + 2 + 2 * Math.sqrt(1 + hits * (1 - (double) hits / trials))) / (trials + 4));
    }

    private static void requireEnough(double[] sorted) {
        if (sorted.length < LEAST_FLOODS) {
            throw new Refusal("Telling two populations apart needs at least " + LEAST_FLOODS
                    + " floods other than zero, and the record has " + sorted.length + ". Add more years.");
        }
        Samples.check(sorted);
        long distinct = Arrays.stream(sorted).distinct().count();
        if (distinct < LEAST_DISTINCT) {
            throw new Refusal("Telling two populations apart needs at least " + LEAST_DISTINCT
                    + " different floods, and the record has " + distinct + ". Enter the flows with more digits.");
        }
    }
}
