package org.freshet.estimate;

import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.freshet.distribution.Distribution;
import org.freshet.series.Extreme;

/**
 * A method as its confidence band sees it: on some axis, such as the log of the flow, the record is a standard
 * distribution that has been moved and stretched.
 */
public sealed interface Pivot {
    Axis axis();

    static Pivot of(Method method, Extreme extreme) {
        return SampleModel.of(method).pivot(method, extreme);
    }

    /** The record is a GEV sample, and its likelihood weighs the curves. */
    record ByLikelihood(Axis axis) implements Pivot {}

    /** Simulated samples are matched to the record's statistic. */
    record ByStatistic(Axis axis, Shapes shapes, Statistic statistic) implements Pivot {}

    /**
     * A grid of shapes, ordered so that the shape statistic rises along it. It is close enough to interpolate in, and
     * wider than any river needs.
     *
     * @param shape that of each index from 0 to count − 1
     * @param standard the distribution of a shape, at any convenient location and scale
     */
    record Shapes(int count, IntToDoubleFunction shape, DoubleFunction<Distribution> standard) {
        static Shapes only(Distribution standard) {
            return new Shapes(1, index -> 0, shape -> standard);
        }
    }
}
