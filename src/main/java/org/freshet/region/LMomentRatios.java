package org.freshet.region;

import java.util.List;
import org.freshet.estimate.LMoments;

/**
 * The shape of a record, or of a region, free of its size.
 *
 * @param cv L-CV, t = l₂/l₁
 * @param skew t₃
 * @param kurtosis t₄
 */
public record LMomentRatios(double cv, double skew, double kurtosis) {
    static LMomentRatios ofSorted(double[] floods) {
        LMoments moments = LMoments.ofSorted(floods);
        // A short record drawn from a curve that crowds its bound can be constant.
        return moments.scale() == 0
                ? new LMomentRatios(0, 0, 0)
                : new LMomentRatios(moments.scale() / moments.mean(), moments.skew(), moments.kurtosis());
    }

    /** With weights that add up to 1. */
    static LMomentRatios average(List<LMomentRatios> stations, double[] weights) {
        double cv = 0;
        double skew = 0;
        double kurtosis = 0;
        for (int i = 0; i < weights.length; i++) {
            cv += weights[i] * stations.get(i).cv;
            skew += weights[i] * stations.get(i).skew;
            kurtosis += weights[i] * stations.get(i).kurtosis;
        }
        return new LMomentRatios(cv, skew, kurtosis);
    }

    LMomentRatios minus(LMomentRatios other) {
        return new LMomentRatios(cv - other.cv, skew - other.skew, kurtosis - other.kurtosis);
    }
}
