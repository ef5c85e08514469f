package org.freshet.region;

import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;

/**
 * The band of a pooled curve. Its limits are NaN for return periods under 2 years and over a million.
 *
 * @param known the limits at each of {@link #PERIODS}
 */
record PooledBand(String method, double confidence, Distribution curve, List<Band.Limits> known) implements Band {
    /** Always the same, so that the limits of one flood do not depend on which others were asked for. */
    static final List<Double> PERIODS = DoubleStream.of(
                    2, 2.5, 3.5, 5, 7, 10, 15, 20, 25, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 2e4, 5e4, 1e5, 3e5, 1e6)
            .boxed()
            .toList();

    static boolean reaches(double probability) {
        return probability <= 1 / PERIODS.get(0) && probability >= 1 / PERIODS.get(PERIODS.size() - 1);
    }

    @Override
    public Band.Limits limits(double probability) {
        if (!reaches(probability)) {
            return new Band.Limits(Double.NaN, Double.NaN);
        }
        int next = 1;
        while (1 / PERIODS.get(next) > probability) {
            next++;
        }
        // Between two known floods the limits move in step with the curve, and so rise and stay on either side of it.
        double from = curve.upperQuantile(1 / PERIODS.get(next - 1));
        double to = curve.upperQuantile(1 / PERIODS.get(next));
        double share = to > from ? (curve.upperQuantile(probability) - from) / (to - from) : 1;
        Band.Limits before = known.get(next - 1);
        Band.Limits after = known.get(next);
        return new Band.Limits(
                before.lower() + share * (after.lower() - before.lower()),
                before.upper() + share * (after.upper() - before.upper()));
    }
}
