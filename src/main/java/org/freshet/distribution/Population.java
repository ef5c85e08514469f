package org.freshet.distribution;

/**
 * One population of floods below an upper bound: F = exp(−((bound − x) / scale)^shape).
 *
 * <p>The power, −ln F, is its load. Loads add when distributions multiply.
 */
public record Population(double bound, double shape, double scale) {

    /** The flood with this chance of being exceeded by this population alone. */
    public double flow(double probability) {
        return bound - scale * Math.pow(-Math.log1p(-probability), 1 / shape);
    }

    double load(double flow) {
        return Math.pow(Math.max(0, bound - flow) / scale, shape);
    }
}
