package org.freshet.mixed;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;

/**
 * Two lines, straight on one paper, that meet at the break.
 *
 * @param variate that of the break
 * @param lowerRun the variate gained for each unit of height below the break
 * @param upperRun the same above it
 */
public record Limbs(Ruling ruling, double breakFlow, double variate, double lowerRun, double upperRun) {

    /** The least-squares limbs; none unless the paper shows floods on both sides and both lines rise. */
    public static Optional<Limbs> through(List<PlottedPoint> points, Ruling ruling, double breakFlow) {
        double hinge = ruling.ordinate(breakFlow);
        List<PlottedPoint> shown = points.stream()
                .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                .filter(point -> Double.isFinite(ruling.ordinate(point.value())))
                .toList();
        double[] heights = shown.stream()
                .mapToDouble(point -> ruling.ordinate(point.value()) - hinge)
                .toArray();
        double[] variates = shown.stream()
                .mapToDouble(point -> ruling.variate(point.probability()))
                .toArray();
        Side lower = Side.of(heights, variates, -1);
        Side upper = Side.of(heights, variates, 1);
        // The two sides share only the intercept, so their slopes can be eliminated one at a time.
        double variate = (Arrays.stream(variates).sum() - lower.explained() - upper.explained())
                / (heights.length - lower.leverage() - upper.leverage());
        Limbs limbs = new Limbs(ruling, breakFlow, variate, lower.run(variate), upper.run(variate));
        return limbs.lowerRun > 0 && limbs.upperRun > 0 && Double.isFinite(variate)
                ? Optional.of(limbs)
                : Optional.empty();
    }

    /** The chance of a flood above the break, as read from the limbs. */
    public double breakProbability() {
        return ruling.probability(variate);
    }

    /** The flow read from whichever limb covers this chance of exceedance. */
    public double flow(double probability) {
        double along = ruling.variate(probability) - variate;
        return ruling.flow(ruling.ordinate(breakFlow) + along / (along < 0 ? lowerRun : upperRun));
    }

    private record Side(double sum, double squares, double products) {
        static Side of(double[] heights, double[] variates, int sign) {
            double sum = 0;
            double squares = 0;
            double products = 0;
            for (int i = 0; i < heights.length; i++) {
                double height = sign * heights[i] > 0 ? heights[i] : 0;
                sum += height;
                squares += height * height;
                products += height * variates[i];
            }
            return new Side(sum, squares, products);
        }

        double explained() {
            return sum * products / squares;
        }

        double leverage() {
            return sum * sum / squares;
        }

        double run(double variate) {
            return (products - variate * sum) / squares;
        }
    }
}
