package org.freshet.estimate;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Weibull;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** Gumbel's limited distribution: the Weibull with a lower bound, and Chin's (1967) rules for low flows. */
final class WeibullModel implements SampleModel {
    /** Below this inverse shape the bound is thousands of standard deviations away and the skew all rounding. */
    private static final double LEAST_INVERSE_SHAPE = 1e-4;

    private static final String ADVICE = "Fix the bound (at zero, say), or use Pearson III.";

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.MOMENTS, Estimator.L_MOMENTS, Estimator.LIKELIHOOD);
    }

    @Override
    public List<String> parameters() {
        return List.of("shape", "characteristic", "bound");
    }

    @Override
    public String formula() {
        return "F = 1 − exp(−((x − bound)/(characteristic − bound))^shape), x > bound";
    }

    @Override
    public boolean takesBound() {
        return true;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Weibull(parameters[2], parameters[1] - parameters[2], parameters[0]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        // Unless the user fixed it, the bound is uncertain even where the fit set it to zero.
        return method.bound() instanceof BoundChoice.Fixed fixed
                ? Weibull2Model.pivot(fixed.bound(), method.estimator())
                : GevModel.pivot(Axis.FLOW.mirrored(), method.estimator());
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        return fit(sorted, method, extreme, false);
    }

    @Override
    public Estimate fitSigned(double[] sorted, Method method, Extreme extreme) {
        return fit(sorted, method, extreme, true);
    }

    private Estimate fit(double[] sorted, Method method, Extreme extreme, boolean signed) {
        Estimator estimator = method.estimator();
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            return withBound(sorted, fixed.bound(), estimator, extreme);
        }
        Weibull free =
                estimator == Estimator.MOMENTS ? byMoments(Moments.of(sorted)) : asMirroredGev(sorted, estimator);
        if (extreme == Extreme.LOW_FLOW && !signed && free.bound() < 0) {
            return withBound(sorted, 0, estimator, extreme).with(boundSetToZero(free.bound(), Moments.of(sorted)));
        }
        Estimate estimate = Estimate.of(this, extreme, free.shape(), free.characteristic(), free.bound());
        if (free.bound() <= sorted[0]) {
            return estimate;
        }
        return estimate.with(new Warning(
                        Cautions.BOUND_ABOVE_MINIMUM,
                        "The fitted lower bound, " + Digits.of(sorted).text(free.bound())
                                + ", is above the smallest observation, "
                                + Digits.of(sorted).text(sorted[0]) + ", so the model does not apply."
                                + " Fix a lower bound or use another distribution.",
                        true)
                .mendedBy(signed ? BoundRemedies.UNBOUNDED : BoundRemedies.ZERO));
    }

    private Estimate withBound(double[] sorted, double bound, Estimator estimator, Extreme extreme) {
        if (bound > sorted[0] || (bound == sorted[0] && estimator == Estimator.LIKELIHOOD)) {
            throw new Refusal(
                    "The bound " + Numbers.flow(bound) + " must lie below the smallest value, "
                            + Digits.of(sorted).text(sorted[0]) + ". Lower it, or have it estimated.",
                    BoundRemedies.ESTIMATE);
        }
        Cautions.requireBoundInReach(sorted, bound);
        Weibull above = Weibull2Model.fit(Axis.above(bound).sample(sorted), estimator);
        return Estimate.of(this, extreme, above.shape(), bound + above.scale(), bound);
    }

    private static Warning boundSetToZero(double bound, Moments moments) {
        boolean far = bound < -moments.mean() / 2;
        return new Warning(
                "bound-set-to-zero",
                "The fitted lower bound was negative (" + Numbers.flow(bound)
                        + "), so the curve was fitted again with a bound of zero."
                        + (far ? " It was so far below zero that the model is doubtful for this record." : ""),
                far);
    }

    private static Weibull byMoments(Moments moments) {
        double inverseShape = Roots.solvePositive(WeibullModel::skew, moments.skew(), LEAST_INVERSE_SHAPE, 20);
        if (Double.isNaN(inverseShape)) {
            throw new Refusal(
                    "The record's skew is " + Numbers.significant(moments.skew(), 4)
                            + ", and no Weibull distribution has one at or below -1.1395. " + ADVICE,
                    BoundRemedies.ZERO);
        }
        double meanAboveBound = moments.sd() / Weibull2Model.variation(inverseShape);
        return new Weibull(
                moments.mean() - meanAboveBound,
                meanAboveBound / Math.exp(LogGamma.value(1 + inverseShape)),
                1 / inverseShape);
    }

    /** (Γ₃ − 3Γ₂Γ₁ + 2Γ₁³)/(Γ₂ − Γ₁²)^1.5, divided through by Γ₁³ so that less of it cancels. */
    private static double skew(double inverseShape) {
        double first = LogGamma.value(1 + inverseShape);
        double second = Math.expm1(LogGamma.value(1 + 2 * inverseShape) - 2 * first);
        double third = Math.expm1(LogGamma.value(1 + 3 * inverseShape) - 3 * first);
        return (third - 3 * second) / Math.pow(second, 1.5);
    }

    /** −x has a GEV distribution with an upper bound. */
    private static Weibull asMirroredGev(double[] sorted, Estimator estimator) {
        double[] negated = Axis.FLOW.mirrored().sample(sorted);
        Gev gev = estimator == Estimator.L_MOMENTS
                ? GevModel.byLMoments(LMoments.ofSorted(negated))
                : GevLikelihood.maximise(negated)
                        .orRefuse("Fix the bound, or use moments or L-moments.", BoundRemedies.SET);
        if (gev.shape() < LEAST_INVERSE_SHAPE) {
            throw new Refusal(
                    "The record is more skewed to the left than any Weibull distribution. " + ADVICE,
                    BoundRemedies.ZERO);
        }
        return new Weibull(-gev.bound(), gev.scale() / gev.shape(), 1 / gev.shape());
    }
}
