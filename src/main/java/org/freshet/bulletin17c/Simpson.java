package org.freshet.bulletin17c;

import java.util.function.DoubleUnaryOperator;

/**
 * Adaptive Simpson quadrature of a probability, good to about 1e-6. The library's rules refine everywhere at once,
 * which is slow on the low-outlier integrand, since that has a jump.
 */
final class Simpson {
    private static final int PANELS = 8;
    private static final double TOLERANCE = 2e-6;
    private static final int MOST_HALVINGS = 20;

    private Simpson() {}

    static double integrate(DoubleUnaryOperator f, double from, double to) {
        double width = (to - from) / PANELS;
        double sum = 0;
        double left = f.applyAsDouble(from);
        for (int panel = 0; panel < PANELS; panel++) {
            double start = from + panel * width;
            double right = f.applyAsDouble(start + width);
            sum += refine(f, start, width, left, f.applyAsDouble(start + width / 2), right, 0);
            left = right;
        }
        return sum;
    }

    private static double refine(
            DoubleUnaryOperator f, double start, double width, double left, double middle, double right, int depth) {
        double first = f.applyAsDouble(start + width / 4);
        double third = f.applyAsDouble(start + 3 * width / 4);
        double coarse = width / 6 * (left + 4 * middle + right);
        double fine = width / 12 * (left + 4 * first + 2 * middle + 4 * third + right);
        if (Math.abs(fine - coarse) > TOLERANCE && depth < MOST_HALVINGS) {
            return refine(f, start, width / 2, left, first, middle, depth + 1)
                    + refine(f, start + width / 2, width / 2, middle, third, right, depth + 1);
        }
        return fine + (fine - coarse) / 15;
    }
}
