package org.freshet.estimate;

import org.freshet.distribution.Distribution;
import org.freshet.distribution.Mirrored;
import org.freshet.series.Extreme;

/** Distributions of maxima describe low flows through −x. */
final class Orientation {
    private Orientation() {}

    /** Turns a flow into the value that is fitted, and back. */
    static double sign(Extreme extreme) {
        return extreme == Extreme.FLOOD ? 1 : -1;
    }

    static double[] asMaxima(double[] sorted, Extreme extreme) {
        return extreme == Extreme.FLOOD ? sorted : Samples.map(sorted, x -> -x);
    }

    static Distribution ofFlows(Distribution maxima, Extreme extreme) {
        return extreme == Extreme.FLOOD ? maxima : new Mirrored(maxima);
    }
}
