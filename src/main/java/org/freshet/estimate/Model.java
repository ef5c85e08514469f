package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.message.Named;
import org.freshet.series.Extreme;

/** All that is particular to one family of distributions. {@link Family} lists them. */
interface Model {
    /** Those that apply, the usual one first. */
    List<Estimator> estimators();

    /** The names of the parameters that {@link #distribution} takes. */
    List<String> parameters();

    /** The distribution function in plain text. */
    String formula();

    /** The distribution of flows with these parameters. */
    Distribution distribution(double[] parameters, Extreme extreme);

    /** The band that it has by simulation. */
    default Named simulatedBand() {
        return BandKind.CALIBRATED;
    }

    default boolean suits(Extreme extreme) {
        return true;
    }

    default boolean takesSkew() {
        return false;
    }

    default boolean takesBound() {
        return false;
    }

    default boolean hasClassicBand(Estimator estimator) {
        return false;
    }
}
