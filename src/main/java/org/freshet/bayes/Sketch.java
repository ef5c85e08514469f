package org.freshet.bayes;

import java.util.Arrays;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;

/**
 * A posterior's curves for drawing: exact at a few probabilities and smooth between, so that a point costs almost
 * nothing. Numbers for a table should come from the {@link Posterior} itself.
 */
public final class Sketch {
    /** Mostly the usual return periods, so that there the median and the band pass through the values of the table. */
    private static final double[] CHANCES = {
        0.999997, 0.9999, 0.998, 0.98, 0.9, 0.75, 0.5, 0.2, 0.1, 0.04, 0.02, 0.01, 0.005, 0.002, 0.001, 1e-4, 4e-6, 5e-8
    };

    private static final double[] DEVIATES =
            Arrays.stream(CHANCES).map(Normal.STANDARD::upperQuantile).toArray();

    private final SmoothCurve median;
    private final SmoothCurve predictive;
    private final Band band;

    Sketch(WeightedDraws draws, double confidence) {
        int count = DEVIATES.length;
        double[] medians = new double[count];
        double[] lowers = new double[count];
        double[] uppers = new double[count];
        double[] flows = new double[count];
        double[] expected = new double[count];
        for (int i = 0; i < count; i++) {
            WeightedValues floods = draws.floods(CHANCES[i]);
            medians[i] = floods.percentile(0.5);
            Band.Limits limits = floods.limits(confidence);
            lowers[i] = limits.lower();
            uppers[i] = limits.upper();
            // Any flow is on the predictive curve at its own expected probability, so none need be solved for. That
            // curve leans outward through the band as floods grow rarer, and these flows follow it.
            flows[i] = floods.percentile(Normal.STANDARD.cdf(0.6 * DEVIATES[i]));
            expected[i] = draws.expectedDeviate(flows[i], DEVIATES[i] > 0);
        }
        median = new SmoothCurve(DEVIATES, medians, new MedianCurve(draws)::upperQuantile);
        predictive = new SmoothCurve(expected, flows, draws::predictive);
        SmoothCurve lower = new SmoothCurve(
                DEVIATES, lowers, p -> draws.floods(p).limits(confidence).lower());
        SmoothCurve upper = new SmoothCurve(
                DEVIATES, uppers, p -> draws.floods(p).limits(confidence).upper());
        band = new CredibleBand(Posterior.CREDIBLE, confidence, p -> new Band.Limits(lower.flow(p), upper.flow(p)));
    }

    public double median(double exceedance) {
        return median.flow(exceedance);
    }

    public double predictive(double exceedance) {
        return predictive.flow(exceedance);
    }

    public Band band() {
        return band;
    }
}
