package org.freshet.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;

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
            return fit.runsDry() ? lowFlowsAtZero(fit, returnPeriods) : List.of();
        }
        List<Warning> warnings = new ArrayList<>();
        double shortest = Collections.min(returnPeriods);
        if (fit.flow(1 / shortest) < 0 && !fit.kind().mayBeNegative()) {
            String event = fit.kind().event(fit.extreme());
            warnings.add(new Warning(
                    "negative-quantile",
                    "The curve's " + Numbers.flow(shortest) + "-year " + event + " is negative, "
                            + Numbers.flow(fit.flow(1 / shortest))
                            + ". The distribution does not describe the smallest " + event
                            + "s; one of the logs would."));
        }
        if (fit.warnings().stream().noneMatch(warning -> warning.code().equals("absurd-extrapolation"))) {
            warnings.addAll(absurd(fit.distribution(), values, Collections.max(returnPeriods), fit.kind()));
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
                        + Numbers.significant(1 / fit.probability(0), 3)
                        + " years, though the river never ran dry in the record. Those flows are given as zero."));
    }

    /** The warnings about a curve fitted to these sorted values. */
    static List<Warning> ofCurve(Estimate estimate, double[] sorted, Extreme extreme, QuantityKind kind) {
        Distribution curve = estimate.distribution();
        double least = sorted[0];
        double most = sorted[sorted.length - 1];
        List<Warning> warnings = new ArrayList<>();
        boolean said = estimate.warnings().stream().anyMatch(w -> w.code().equals(BOUND_ABOVE_MINIMUM));
        if (!said && curve.quantile(0) > least) {
            warnings.add(excluded(curve.quantile(0), least, Digits.of(sorted), kind, extreme != Extreme.FLOOD));
        }
        if (curve.quantile(1) < most) {
            warnings.add(excluded(curve.quantile(1), most, Digits.of(sorted), kind, extreme == Extreme.FLOOD));
        }
        if (extreme == Extreme.FLOOD) {
            warnings.addAll(absurd(curve, sorted, PLOTTED_PERIOD, kind));
        }
        return warnings;
    }

    /** Whether a figure lies so far beyond these values that it is no longer credible. */
    public static boolean outOfProportion(double figure, double[] values) {
        DoubleSummaryStatistics record = Arrays.stream(values).summaryStatistics();
        return !(figure <= record.getMin() + ABSURD * (record.getMax() - record.getMin()));
    }

    private static Warning excluded(double bound, double value, Digits digits, QuantityKind kind, boolean severeEnd) {
        return new Warning(
                "bound-excludes-observation",
                "The fitted " + (bound > value ? "lower" : "upper") + " bound, " + digits.text(bound) + ", is "
                        + (bound > value ? "above the smallest" : "below the largest") + " observation, "
                        + digits.text(value) + ": the curve calls impossible a " + kind.noun() + " that has happened.",
                severeEnd);
    }

    private static List<Warning> absurd(Distribution curve, double[] values, double returnPeriod, QuantityKind kind) {
        double flood = curve.upperQuantile(1 / returnPeriod);
        if (!outOfProportion(flood, values)) {
            return List.of();
        }
        Digits digits = Digits.of(values);
        return List.of(new Warning(
                "absurd-extrapolation",
                "The " + Numbers.flow(returnPeriod) + "-year " + kind.event(Extreme.FLOOD) + ", "
                        + digits.briefly().text(flood) + ", is out of all proportion to the largest on record, "
                        + digits.text(Arrays.stream(values).max().orElseThrow())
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
