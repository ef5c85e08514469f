package org.freshet.region;

import java.util.SplittableRandom;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The independent streams of standard normal deviates that one seed gives a region. */
enum Deviates {
    TESTS(0),
    BAND(1),
    SITE(2);

    private final int splits;

    Deviates(int splits) {
        this.splits = splits;
    }

    NormalizedGaussianSampler from(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < splits; i++) {
            random = random.split();
        }
        return ZigguratSampler.NormalizedGaussian.of(random::nextLong);
    }
}
