package org.freshet.bayes;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.distribution.PearsonIII;

/** Pearson III with a skew from −2 to 2, and at zero skew the normal. */
final class PearsonForm implements Parameterisation {
    private static final double SLIGHT_SKEW = 1e-3;
    private static final double SKEW_STEP = 0.05;

    /** The tabulated skews on each side of zero: those up to 2, and two more for the cubic. */
    private static final int SKEWS = 42;

    @Override
    public double logDensities(double[] values, Draw draw) {
        double skew = draw.shape();
        double sum = 0;
        if (Math.abs(skew) < SLIGHT_SKEW) {
            for (double value : values) {
                double z = draw.standardise(value);
                sum -= z * z / 2;
            }
            return sum;
        }
        double alpha = 4 / (skew * skew);
        for (double value : values) {
            double t = skew * draw.standardise(value) / 2;
            if (t <= -1) {
                return Double.NEGATIVE_INFINITY;
            }
            sum += (alpha - 1) * Math.log(1 + t) - alpha * t;
        }
        return sum - values.length * stirlingRemainder(alpha);
    }

    @Override
    public double tail(double value, Draw draw, boolean upper) {
        double z = draw.standardise(value);
        double deviate = draw.shape() == 0 ? z : PearsonDeviates.of(z, draw.shape());
        return Normal.STANDARD.survival(upper ? deviate : -deviate);
    }

    /** Inverting a gamma for each draw would take a hundred times as long as this table of frequency factors. */
    @Override
    public ToDoubleFunction<Draw> factor(double chance, boolean upper) {
        if (chance == 0 || chance == 1) {
            return draw -> exactFactor(draw.shape(), chance, upper);
        }
        double[] factors = new double[2 * SKEWS + 1];
        Arrays.fill(factors, Double.NaN);
        return draw -> {
            double position = draw.shape() / SKEW_STEP + SKEWS;
            int at = (int) position;
            for (int i = at - 1; i <= at + 2; i++) {
                if (Double.isNaN(factors[i])) {
                    factors[i] = exactFactor((i - SKEWS) * SKEW_STEP, chance, upper);
                }
            }
            double t = position - at;
            return t * (t - 1) * ((t + 1) * factors[at + 2] - (t - 2) * factors[at - 1]) / 6
                    + (t + 1) * (t - 2) * ((t - 1) * factors[at] - t * factors[at + 1]) / 2;
        };
    }

    @Override
    public Distribution distribution(Draw draw) {
        return draw.shape() == 0
                ? new Normal(draw.location(), draw.scale())
                : new PearsonIII(draw.location(), draw.scale(), draw.shape());
    }

    private static double exactFactor(double skew, double chance, boolean upper) {
        PearsonIII standard = PearsonIII.standard(skew);
        return upper ? standard.upperQuantile(chance) : standard.quantile(chance);
    }

    /** What Stirling's formula leaves of ln Γ(α). */
    private static double stirlingRemainder(double alpha) {
        return alpha > 20
                ? 1 / (12 * alpha) - 1 / (360 * alpha * alpha * alpha)
                : LogGamma.value(alpha) - (alpha - 0.5) * Math.log(alpha) + alpha - 0.5 * Math.log(2 * Math.PI);
    }
}
