package org.freshet.drought;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws independent Pearson III values of mean 0 and variance 1, a block at a time so that each loop stays tight. */
@FunctionalInterface
interface Innovations {
    double NEGLIGIBLE_SKEW = 1e-4;

    void fill(double[] block);

    /** One of the independent streams of a seed. */
    static Innovations of(double skew, long seed, int stream) {
        SplittableRandom seeds = new SplittableRandom(new SplittableRandom(seed).nextLong() + stream);
        UniformRandomProvider random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
        if (Math.abs(skew) < NEGLIGIBLE_SKEW) {
            ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(random);
            return block -> {
                for (int i = 0; i < block.length; i++) {
                    block[i] = normal.sample();
                }
            };
        }
        // A gamma value of shape 4/skew², less its mean, times skew/2: that mirrors it if the skew is negative.
        double shape = 4 / (skew * skew);
        double scale = skew / 2;
        ContinuousSampler gamma = AhrensDieterMarsagliaTsangGammaSampler.of(random, shape < 1 ? shape + 1 : shape, 1);
        if (shape >= 1) {
            return block -> {
                for (int i = 0; i < block.length; i++) {
                    block[i] = scale * (gamma.sample() - shape);
                }
            };
        }
        // Shrinking a value of the next shape up is much quicker than the library's method for small shapes.
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(random, 1 / shape);
        return block -> {
            for (int i = 0; i < block.length; i++) {
                block[i] = scale * (gamma.sample() * Math.exp(-exponential.sample()) - shape);
            }
        };
    }
}
