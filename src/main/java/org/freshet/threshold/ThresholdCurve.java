package org.freshet.threshold;

import org.freshet.distribution.GeneralisedPareto;

/**
 * The frequency curve of floods that pass a threshold at random times.
 *
 * @param peaks the distribution of one flood's peak, whose location is the threshold
 * @param rate floods a year
 */
public record ThresholdCurve(GeneralisedPareto peaks, double rate) {
    public double threshold() {
        return peaks.location();
    }

    /** The flow that is passed this often; NaN if that is below the threshold, where the curve says nothing. */
    public double flow(Recurrence recurrence) {
        // The margin lets the threshold's own interval, 1/rate, through whichever way it was rounded.
        return rate * recurrence.years() < 1 - 1e-12 ? Double.NaN : Math.max(threshold(), extended(recurrence));
    }

    /** How often this flow is passed: NaN years below the threshold, and infinite above an upper bound. */
    public Recurrence recurrence(double flow) {
        return new Recurrence(flow < threshold() ? Double.NaN : 1 / (rate * peaks.survival(flow)));
    }

    /** The same formula as {@link #flow}, carried on below the threshold. */
    double extended(Recurrence recurrence) {
        return peaks.upperQuantile(1 / (rate * recurrence.years()));
    }
}
