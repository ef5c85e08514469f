package org.freshet.bayes;

import java.util.stream.IntStream;
import org.freshet.distribution.Gamma;
import org.freshet.distribution.Normal;

/**
 * The normal deviate that is as rare as a Pearson III value, without an incomplete gamma function. With t = skew·z/2,
 * the signed root of 2·(t − ln(1 + t))·4/skew² is already close to it. What remains is so smooth that a small table
 * holds it, and gives probabilities down to 10⁻¹² to about four digits.
 */
final class PearsonDeviates {
    private static final double SKEW_STEP = 0.04;
    private static final int SKEWS = 51;
    private static final double ROOT_STEP = 0.25;
    private static final int ROOTS = 36;

    /** By skew from zero upward, then by root from −9 to 9. */
    private static final double[][] REMAINDERS = IntStream.rangeClosed(0, SKEWS)
            .mapToObj(row -> remainders(row * SKEW_STEP))
            .toArray(double[][]::new);

    private PearsonDeviates() {}

    /** For a standardised value, and a skew from −2 to 2. It is infinite at and beyond the bound. */
    static double of(double z, double skew) {
        if (skew < 0) {
            return -of(-z, -skew);
        }
        double t = skew * z / 2;
        if (t <= -1 || Double.isInfinite(z)) {
            return z * Double.POSITIVE_INFINITY;
        }
        double root = z * Math.sqrt(Math.abs(t) < 1e-4 ? 1 - 2 * t / 3 : 2 * (t - Math.log(1 + t)) / t / t);
        double across = Math.max(0, Math.min(2 * ROOTS - 1e-9, root / ROOT_STEP + ROOTS));
        double down = skew / SKEW_STEP;
        double first = between(REMAINDERS[(int) down], across);
        return root + first + (down - (int) down) * (between(REMAINDERS[(int) down + 1], across) - first);
    }

    private static double between(double[] row, double position) {
        int at = (int) position;
        return row[at] + (position - at) * (row[at + 1] - row[at]);
    }

    private static double[] remainders(double skew) {
        double[] row = new double[2 * ROOTS + 1];
        for (int i = 0; i < row.length && skew > 0; i++) {
            double root = (i - ROOTS) * ROOT_STEP;
            Gamma gamma = new Gamma(4 / (skew * skew), skew * skew / 4);
            double ratio = ratioToMean(root * skew / 2);
            double deviate = root < 0
                    ? Normal.STANDARD.quantile(gamma.cdf(ratio))
                    : Normal.STANDARD.upperQuantile(gamma.survival(ratio));
            row[i] = deviate - root;
        }
        return row;
    }

    /** The 1 + t at which t − ln(1 + t) = η²/2, on the side of η's sign, by Newton's method on its log. */
    private static double ratioToMean(double eta) {
        double log = eta > 0 ? Math.log(1 + eta + eta * eta / 2) : eta - eta * eta / 2;
        for (int i = 0; i < 8 && eta != 0; i++) {
            double t = Math.exp(log) - 1;
            log -= (t - log - eta * eta / 2) / t;
        }
        return Math.exp(log);
    }
}
