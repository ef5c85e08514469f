package org.freshet.band;

import java.util.List;
import org.freshet.estimate.Band;
import org.freshet.message.Warning;

/** A band that is widened wherever a second one of the same level reaches further. */
record WiderBand(Band first, Band second) implements Band {
    @Override
    public String method() {
        return first.method();
    }

    @Override
    public double confidence() {
        return first.confidence();
    }

    @Override
    public List<Warning> warnings() {
        return first.warnings();
    }

    @Override
    public Limits limits(double probability) {
        Limits one = first.limits(probability);
        Limits other = second.limits(probability);
        return new Limits(Math.min(one.lower(), other.lower()), Math.max(one.upper(), other.upper()));
    }
}
