package org.freshet.screening;

/** Counts pairs that are out of order by merge sort, so that a long record costs n log n rather than n². */
final class Inversions {
    private Inversions() {}

    /** The number of pairs in which the earlier value is strictly the larger. */
    static long count(double[] values) {
        return sort(values.clone(), new double[values.length], 0, values.length);
    }

    private static long sort(double[] values, double[] spare, int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        int middle = (from + to) >>> 1;
        long count = sort(values, spare, from, middle) + sort(values, spare, middle, to);
        System.arraycopy(values, from, spare, from, middle - from);
        int right = middle;
        for (int left = from, next = from; left < middle; next++) {
            if (right < to && values[right] < spare[left]) {
                count += middle - left;
                values[next] = values[right++];
            } else {
                values[next] = spare[left++];
            }
        }
        return count;
    }
}
