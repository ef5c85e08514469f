package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.message.Refusal;

/** How likely a record is under each draw. Its values are flows or their logs, as the family takes them. */
final class Likelihood {
    private static final int FEWEST_EXACT = 5;

    private record Interval(double low, double high, int years) {}

    private final Parameterisation form;
    private final double[] exact;
    private final List<Interval> intervals = new ArrayList<>();

    Likelihood(BayesFamily family, FloodYears given) {
        if (family.takesLogs() && given.holdsNegatives()) {
            throw new Refusal("The record holds a negative value, which is outside the range of the " + family.title
                    + " distribution. Correct it or leave it out, or choose another distribution.");
        }
        FloodYears years = given.withZerosCensored();
        form = family.form;
        exact = years.exact().stream().mapToDouble(family::fromFlow).toArray();
        long different =
                Arrays.stream(exact).filter(Double::isFinite).distinct().count();
        if (different < FEWEST_EXACT) {
            throw new Refusal("A Bayesian fit needs " + FEWEST_EXACT + " different floods that are known exactly, and"
                    + " there " + (different == 1 ? "is " : "are ") + different + ". Zeros, low outliers and floods"
                    + " known only as a range do not count. Use a longer record, or censor fewer floods.");
        }
        years.intervals()
                .forEach((range, count) -> intervals.add(new Interval(
                        range.low() == 0 ? Double.NEGATIVE_INFINITY : family.fromFlow(range.low()),
                        family.fromFlow(range.high()),
                        count)));
    }

    /** The exact values and the finite ends of the intervals, in rising order. */
    double[] landmarks() {
        DoubleStream ends = intervals.stream().flatMapToDouble(each -> DoubleStream.of(each.low(), each.high()));
        return DoubleStream.concat(Arrays.stream(exact), ends.filter(Double::isFinite))
                .sorted()
                .toArray();
    }

    /** Its log, less a constant; minus infinity or NaN if the record is impossible. */
    double log(Draw draw) {
        double sum = form.logDensities(exact, draw) - exact.length * Math.log(draw.scale());
        for (int i = 0; i < intervals.size() && sum > Double.NEGATIVE_INFINITY; i++) {
            sum += intervals.get(i).years() * Math.log(chance(intervals.get(i), draw));
        }
        return sum;
    }

    private double chance(Interval interval, Draw draw) {
        double below = Double.isInfinite(interval.low()) ? 0 : form.tail(interval.low(), draw, false);
        // High in the tail, both values of F would round to 1.
        return below > 0.5
                ? form.tail(interval.low(), draw, true) - form.tail(interval.high(), draw, true)
                : form.tail(interval.high(), draw, false) - below;
    }
}
