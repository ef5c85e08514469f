package org.freshet.analysis;

import org.jspecify.annotations.Nullable;

/**
 * What the user has chosen about multi-year droughts.
 *
 * @param q the share of years below the threshold, unless {@code threshold} is given
 * @param threshold the demand, in the record's unit
 * @param rho a regional lag-one correlation to use instead of the record's
 * @param skew a regional skew to use instead of the record's
 * @param samples how many records to simulate
 */
public record RunSettings(
        double q,
        @Nullable Double threshold,
        @Nullable Double rho,
        @Nullable Double skew,
        int samples) {
    public static final RunSettings USUAL = new RunSettings(0.5, null, null, null, 100_000);
}
