package org.freshet.mixed;

import java.util.stream.IntStream;

/** Undoes rounding, whose runs of equal floods would pass for a flat limb. */
final class Ties {
    private Ties() {}

    /**
     * The sorted floods with each run of equal ones spread evenly over its rounding interval. That is read from the
     * gaps to its neighbours, not from its digits, so that it survives a change of unit.
     */
    static double[] spread(double[] sorted) {
        int n = sorted.length;
        int[] starts = IntStream.rangeClosed(0, n)
                .filter(i -> i == 0 || i == n || sorted[i] > sorted[i - 1])
                .toArray();
        // A tie beside a wide gap must not spread into it: no interval is wider than some tie shows on both sides.
        double coarsest = 0;
        for (int run = 0; run + 1 < starts.length; run++) {
            if (starts[run + 1] - starts[run] > 1) {
                coarsest = Math.max(coarsest, Math.min(gap(sorted, starts[run]), gap(sorted, starts[run + 1])));
            }
        }
        double[] spread = sorted.clone();
        for (int run = 0; run + 1 < starts.length; run++) {
            int count = starts[run + 1] - starts[run];
            double below = Math.min(coarsest, gap(sorted, starts[run])) / 2;
            double above = Math.min(coarsest, gap(sorted, starts[run + 1])) / 2;
            for (int i = 0; count > 1 && i < count; i++) {
                spread[starts[run] + i] += (below + above) * (i + 0.5) / count - below;
            }
        }
        return spread;
    }

    private static double gap(double[] sorted, int upper) {
        return upper == 0 || upper == sorted.length ? Double.POSITIVE_INFINITY : sorted[upper] - sorted[upper - 1];
    }
}
