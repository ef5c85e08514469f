package org.freshet.distribution;

/**
 * Hosking's transform z = (1 − exp(−k·y))/k, which gives a shape k to a variate y that has none. A positive k bounds z
 * above at 1/k, and a negative one bounds it below.
 */
final class Bend {
    private Bend() {}

    static double apply(double variate, double shape) {
        return shape == 0 ? variate : -Math.expm1(-shape * variate) / shape;
    }

    /** The variate y, which is infinite at and beyond the bound. */
    static double undo(double z, double shape) {
        return shape == 0 ? z : -Math.log1p(Math.max(-1, -shape * z)) / shape;
    }
}
