package org.freshet.estimate;

import java.util.function.DoubleUnaryOperator;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Mirrored;
import org.freshet.series.Extreme;

/**
 * A rising function of flow, and its inverse, on which a family is a standard distribution moved and stretched.
 *
 * @param sign −1 where the standard distribution is that of the negated values, otherwise 1
 */
public record Axis(DoubleUnaryOperator fromFlow, DoubleUnaryOperator toFlow, double sign) {
    static final Axis FLOW = above(0);
    static final Axis LOG10 = new Axis(Math::log10, log -> Math.pow(10, log), 1);

    static Axis above(double bound) {
        return new Axis(x -> x - bound, v -> v + bound, 1);
    }

    static Axis logAbove(double bound) {
        return new Axis(x -> Math.log(x - bound), v -> bound + Math.exp(v), 1);
    }

    static Axis logBelow(double bound) {
        return new Axis(x -> -Math.log(bound - x), v -> bound - Math.exp(-v), 1);
    }

    /** Distributions of maxima describe low flows through −x. */
    static Axis ofMaxima(Extreme extreme) {
        return extreme == Extreme.FLOOD ? FLOW : FLOW.mirrored();
    }

    Axis mirrored() {
        return new Axis(fromFlow, toFlow, -sign);
    }

    /** Sorted flows as the standard distribution describes them, again in rising order. */
    public double[] sample(double[] sorted) {
        double[] sample = new double[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            sample[sign > 0 ? i : sorted.length - 1 - i] = sign * fromFlow.applyAsDouble(sorted[i]);
        }
        return sample;
    }

    /** Undoes the sign for a distribution that was fitted to a {@link #sample}. */
    Distribution unmirrored(Distribution fitted) {
        return sign > 0 ? fitted : new Mirrored(fitted);
    }
}
