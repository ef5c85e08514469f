package org.freshet.analysis;

import org.freshet.drought.RunModel;
import org.freshet.message.Refusal;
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

    /** The least share of dry years, and of wet ones, with which a simulation says anything. */
    static final double SMALLEST_SHARE = 0.001;

    private static final double LARGEST_SKEW = 10;
    private static final int FEWEST_SAMPLES = 100;
    private static final int MOST_SAMPLES = 5_000_000;

    public RunSettings {
        if (!(q >= SMALLEST_SHARE && q <= 1 - SMALLEST_SHARE)) {
            throw new Refusal("q is the share of years below the threshold. Give one from 0.001 to 0.999.");
        }
        if (threshold != null && !Double.isFinite(threshold)) {
            throw new Refusal("The threshold must be a number, in the record's unit.");
        }
        if (rho != null && !(Math.abs(rho) <= RunModel.LARGEST_RHO)) {
            throw new Refusal("The lag-one correlation ρ must be from -0.99 to 0.99.");
        }
        if (skew != null && !(Math.abs(skew) <= LARGEST_SKEW)) {
            throw new Refusal("The skew must be from -10 to 10.");
        }
        if (samples < FEWEST_SAMPLES || samples > MOST_SAMPLES) {
            throw new Refusal("The number of simulated records must be from 100 to 5,000,000.");
        }
    }

    /** Sets the threshold by its share of the years, in place of any demand. */
    public RunSettings withQ(double q) {
        return new RunSettings(q, null, rho, skew, samples);
    }

    public RunSettings withThreshold(@Nullable Double threshold) {
        return new RunSettings(q, threshold, rho, skew, samples);
    }

    public RunSettings withRho(@Nullable Double rho) {
        return new RunSettings(q, threshold, rho, skew, samples);
    }

    public RunSettings withSkew(@Nullable Double skew) {
        return new RunSettings(q, threshold, rho, skew, samples);
    }

    public RunSettings withSamples(int samples) {
        return new RunSettings(q, threshold, rho, skew, samples);
    }
}
