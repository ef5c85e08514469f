package org.freshet.bayes;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.freshet.distribution.Normal;

/**
 * A frequency curve through a few exact points, by a cubic that cannot overshoot. Beyond them it is the exact curve.
 */
final class SmoothCurve {
    private final double[] deviates;
    private final DoubleUnaryOperator exact;

    /** The cubic is in the log of the flow above this one, where even a heavy tail is nearly straight. */
    private final double floor;

    private final double[] logs;
    private final double[] slopes;

    /** The normal deviates and the flows both rise; the exact curve takes a chance of exceedance. */
    SmoothCurve(double[] deviates, double[] flows, DoubleUnaryOperator exact) {
        this.deviates = deviates;
        this.exact = exact;
        floor = flows[0] - (flows[3] - flows[0]);
        logs = Arrays.stream(flows).map(flow -> Math.log(flow - floor)).toArray();
        slopes = IntStream.range(0, flows.length).mapToDouble(this::slope).toArray();
    }

    double flow(double exceedance) {
        double deviate = Normal.STANDARD.upperQuantile(exceedance);
        int at = 0;
        while (at < deviates.length - 2 && deviates[at + 1] < deviate) {
            at++;
        }
        double width = deviates[at + 1] - deviates[at];
        double t = (deviate - deviates[at]) / width;
        double log = logs[at]
                + t * t * (3 - 2 * t) * (logs[at + 1] - logs[at])
                + width * t * (1 - t) * ((1 - t) * slopes[at] - t * slopes[at + 1]);
        return t >= 0 && t <= 1 && Double.isFinite(log) ? floor + Math.exp(log) : exact.applyAsDouble(exceedance);
    }

    /** That of the parabola through a point and its neighbours, held to what keeps the cubic rising. */
    private double slope(int at) {
        int middle = Math.max(1, Math.min(deviates.length - 2, at));
        double before = chord(middle - 1);
        double after = chord(middle);
        double bend = (after - before) / (deviates[middle + 1] - deviates[middle - 1]);
        double slope = before + bend * (2 * deviates[at] - deviates[middle - 1] - deviates[middle]);
        return Math.max(0, Math.min(slope, 3 * Math.min(before, after)));
    }

    private double chord(int from) {
        return (logs[from + 1] - logs[from]) / (deviates[from + 1] - deviates[from]);
    }
}
