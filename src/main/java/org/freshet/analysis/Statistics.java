package org.freshet.analysis;

import java.util.Arrays;
import org.freshet.estimate.Moments;

/** The moments of the systematic record and of its base-10 logs, which leave out flows that are not positive. */
public record Statistics(int n, double mean, double sd, double skew, double logMean, double logSd, double logSkew) {
    static Statistics of(double[] values) {
        Moments flows = Moments.of(values);
        Moments logs = Moments.of(Arrays.stream(values)
                .filter(value -> value > 0)
                .map(Math::log10)
                .toArray());
        return new Statistics(
                values.length, flows.mean(), flows.sd(), flows.skew(), logs.mean(), logs.sd(), logs.skew());
    }
}
