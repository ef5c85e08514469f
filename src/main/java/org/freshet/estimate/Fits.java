package org.freshet.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.ZeroInflated;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;

/** Fits one distribution to a record. */
public final class Fits {
    private Fits() {}

    /** Whether the method works on the gauged values alone and is fitted here. The others have their own packages. */
    public static boolean covers(Method method) {
        return method.family().model() instanceof SampleModel model
                && model.estimators().contains(method.estimator());
    }

    /**
     * The curve of these values by a method that this {@link #covers}, with its warnings.
     *
     * @throws Refusal if the method does not apply to the values, or has no solution for them
     */
    public static Fit fit(Method method, Extreme extreme, double[] values) {
        return fit(method, extreme, QuantityKind.FLOW, values);
    }

    /** The same for values of any kind. To a level, zero is a value like any other. */
    public static Fit fit(Method method, Extreme extreme, QuantityKind kind, double[] values) {
        method.check(extreme);

        List<Warning> warnings = new ArrayList<>(Samples.check(values));
        double[] fitted = fittedValues(method, extreme, kind, values);
        int zeros = values.length - fitted.length;
        if (zeros > 0) {
            warnings = new ArrayList<>(Samples.check(fitted));
            warnings.add(new Warning(
                    "zero-flows",
                    "There was no " + kind.noun() + " in " + zeros + " of " + values.length + " years. The distribution"
                            + " is fitted to the other " + fitted.length
                            + ", and its probabilities are adjusted for the dry years."));
        }
        SampleModel model = SampleModel.of(method);
        Estimate estimate =
                kind.mayBeNegative() ? model.fitSigned(fitted, method, extreme) : model.fit(fitted, method, extreme);
        warnings.addAll(estimate.warnings());
        warnings.addAll(Cautions.ofCurve(estimate, fitted, extreme, kind));
        if (zeros == 0) {
            return new Fit(method, extreme, estimate.distribution(), estimate.parameters(), warnings, kind);
        }
        double share = (double) zeros / values.length;
        Distribution withZeros = new ZeroInflated(share, estimate.distribution());
        return new Fit(
                method, extreme, withZeros, estimate.with("zero_share", share).parameters(), warnings, kind);
    }

    /** The values that the distribution itself is fitted to, in rising order: all but the zeros that are set aside. */
    public static double[] fittedValues(Method method, Extreme extreme, QuantityKind kind, double[] values) {
        SampleModel model = SampleModel.of(method);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        boolean low = extreme == Extreme.LOW_FLOW && !kind.mayBeNegative();
        if (sorted[0] < 0 && low) {
            throw new Refusal(
                    "The record holds a negative value, " + Numbers.flow(sorted[0]) + ", which a " + kind.event(extreme)
                            + " cannot be. Correct it or leave it out, or say that the values are levels.",
                    new Remedy("They are levels", Setting.QUANTITY, QuantityKind.LEVEL.id()));
        }
        if ((sorted[0] < 0 && model.positive())
                || (sorted[0] == 0 && kind.mayBeNegative() && model.takesLogs(method.estimator()))) {
            throw new Refusal("The record holds " + (sorted[0] < 0 ? "a negative value, " : "the value ")
                    + Numbers.flow(sorted[0]) + ", which is outside the range of "
                    + method.family().title() + ". Correct it or leave it out, or choose another distribution.");
        }
        int zeros = 0;
        while ((low || model.takesLogs(method.estimator())) && zeros < sorted.length && sorted[zeros] == 0) {
            zeros++;
        }
        if (zeros == 0) {
            return sorted;
        }
        int flowing = sorted.length - zeros;
        if (flowing < Samples.FEWEST) {
            throw new Refusal(
                    "Only " + flowing + " of the " + sorted.length + " values are above zero, and a fit needs "
                            + Samples.FEWEST + ". Use a longer record" + (low ? " or a longer duration." : "."));
        }
        if (Samples.isConstant(sorted[zeros], sorted[sorted.length - 1])) {
            throw new Refusal("Every value above zero is " + Numbers.flow(sorted[zeros])
                    + ", so there is no spread to fit. Check how the flows were rounded.");
        }
        return Arrays.copyOfRange(sorted, zeros, sorted.length);
    }
}
