package org.freshet.bayes;

import org.freshet.estimate.Band;
import org.freshet.message.Refusal;

/** Weighted percentiles without a full sort. Each call reorders the values, which speeds the next; not for sharing. */
final class WeightedValues {
    private final double[] values;
    private final double[] weights;

    /** Takes over the values, and copies the weights, which add up to 1. */
    WeightedValues(double[] values, double[] weights) {
        this.values = values;
        this.weights = weights.clone();
    }

    /** The least value with this share of the weight at or below it, by Hoare's selection. */
    double percentile(double share) {
        int left = 0;
        int right = values.length - 1;
        double wanted = share;
        while (left < right) {
            double pivot = values[(left + right) >>> 1];
            double below = 0;
            int i = left - 1;
            int j = right + 1;
            while (true) {
                while (values[++i] < pivot) {
                    below += weights[i];
                }
                do {
                    j--;
                } while (values[j] > pivot);
                if (i >= j) {
                    below += i == j ? weights[i] : 0;
                    break;
                }
                swap(values, i, j);
                swap(weights, i, j);
                below += weights[i];
            }
            if (wanted <= below) {
                right = j;
            } else {
                wanted -= below;
                left = j + 1;
            }
        }
        return values[left];
    }

    /** The central interval that holds this share of the weight. */
    Band.Limits limits(double confidence) {
        requireLevel(confidence);
        return new Band.Limits(percentile((1 - confidence) / 2), percentile((1 + confidence) / 2));
    }

    static void requireLevel(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new Refusal("The confidence level must lie between 0 and 1, such as 0.90.");
        }
    }

    private static void swap(double[] array, int i, int j) {
        double kept = array[i];
        array[i] = array[j];
        array[j] = kept;
    }
}
