package org.freshet.bayes;

import java.util.Arrays;
import java.util.List;

/** A frequency curve as straight lines between close points on Gumbel paper, which can be read either way. */
final class RuledCurve {
    private final double[] flows;
    private final double[] variates;

    /** Takes over the flows and their Gumbel variates −ln(−ln F), which both rise. */
    RuledCurve(double[] flows, double[] variates) {
        // Against a bound, rounding can turn a curve back by a hair, which would reverse the line that runs on.
        for (int i = 1; i < flows.length; i++) {
            flows[i] = Math.max(flows[i], flows[i - 1]);
        }
        this.flows = flows;
        this.variates = variates;
    }

    /** The largest flood of independent causes, F = F₁·F₂·…, with a point wherever one of them has one. */
    static RuledCurve largestOf(List<RuledCurve> causes) {
        int count = causes.stream().mapToInt(cause -> cause.flows.length).sum();
        double[] flows = new double[count];
        double[] variates = new double[count];
        int[] passed = new int[causes.size()];
        for (int i = 0; i < count; i++) {
            int next = -1;
            for (int c = 0; c < passed.length; c++) {
                double[] own = causes.get(c).flows;
                if (passed[c] < own.length && (next < 0 || own[passed[c]] < flows[i])) {
                    next = c;
                    flows[i] = own[passed[c]];
                }
            }
            passed[next]++;
            double floodsAbove = 0;
            for (int c = 0; c < passed.length; c++) {
                floodsAbove += Math.exp(-causes.get(c).variate(flows[i], passed[c]));
            }
            variates[i] = -Math.log(floodsAbove);
        }
        return new RuledCurve(flows, variates);
    }

    /** The flow at a variate below the last point's. Short of the first point there is no flood, and it is zero. */
    double flow(double variate) {
        int found = Arrays.binarySearch(variates, variate);
        int at = found >= 0 ? found : -found - 2;
        if (at < 0) {
            return 0;
        }
        double share = (variate - variates[at]) / (variates[at + 1] - variates[at]);
        return Math.max(0, found >= 0 ? flows[at] : flows[at] + share * (flows[at + 1] - flows[at]));
    }

    /** At a flow that has passed this many points. The last line runs on, upright if the curve has reached a bound. */
    private double variate(double flow, int passed) {
        if (passed == 0 || flow == flows[passed - 1]) {
            return variates[Math.max(0, passed - 1)];
        }
        int at = Math.min(passed, flows.length - 1) - 1;
        return variates[at] + (flow - flows[at]) / (flows[at + 1] - flows[at]) * (variates[at + 1] - variates[at]);
    }
}
