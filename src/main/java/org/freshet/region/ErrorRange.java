package org.freshet.region;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** The ends of the central part of simulated errors, each an estimate less the truth. */
record ErrorRange(double low, double high) {
    /** The percentile p of M errors is at rank p·(M + 1). */
    static ErrorRange of(double[] errors, double confidence) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_6);
        percentile.setData(errors);
        return new ErrorRange(percentile.evaluate(50 * (1 - confidence)), percentile.evaluate(50 * (1 + confidence)));
    }
}
