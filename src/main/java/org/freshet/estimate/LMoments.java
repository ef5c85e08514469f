package org.freshet.estimate;

import java.util.Arrays;

/**
 * The unbiased sample L-moments (Hosking 1990) of at least four values.
 *
 * @param scale λ₂
 * @param skew τ₃ = λ₃/λ₂
 * @param kurtosis τ₄ = λ₄/λ₂
 */
public record LMoments(double mean, double scale, double skew, double kurtosis) {
    public static LMoments of(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return ofSorted(sorted);
    }

    /** For values that are already in rising order. */
    public static LMoments ofSorted(double[] sorted) {
        double n = sorted.length;
        // Measured from the middle, so that a large mean costs no digits.
        double origin = sorted[sorted.length / 2];
        double b0 = 0;
        double b1 = 0;
        double b2 = 0;
        double b3 = 0;
        for (int i = 0; i < sorted.length; i++) {
            double term = sorted[i] - origin;
            b0 += term;
            term *= i;
            b1 += term;
            term *= i - 1;
            b2 += term;
            b3 += term * (i - 2);
        }
        b0 /= n;
        b1 /= n * (n - 1);
        b2 /= n * (n - 1) * (n - 2);
        b3 /= n * (n - 1) * (n - 2) * (n - 3);
        double scale = 2 * b1 - b0;
        return new LMoments(
                origin + b0, scale, (6 * b2 - 6 * b1 + b0) / scale, (20 * b3 - 30 * b2 + 12 * b1 - b0) / scale);
    }
}
