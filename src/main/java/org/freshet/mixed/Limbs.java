package org.freshet.mixed;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;

/**
 * Two lines that are straight on one paper, each ruled through the floods on its own side of the break. Forced to meet
 * at the break, the upper one would be pulled off its few floods by the many below.
 *
 * @param variate where the lower line reaches the break
 * @param lowerRun the variate gained for each unit of height below the break
 * @param upperRun the same above it
 * @param upperVariate where the upper line leaves the break
 * @param lowerStart the chance of exceeding the smallest flood that the lower line is ruled through
 */
public record Limbs(
        Ruling ruling,
        double breakFlow,
        double variate,
        double lowerRun,
        double upperRun,
        double upperVariate,
        double lowerStart) {
    /** Lines that cross within this much variate of the break are drawn to where they cross. */
    private static final double NEAR = 0.5;

    /** A line misses a flood that lies farther from it than this share of the record's height on the paper. */
    private static final double MISS = 0.04;

    /** Two lines that meet at the break. */
    public Limbs(Ruling ruling, double breakFlow, double variate, double lowerRun, double upperRun) {
        this(ruling, breakFlow, variate, lowerRun, upperRun, variate, 0.99);
    }

    /** None unless the paper shows two different floods at or below the break, and one above it. */
    public static Optional<Limbs> through(List<PlottedPoint> points, Ruling ruling, double breakFlow) {
        List<PlottedPoint> shown = points.stream()
                .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                .filter(point -> Double.isFinite(ruling.ordinate(point.value())))
                .sorted(Comparator.comparingDouble(PlottedPoint::probability))
                .toList();
        int above =
                (int) shown.stream().filter(point -> point.value() > breakFlow).count();
        if (above == 0 || above >= shown.size() - 1) {
            return Optional.empty();
        }
        // One flood, or several equal ones, give no direction without the next below.
        boolean level = shown.get(0).value() == shown.get(above - 1).value();
        Side upper = Side.of(shown.subList(0, level ? above + 1 : above), ruling, breakFlow);
        double height = ruling.ordinate(shown.get(0).value())
                - ruling.ordinate(shown.get(shown.size() - 1).value());
        List<PlottedPoint> ruled = straightPart(shown.subList(above, shown.size()), ruling, MISS * height);
        Side lower = Side.of(ruled, ruling, breakFlow);
        return Double.isFinite(lower.variate() + upper.variate())
                ? Optional.of(new Limbs(
                        ruling,
                        breakFlow,
                        lower.variate(),
                        lower.run(),
                        upper.run(),
                        upper.variate(),
                        ruled.get(ruled.size() - 1).probability()))
                : Optional.empty();
    }

    /** Where the smallest floods curve away, as on a log scale, a hydrologist rules without them; up to half go. */
    private static List<PlottedPoint> straightPart(List<PlottedPoint> floods, Ruling ruling, double tolerance) {
        int fewest = Math.max(Math.min(floods.size(), 5), (floods.size() + 1) / 2);
        int kept = floods.size();
        while (kept > fewest && Side.misses(floods.subList(0, kept), ruling, tolerance)) {
            kept = Math.max(fewest, kept - 1 - floods.size() / 50);
        }
        return floods.get(0).value() == floods.get(kept - 1).value() ? floods : floods.subList(0, kept);
    }

    /** The chance of a flood above the break, as read from the lower limb. */
    public double breakProbability() {
        return ruling.probability(variate);
    }

    /** The flow read from whichever limb covers this chance of exceedance. */
    public double flow(double probability) {
        return probability > (lowerEnd() + upperEnd()) / 2 ? lowerFlow(probability) : upperFlow(probability);
    }

    public double lowerFlow(double probability) {
        return ruling.flow(ruling.ordinate(breakFlow) + (ruling.variate(probability) - variate) / lowerRun);
    }

    public double upperFlow(double probability) {
        return ruling.flow(ruling.ordinate(breakFlow) + (ruling.variate(probability) - upperVariate) / upperRun);
    }

    /** The chance at which the lower limb stops: where it meets the other, or else at the break. */
    public double lowerEnd() {
        return end(variate);
    }

    /** The same for where the upper limb starts. */
    public double upperEnd() {
        return end(upperVariate);
    }

    private double end(double atBreak) {
        double crossing = variate + lowerRun * (upperVariate - variate) / (lowerRun - upperRun);
        boolean near = Math.abs(crossing - variate) < NEAR && Math.abs(crossing - upperVariate) < NEAR;
        return ruling.probability(near ? crossing : atBreak);
    }

    /** The reduced major axis, which like the eye favours neither direction, as either regression would. */
    private record Side(double variate, double run) {
        static Side of(List<PlottedPoint> floods, Ruling ruling, double breakFlow) {
            double[] heights = floods.stream()
                    .mapToDouble(point -> ruling.ordinate(point.value()))
                    .toArray();
            double[] variates = floods.stream()
                    .mapToDouble(point -> ruling.variate(point.probability()))
                    .toArray();
            double run = heights[0] == heights[heights.length - 1]
                    ? Double.NaN
                    : Math.sqrt(squares(variates) / squares(heights));
            return new Side(mean(variates) + run * (ruling.ordinate(breakFlow) - mean(heights)), run);
        }

        static boolean misses(List<PlottedPoint> floods, Ruling ruling, double tolerance) {
            double top = floods.get(0).value();
            Side line = of(floods, ruling, top);
            return floods.stream()
                    .anyMatch(point -> Math.abs((ruling.variate(point.probability()) - line.variate) / line.run
                                    + ruling.ordinate(top)
                                    - ruling.ordinate(point.value()))
                            > tolerance);
        }

        private static double mean(double[] values) {
            return Arrays.stream(values).sum() / values.length;
        }

        private static double squares(double[] values) {
            double mean = mean(values);
            return Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
        }
    }
}
