package org.freshet.estimate;

import org.freshet.series.Extreme;

/** A family that is fitted here, from the gauged values alone, and has a calibrated band. */
interface SampleModel extends Model {
    /** Fits values that are in rising order, not constant and within the family's range. */
    Estimate fit(double[] sorted, Method method, Extreme extreme);

    /** The same for values that may be negative, such as levels. */
    default Estimate fitSigned(double[] sorted, Method method, Extreme extreme) {
        return fit(sorted, method, extreme);
    }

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

    /** The model of a method for which {@link Fits#covers} holds. */
    static SampleModel of(Method method) {
        if (!Fits.covers(method)) {
            throw new IllegalArgumentException(method.title() + " is fitted by its own package");
        }
        return (SampleModel) method.family().model();
    }
}
