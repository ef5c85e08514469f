package org.freshet.threshold;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The largest reading of each run of exceedances. A run ends when the next exceedance is more than the separation away.
 *
 * @param separation in seconds
 */
record RunPeaks(GaugedFlows record, long separation) implements PeakFinder {
    @Override
    public int[] above(double threshold) {
        IntStream.Builder peaks = IntStream.builder();
        int peak = -1;
        int previous = -1;
        for (int i = 0; i < record.size(); i++) {
            if (record.flow(i) > threshold) {
                if (peak >= 0 && record.secondsBetween(previous, i) > separation) {
                    peaks.add(peak);
                    peak = -1;
                }
                if (peak < 0 || record.flow(i) > record.flow(peak)) {
                    peak = i;
                }
                previous = i;
            }
        }
        return (peak < 0 ? peaks : peaks.add(peak)).build().toArray();
    }

    @Override
    public double thresholdFor(int floods) {
        return descend(floods).level();
    }

    @Override
    public int mostFloods() {
        return descend(Integer.MAX_VALUE).mostRuns() - 1;
    }

    private record Descent(double level, int mostRuns) {}

    /**
     * Lowers the level until the readings at or above it form more runs than this. Runs merge as it falls, so it cannot
     * be bisected. But a reading starts a run at just those levels that it reaches and none shortly before it does, so
     * two sorted lists give the count at every level.
     */
    private Descent descend(int floods) {
        double[] before = highestShortlyBefore();
        int[] rises = IntStream.range(0, before.length)
                .filter(i -> record.flow(i) > before[i])
                .toArray();
        double[] starts =
                Arrays.stream(rises).mapToDouble(record::flow).sorted().toArray();
        double[] merges =
                Arrays.stream(rises).mapToDouble(i -> before[i]).sorted().toArray();
        int most = 0;
        int merge = merges.length - 1;
        for (int start = starts.length - 1; start >= 0; start--) {
            while (merge >= 0 && merges[merge] >= starts[start]) {
                merge--;
            }
            most = Math.max(most, merge - start + 1);
            if (most > floods) {
                return new Descent(starts[start], most);
            }
        }
        return new Descent(Double.NaN, most);
    }

    /** For each reading, the highest within the separation before it. The queue holds those that may yet be. */
    private double[] highestShortlyBefore() {
        double[] highest = new double[record.size()];
        int[] queue = new int[record.size()];
        int head = 0;
        int tail = 0;
        for (int i = 0; i < highest.length; i++) {
            while (head < tail && record.secondsBetween(queue[head], i) > separation) {
                head++;
            }
            highest[i] = head < tail ? record.flow(queue[head]) : Double.NEGATIVE_INFINITY;
            while (head < tail && record.flow(queue[tail - 1]) <= record.flow(i)) {
                tail--;
            }
            queue[tail++] = i;
        }
        return highest;
    }
}
