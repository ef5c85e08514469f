package org.freshet.band;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;

/** The independent streams of random numbers that one seed gives a band. */
enum Streams {
    SAMPLES(0),
    REGIONAL_SKEW(1),
    ZERO_SHARE(2);

    private final int splits;

    Streams(int splits) {
        this.splits = splits;
    }

    /** From the JDK's generator, because loading the library's catalogue of them would slow every command. */
    UniformRandomProvider random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int i = 0; i < splits; i++) {
            random = random.split();
        }
        return random::nextLong;
    }
}
