package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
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

    /** Fits values that are in rising order, not constant and within the family's range. */
    Estimate fit(double[] sorted, Method method, Extreme extreme);

    /** How its calibrated band is found. */
    Pivot pivot(Method method, Extreme extreme);

    /** Whether it has no values below zero. */
    default boolean positive() {
        return false;
    }

    /** Whether this estimator works on the logs of the flows, so that zeros must be set aside. */
    default boolean takesLogs(Estimator estimator) {
        return false;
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
