package org.freshet.estimate;

import org.freshet.message.Remedy;
import org.freshet.message.Setting;

/** The ways out of a bound that does not suit the record. */
final class BoundRemedies {
    static final Remedy SET = new Remedy("Set the bound", Setting.BOUND);
    static final Remedy ZERO = new Remedy("Fix the bound at zero", Setting.BOUND, "0");
    static final Remedy ESTIMATE = new Remedy("Estimate the bound", Setting.BOUND, "fit");

    /** For levels, whose zero means nothing. */
    static final Remedy UNBOUNDED = new Remedy("Fit the normal distribution", Setting.DISTRIBUTION, "normal");

    private BoundRemedies() {}
}
