package org.freshet.band;

/** Order statistics without a full sort, since a plot asks for hundreds of them. */
final class Percentiles {
    private Percentiles() {}

    /** The value of this rank, from 0, by Hoare's selection. It reorders the values. */
    static double select(double[] values, int rank) {
        int left = 0;
        int right = values.length - 1;
        while (left < right) {
            double pivot = values[rank];
            int i = left;
            int j = right;
            while (i <= j) {
                while (values[i] < pivot) {
                    i++;
                }
                while (pivot < values[j]) {
                    j--;
                }
                if (i <= j) {
                    double swapped = values[i];
                    values[i++] = values[j];
                    values[j--] = swapped;
                }
            }
            left = j < rank ? i : left;
            right = rank < i ? j : right;
        }
        return values[rank];
    }
}
