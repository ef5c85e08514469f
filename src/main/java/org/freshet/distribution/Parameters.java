package org.freshet.distribution;

import org.freshet.message.Numbers;
import org.freshet.message.Refusal;

/** The range checks of the distributions' parameters. None lets NaN through. */
final class Parameters {
    private Parameters() {}

    static void requireFinite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new Refusal("The " + name + " of a distribution must be a finite number.");
        }
    }

    static void requirePositive(String name, double value) {
        requireFinite(name, value);
        if (value <= 0) {
            throw new Refusal(
                    "The " + name + " of a distribution must be above zero, not " + Numbers.flow(value) + ".");
        }
    }
}
