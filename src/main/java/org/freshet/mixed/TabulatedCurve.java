package org.freshet.mixed;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.freshet.distribution.Distribution;

/**
 * A costly frequency curve as straight lines between close points on extremal paper, so that it can be read either way
 * at once. The end lines run on beyond the last points.
 */
public final class TabulatedCurve implements Distribution {
    private static final double FIRST_VARIATE = -2.5;
    private static final double STEP = 0.01;

    /** To about the 15-million-year flood. */
    private static final int POINTS = 1901;

    private final double[] flows = new double[POINTS];

    /** From a chance of exceedance to the flood. */
    public TabulatedCurve(DoubleUnaryOperator flow) {
        for (int i = 0; i < POINTS; i++) {
            double flood = flow.applyAsDouble(-Math.expm1(-Math.exp(-FIRST_VARIATE - i * STEP)));
            // Against a bound the points could tie, and the curve could not then be read backward.
            flows[i] = i == 0 ? flood : Math.max(flood, Math.nextUp(flows[i - 1]));
        }
    }

    @Override
    public double cdf(double x) {
        return Math.exp(-Math.exp(-variate(x)));
    }

    @Override
    public double survival(double x) {
        return -Math.expm1(-Math.exp(-variate(x)));
    }

    @Override
    public double quantile(double nonExceedance) {
        return flow(-Math.log(-Math.log(nonExceedance)));
    }

    @Override
    public double upperQuantile(double exceedance) {
        return flow(-Math.log(-Math.log1p(-exceedance)));
    }

    @Override
    public double logDensity(double x) {
        double variate = variate(x);
        return -variate - Math.exp(-variate) + Math.log(STEP / rise(line(x)));
    }

    private double flow(double variate) {
        double steps = (variate - FIRST_VARIATE) / STEP;
        int at = Math.max(0, Math.min(POINTS - 2, (int) steps));
        return flows[at] + (steps - at) * rise(at);
    }

    private double variate(double flow) {
        int at = line(flow);
        return FIRST_VARIATE + STEP * (at + (flow - flows[at]) / rise(at));
    }

    private int line(double flow) {
        int found = Arrays.binarySearch(flows, flow);
        return Math.max(0, Math.min(POINTS - 2, found >= 0 ? found : -found - 2));
    }

    private double rise(int line) {
        return flows[line + 1] - flows[line];
    }
}
