package org.freshet.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.message.Figures;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** The signs that a fitted curve should not be trusted. */
public final class Cautions {
    static final String BOUND_ABOVE_MINIMUM = "bound-above-minimum";

    /** A flood this many times the record's range above its smallest one is no longer credible. */
    private static final double ABSURD = 10;

    /** Every plot reaches this return period, so a curve is judged there whatever the table holds. */
    private static final double PLOTTED_PERIOD = 500;

    private Cautions() {}

    /** The warnings about the flows of these return periods that the fit does not carry already. */
    public static List<Warning> ofQuantiles(Fit fit, double[] values, List<Double> returnPeriods) {
        if (fit.extreme() != Extreme.FLOOD) {
            return lowFlowsAtZero(fit, returnPeriods);
        }
        List<Warning> warnings = new ArrayList<>();
        double least = Arrays.stream(values).min().orElse(0);
        double most = Arrays.stream(values).max().orElse(0);
        double shortest = Collections.min(returnPeriods);
        if (fit.flow(1 / shortest) < 0) {
            warnings.add(new Warning(
                    "negative-quantile",
                    "The " + Figures.flow(shortest) + "-year flood is negative, " + Figures.flow(fit.flow(1 / shortest))
                            + ". The distribution does not describe the smallest floods; one of the logs would."));
        }
        if (fit.warnings().stream().noneMatch(warning -> warning.code().equals("absurd-extrapolation"))) {
            warnings.addAll(absurd(fit.distribution(), least, most, Collections.max(returnPeriods)));
        }
        return warnings;
    }

    private static List<Warning> lowFlowsAtZero(Fit fit, List<Double> returnPeriods) {
        double longest = Collections.max(returnPeriods);
        if (fit.distribution().quantile(1 / longest) >= 0) {
            return List.of();
        }
        return List.of(new Warning(
                "low-flow-set-to-zero",
                "The fitted curve falls below zero beyond a return period of "
                        + Figures.significant(1 / fit.probability(0), 3)
                        + " years, though the river never ran dry in the record. Those flows are given as zero."));
    }

    /** The warnings about a curve fitted to these sorted values. */
    static List<Warning> ofCurve(Estimate estimate, double[] sorted, Extreme extreme) {
        Distribution curve = estimate.distribution();
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        List<Warning> warnings = new ArrayList<>();
        boolean said = estimate.warnings().stream().anyMatch(w -> w.code().equals(BOUND_ABOVE_MINIMUM));
        if (!said && curve.quantile(0) > least) {
            warnings.add(excluded("lower", curve.quantile(0), "above the smallest", least, extreme != Extreme.FLOOD));
        }
        if (curve.quantile(1) < most) {
            warnings.add(excluded("upper", curve.quantile(1), "below the largest", most, extreme == Extreme.FLOOD));
        }
        if (extreme == Extreme.FLOOD) {
            warnings.addAll(absurd(curve, least, most, PLOTTED_PERIOD));
        }
        return warnings;
    }

    private static Warning excluded(String end, double bound, String relation, double value, boolean severeEnd) {
        return new Warning(
                "bound-excludes-observation",
                "The fitted " + end + " bound, " + Figures.flow(bound) + ", is " + relation + " observation, "
                        + Figures.flow(value) + ": the curve calls impossible a flow that has happened.",
                severeEnd);
    }

    private static List<Warning> absurd(Distribution curve, double least, double most, double returnPeriod) {
        double flood = curve.upperQuantile(1 / returnPeriod);
        if (flood <= least + ABSURD * (most - least)) {
            return List.of();
        }
        return List.of(new Warning(
                "absurd-extrapolation",
                "The " + Figures.flow(returnPeriod) + "-year flood, " + Figures.flow(flood)
                        + ", is out of all proportion to the largest on record, " + Figures.flow(most)
                        + ". Compare other distributions before using the far end of this curve.",
                true));
    }

    /** An L-skewness of ±1 means that all values but one are equal, which no continuous distribution gives. */
    static void requireUsableSkew(LMoments moments) {
        if (!(Math.abs(moments.skew()) < 1 - 1e-6)) {
            throw new Refusal("All the values but one are equal or nearly so, which leaves no shape for L-moments to"
                    + " fit. Check the record, or use a two-parameter distribution.");
        }
    }

    /** From a bound this far away the flows all look alike, and their differences are lost to rounding. */
    static void requireBoundInReach(double[] sorted, double bound) {
        double range = sorted[sorted.length - 1] - sorted[0];
        if (!(Math.abs(bound - sorted[0]) < 1e8 * range)) {
            throw new Refusal("The bound is too far from the flows to be told from no bound at all."
                    + " Bring it nearer, or use Gumbel.");
        }
    }
}
