package org.freshet.estimate;

import java.util.List;
import java.util.Map;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** Types II and III: the GEV held to one sign of its shape, and described by its bound. */
final class ExtremeTypeModel implements SampleModel {
    static final Model FRECHET = new ExtremeTypeModel(-1);
    static final Model BOUNDED = new ExtremeTypeModel(1);

    /** That of the GEV's shape: 1 where the bound lies above the floods and −1 where it lies below. */
    private final int side;

    private ExtremeTypeModel(int side) {
        this.side = side;
    }

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.LIKELIHOOD, Estimator.L_MOMENTS);
    }

    @Override
    public List<String> parameters() {
        return List.of("bound", "scale", "shape");
    }

    @Override
    public String formula() {
        return side > 0
                ? "F = exp(−((bound − x)/scale)^shape), x < bound"
                : "F = exp(−((x − bound)/scale)^(−shape)), x > bound";
    }

    @Override
    public boolean suits(Extreme extreme) {
        return extreme == Extreme.FLOOD;
    }

    @Override
    public boolean takesBound() {
        return true;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        if (!(parameters[2] > 0)) {
            throw new Refusal("The shape of a type II or type III distribution must be above zero.");
        }
        return new Gev(parameters[0] - side * parameters[1], parameters[1] / parameters[2], side / parameters[2]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            return GumbelModel.pivot(axis(fixed.bound()), method.estimator());
        }
        // The band allows either sign of shape: held to one, it would miss too often near the Gumbel limit.
        return GevModel.pivot(Axis.FLOW, method.estimator());
    }

    /** The log of the distance from a known bound is a Gumbel variate. */
    private Axis axis(double bound) {
        return side > 0 ? Axis.logBelow(bound) : Axis.logAbove(bound);
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            return withBound(sorted, fixed.bound(), method.estimator());
        }
        GevLikelihood.Outcome free = method.estimator() == Estimator.LIKELIHOOD
                ? GevLikelihood.maximise(sorted)
                : new GevLikelihood.Outcome(GevModel.byLMoments(LMoments.ofSorted(sorted)), true);
        if (side * free.gev().shape() < 1e-6) {
            return gumbelLimit(GumbelModel.fit(sorted, method.estimator()));
        }
        Gev gev = free.orRefuse("Fix the bound or use L-moments.", BoundRemedies.SET);
        return Estimate.of(this, extreme, gev.bound(), side * gev.scale() / gev.shape(), side / gev.shape());
    }

    private Estimate withBound(double[] sorted, double bound, Estimator estimator) {
        double nearest = side > 0 ? sorted[sorted.length - 1] : sorted[0];
        if (side * (bound - nearest) <= 0) {
            throw new Refusal(
                    "The bound " + Numbers.flow(bound) + " must lie "
                            + (side > 0 ? "above the largest" : "below the smallest") + " flood, "
                            + Numbers.flow(nearest)
                            + ". Move it, or have it estimated.",
                    BoundRemedies.ESTIMATE);
        }
        Cautions.requireBoundInReach(sorted, bound);
        Gev logs = GumbelModel.fit(axis(bound).sample(sorted), estimator);
        return Estimate.of(this, Extreme.FLOOD, bound, Math.exp(-side * logs.location()), 1 / logs.scale());
    }

    private Estimate gumbelLimit(Gev gumbel) {
        String reason = side > 0 ? "shows no sign of an upper bound" : "has no heavier a tail than Gumbel's";
        return new Estimate(gumbel, Map.of(), List.of())
                .with("bound", Double.NaN)
                .with("scale", gumbel.scale())
                .with("shape", Double.NaN)
                .with("location", gumbel.location())
                .with(new Warning(
                        "gumbel-limit",
                        "The record " + reason + ", so the bound runs to infinity and the curve is the Gumbel limit.",
                        true));
    }
}
