package org.freshet.drought;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.drought.Stretch.Run;

/**
 * An endless series from the model, of which only a few hundred years exist at a time. Records are cut from it one
 * after another, so each has a stationary start without a warm-up of its own.
 */
final class SyntheticYears {
    private static final int BLOCK = 512;
    private static final double NEGLIGIBLE_SKEW = 1e-4;

    private final RunModel model;
    private final Consumer<double[]> listener;
    private final ContinuousSampler noise;
    private final double scale;
    private final double shift;
    private final double[] surpluses = new double[BLOCK];
    private int used = BLOCK;
    private double value;

    /**
     * Starts one of the independent series of a seed.
     *
     * @param listener sees each block of values minus the threshold, as it is made
     */
    SyntheticYears(RunModel model, long seed, int series, Consumer<double[]> listener) {
        this.model = model;
        this.listener = listener;
        SplittableRandom seeds = new SplittableRandom(new SplittableRandom(seed).nextLong() + series);
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        double spread = Math.sqrt(1 - model.rho() * model.rho());
        double skew = model.innovationSkew();
        if (Math.abs(skew) < NEGLIGIBLE_SKEW) {
            noise = ZigguratSampler.NormalizedGaussian.of(random);
            scale = spread;
            shift = 0;
        } else {
            // Pearson III is skew/2 times a gamma variate of shape 4/skew², less its mean: mirrored if skew < 0.
            noise = AhrensDieterMarsagliaTsangGammaSampler.of(random, 4 / (skew * skew), 1);
            scale = spread * skew / 2;
            shift = -spread * 2 / skew;
        }
        // One block is thrown away: even at the largest ρ, the start is forgotten by its end.
        makeBlock();
    }

    /** Lives through the next years. */
    Stretch next(int years) {
        int length = 0;
        long deficit = 0;
        int openingLength = 0;
        long openingDeficit = 0;
        int longestLength = 0;
        long longestDeficit = 0;
        int largestLength = 0;
        long largestDeficit = 0;
        for (int year = 1; year <= years; year++) {
            if (used == BLOCK) {
                makeBlock();
                listener.accept(surpluses);
                used = 0;
            }
            // Wet or dry is a coin toss that no processor can predict, so a mask stands in for the branch.
            // Deficits are held as bits, which order as the numbers do.
            double surplus = surpluses[used++];
            long dry = dryMask(surplus);
            length = (length + 1) & (int) dry;
            deficit = Double.doubleToRawLongBits(Double.longBitsToDouble(deficit) - surplus) & dry;
            if (length == year) {
                openingLength = length;
                openingDeficit = deficit;
            }
            if (length > longestLength) {
                longestLength = length;
                longestDeficit = deficit;
            }
            if (deficit > largestDeficit) {
                largestLength = length;
                largestDeficit = deficit;
            }
        }
        return new Stretch(
                years,
                run(openingLength, openingDeficit),
                run(length, deficit),
                run(longestLength, longestDeficit),
                run(largestLength, largestDeficit));
    }

    /** All ones for a year below the threshold, else zero. */
    static long dryMask(double surplus) {
        return Double.doubleToRawLongBits(surplus) >> 63;
    }

    private static Run run(int length, long deficitBits) {
        return new Run(length, Double.longBitsToDouble(deficitBits));
    }

    private void makeBlock() {
        double rho = model.rho();
        double threshold = model.threshold();
        double x = value;
        for (int i = 0; i < BLOCK; i++) {
            x = rho * x + (scale * noise.sample() + shift);
            surpluses[i] = x - threshold;
        }
        value = x;
    }
}
