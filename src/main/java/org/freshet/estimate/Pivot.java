package org.freshet.estimate;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.freshet.distribution.Distribution;
import org.freshet.series.Extreme;

/**
 * A method as its confidence band sees it. On some axis, such as the log of the flow, the record is a standard
 * distribution moved and stretched, and a statistic measures its location, scale and shape.
 */
public record Pivot(Axis axis, Shapes shapes, Statistic statistic) {
    /**
     * A rising function of flow and its inverse.
     *
     * @param sign −1 where the standard distribution is that of the negated values, otherwise 1
     */
    public record Axis(DoubleUnaryOperator fromFlow, DoubleUnaryOperator toFlow, double sign) {
        static final Axis FLOW = above(0);

        static Axis above(double bound) {
            return new Axis(x -> x - bound, v -> v + bound, 1);
        }

        static Axis logAbove(double bound) {
            return new Axis(x -> Math.log(x - bound), v -> bound + Math.exp(v), 1);
        }

        static Axis logBelow(double bound) {
            return new Axis(x -> -Math.log(bound - x), v -> bound - Math.exp(-v), 1);
        }

        static Axis ofMaxima(Extreme extreme) {
            return extreme == Extreme.FLOOD ? FLOW : FLOW.mirrored();
        }

        Axis mirrored() {
            return new Axis(fromFlow, toFlow, -sign);
        }

        /** Sorted flows as the standard distribution describes them, again in rising order. */
        public double[] sample(double[] sorted) {
            return Samples.map(sorted, x -> sign * fromFlow.applyAsDouble(x));
        }
    }

    /**
     * A grid of shapes, ordered so that the shape statistic rises along it. It is close enough to interpolate in, and
     * wider than any river needs.
     *
     * @param shape that of each index from 0 to count − 1
     * @param standard the distribution of a shape, at any convenient location and scale
     */
    public record Shapes(int count, IntToDoubleFunction shape, DoubleFunction<Distribution> standard) {
        static Shapes only(Distribution standard) {
            return new Shapes(1, index -> 0, shape -> standard);
        }
    }

    /** What a statistic makes of a sample. */
    public record Summary(double location, double scale, double shape) {}

    /** Measures a sorted sample. Location and scale must follow a change of unit, and shape must not. */
    @FunctionalInterface
    public interface Statistic {
        Summary of(double[] sorted);
    }

    public static Pivot of(Method method, Extreme extreme) {
        return method.family().model().pivot(method, extreme);
    }

    /** With the L-moments if that is the estimator, and otherwise with the product moments. */
    static Pivot byMoments(Axis axis, Shapes shapes, Estimator estimator) {
        return new Pivot(axis, shapes, estimator == Estimator.L_MOMENTS ? Pivot::lMoments : Pivot::moments);
    }

    /** For a family that starts at zero: it has no location, and its relative spread tells its shape. */
    static Pivot byVariation(Axis axis, Shapes shapes, Estimator estimator) {
        Statistic moments = byMoments(axis, shapes, estimator).statistic();
        return new Pivot(axis, shapes, sorted -> {
            Summary summary = moments.of(sorted);
            return new Summary(0, summary.location(), summary.scale() / summary.location());
        });
    }

    private static Summary moments(double[] sorted) {
        Moments moments = Moments.of(sorted);
        return new Summary(moments.mean(), moments.sd(), moments.skew());
    }

    private static Summary lMoments(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        return new Summary(moments.mean(), moments.scale(), moments.skew());
    }
}
