package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.Band;
import org.freshet.message.Warning;

/** A band of floods, which like the floods themselves stops at zero. */
record AboveZeroBand(Band whole) implements Band {
    @Override
    public String method() {
        return whole.method();
    }

    @Override
    public double confidence() {
        return whole.confidence();
    }

    @Override
    public Band.Limits limits(double probability) {
        Band.Limits limits = whole.limits(probability);
        return new Band.Limits(Math.max(0, limits.lower()), Math.max(0, limits.upper()));
    }

    @Override
    public List<Warning> warnings() {
        return whole.warnings();
    }
}
