package org.freshet.threshold;

/**
 * How often a flow is passed. The average recurrence interval counts every flood, so it can be under a year; the
 * return period counts only years, and is always longer. Langbein's formula joins them.
 *
 * @param years the average recurrence interval
 */
public record Recurrence(double years) {
    public static Recurrence ofProbability(double annualProbability) {
        return new Recurrence(-1 / Math.log1p(-annualProbability));
    }

    public static Recurrence ofReturnPeriod(double returnPeriod) {
        return ofProbability(1 / returnPeriod);
    }

    /** The chance of at least one such flood in a year. */
    public double probability() {
        return -Math.expm1(-1 / years);
    }

    public double returnPeriod() {
        return 1 / probability();
    }
}
