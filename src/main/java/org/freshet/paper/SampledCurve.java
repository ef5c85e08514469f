package org.freshet.paper;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.freshet.chart.axis.RoundNumbers;
import org.freshet.chart.axis.Span;
import org.freshet.graphical.Ruling;

/**
 * A function of probability, evaluated at even steps along the paper. The steps lie on a fixed lattice and are
 * remembered, so that redrawing and panning cost few new evaluations.
 */
final class SampledCurve<T> {
    private final Ruling ruling;
    private final DoubleFunction<T> function;
    private final int fewest;
    private final Map<Double, T> known = new ConcurrentHashMap<>();

    /** Takes between {@code fewest} and twice as many samples of any stretch. */
    SampledCurve(Ruling ruling, DoubleFunction<T> function, int fewest) {
        this.ruling = ruling;
        this.function = function;
        this.fewest = fewest;
    }

    /** The probabilities to sample on a stretch of the variate, from left to right, with both ends. */
    double[] probabilities(Span variates) {
        if (variates.length() <= 0) {
            return new double[0];
        }
        double step = Math.scalb(1.0, Math.getExponent(variates.length() / fewest));
        return DoubleStream.concat(
                        DoubleStream.of(variates.low(), variates.high()),
                        Arrays.stream(RoundNumbers.multiples(step, variates.low(), variates.high())))
                .sorted()
                .distinct()
                .map(ruling::probability)
                .toArray();
    }

    T at(double probability) {
        return known.computeIfAbsent(probability, function::apply);
    }
}
