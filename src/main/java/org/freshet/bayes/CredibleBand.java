package org.freshet.bayes;

import java.util.function.DoubleFunction;
import org.freshet.estimate.Band;

/** The central limits of a set of curves at each probability. */
record CredibleBand(String method, double confidence, DoubleFunction<Band.Limits> at) implements Band {
    CredibleBand {
        WeightedValues.requireLevel(confidence);
    }

    @Override
    public Band.Limits limits(double probability) {
        return at.apply(probability);
    }
}
