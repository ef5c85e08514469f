package org.freshet.bulletin17c;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.distribution.PearsonIII;

/** The part of a Pearson III distribution that lies between two values: its probability and its moments. */
final class Slice {
    /** Below this, a probability has lost its digits to underflow. */
    private static final double LEAST_PROBABILITY = 1e-290;

    /** In standard deviations. The recurrence would cancel to noise over less, and the middle is good to 1e-9. */
    private static final double LEAST_WIDTH = 1e-4;

    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

    private final LogMoments whole;
    private final double probability;
    private final double[] standardMoments;

    /** The slice from {@code low} to {@code high}, either of which may be infinite, with moments up to an order. */
    Slice(LogMoments whole, double low, double high, int order) {
        this.whole = whole;
        double skew = whole.skew();
        double a = whole.standardise(low);
        double b = whole.standardise(high);
        PearsonIII standard = PearsonIII.standard(skew);
        probability = a > 0 ? standard.survival(a) - standard.survival(b) : standard.cdf(b) - standard.cdf(a);
        if (probability < LEAST_PROBABILITY) {
            // The fitted bound can pass an interval by. Its years then sit at the end nearer the mean.
            standardMoments = powers(Math.abs(a) < Math.abs(b) ? a : b, order);
        } else if (b - a < LEAST_WIDTH) {
            standardMoments = powers((a + b) / 2, order);
        } else {
            standardMoments = byParts(skew, a, b, probability, order);
        }
    }

    double probability() {
        return probability;
    }

    /** E[(x − centre)^power] within the slice. */
    double moment(int power, double centre) {
        double shift = whole.mean() - centre;
        double sd = whole.sd();
        double sum = 0;
        double coefficient = 1;
        for (int k = 0; k <= power; k++) {
            sum = sum * shift + coefficient * standardMoments[k];
            coefficient *= sd * (power - k) / (k + 1);
        }
        return sum;
    }

    private static double[] powers(double z, int order) {
        double[] powers = new double[order + 1];
        Arrays.setAll(powers, k -> Math.pow(z, k));
        return powers;
    }

    /** Integrates by parts, which, unlike differences of incomplete gamma functions, keeps its digits at zero skew. */
    private static double[] byParts(double skew, double a, double b, double probability, int order) {
        double[] moments = new double[order + 1];
        moments[0] = 1;
        double atLow = edge(skew, a) / probability;
        double atHigh = edge(skew, b) / probability;
        for (int k = 0; k < order; k++) {
            moments[k + 1] = atLow - atHigh + (k == 0 ? 0 : k * (moments[k - 1] + skew / 2 * moments[k]));
            atLow = atLow == 0 ? 0 : atLow * a;
            atHigh = atHigh == 0 ? 0 : atHigh * b;
        }
        return moments;
    }

    /** (1 + γz/2) times the density of z: the function whose derivative is −z times the density. */
    private static double edge(double skew, double z) {
        double v = skew * z / 2;
        if (Double.isInfinite(z) || v <= -1) {
            return 0;
        }
        double shape = 4 / (skew * skew);
        double exponent = Math.abs(v) < 0.001
                ? -z * z * (1.0 / 2 - v * (1.0 / 3 - v * (1.0 / 4 - v / 5)))
                : shape * (Math.log1p(v) - v);
        return Math.exp(exponent - stirlingError(shape) - LOG_ROOT_TWO_PI);
    }

    private static double stirlingError(double shape) {
        if (shape > 20) {
            double square = 1 / (shape * shape);
            return (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680))) / shape;
        }
        return LogGamma.value(shape) - (shape - 0.5) * Math.log(shape) + shape - LOG_ROOT_TWO_PI;
    }
}
