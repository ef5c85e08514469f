package org.freshet.estimate;

/** A family of distributions and the way to fit it. */
public record Method(Family family, Estimator estimator, SkewChoice skew, BoundChoice bound) {
    public static Method of(Family family, Estimator estimator) {
        return new Method(family, estimator, SkewChoice.STATION, BoundChoice.USUAL);
    }

    /** The family with its usual estimator. */
    public static Method of(Family family) {
        return of(family, family.estimators().get(0));
    }
}
