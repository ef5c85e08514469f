package org.freshet.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.message.Progress;

/** Draws regions whose stations keep their real years, share one distribution and are equally correlated. */
final class RegionSampler {
    /** A normal deviate passes this once in 10¹¹ draws. */
    private static final int REACH = 7;

    private static final int KNOTS_PER_UNIT = 64;
    private static final int BINS_PER_YEAR = 4;

    private final double[] floodAtKnot = new double[2 * REACH * KNOTS_PER_UNIT + 2];
    private final NormalizedGaussianSampler normal;
    private final double sharedPart;
    private final double ownPart;
    private final int[][] years;
    private final double[] weather;
    private final double[] deviates;
    private final int[] binStarts;
    private final double[][] floods;

    RegionSampler(Pool pool, Distribution parent, double correlation, NormalizedGaussianSampler normal) {
        this.normal = normal;
        sharedPart = Math.sqrt(correlation);
        ownPart = Math.sqrt(1 - correlation);
        years = IntStream.range(0, pool.size()).mapToObj(pool::years).toArray(int[][]::new);
        // The order in which a record was typed must not change the draws.
        Arrays.stream(years).forEach(Arrays::sort);
        weather = new double[pool.yearCount()];
        deviates = new double[pool.yearCount()];
        binStarts = new int[BINS_PER_YEAR * pool.yearCount() + 1];
        floods = Arrays.stream(years).map(each -> new double[each.length]).toArray(double[][]::new);
        // Tabulated, since a band takes millions of quantiles.
        Arrays.setAll(
                floodAtKnot,
                knot -> parent.upperQuantile(Normal.STANDARD.survival((double) knot / KNOTS_PER_UNIT - REACH)));
    }

    /** Each station's floods in rising order. The next call overwrites them. */
    double[][] next() {
        Progress.stopIfCancelled();
        for (int year = 0; year < weather.length; year++) {
            weather[year] = sharedPart * normal.sample();
        }
        for (int station = 0; station < floods.length; station++) {
            double[] record = floods[station];
            for (int i = 0; i < record.length; i++) {
                deviates[i] = weather[years[station][i]] + ownPart * normal.sample();
            }
            sortDeviatesInto(record);
            for (int i = 0; i < record.length; i++) {
                record[i] = flood(record[i]);
            }
        }
        return floods;
    }

    /** A general sort would be the slowest step. Dealt into bins, normal deviates are already nearly in order. */
    private void sortDeviatesInto(double[] sorted) {
        int n = sorted.length;
        int bins = BINS_PER_YEAR * n;
        Arrays.fill(binStarts, 0, bins + 1, 0);
        for (int i = 0; i < n; i++) {
            binStarts[bin(deviates[i], bins) + 1]++;
        }
        for (int bin = 1; bin < bins; bin++) {
            binStarts[bin] += binStarts[bin - 1];
        }
        for (int i = 0; i < n; i++) {
            sorted[binStarts[bin(deviates[i], bins)]++] = deviates[i];
        }
        for (int i = 1; i < n; i++) {
            double deviate = sorted[i];
            int place = i;
            for (; place > 0 && sorted[place - 1] > deviate; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = deviate;
        }
    }

    /** The bins are equal steps from −2.5 to 2.5, and the end ones take the tails. */
    private static int bin(double deviate, int bins) {
        return Math.max(0, Math.min(bins - 1, (int) ((0.2 * deviate + 0.5) * bins)));
    }

    private double flood(double deviate) {
        double place = (Math.max(-REACH, Math.min(REACH, deviate)) + REACH) * KNOTS_PER_UNIT;
        int knot = (int) place;
        return floodAtKnot[knot] + (place - knot) * (floodAtKnot[knot + 1] - floodAtKnot[knot]);
    }
}
