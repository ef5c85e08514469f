package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.distribution.Normal;
import org.freshet.message.Progress;

/** A posterior as weighted draws, and what they say of any flood. */
final class WeightedDraws {
    /** All the draws lighter than this could not move a probability by 10⁻¹⁰. */
    private static final double NEGLIGIBLE = 1e-15;

    /** Beyond the normal deviate of any probability that a double can hold. */
    private static final double FAR = 40;

    final BayesFamily family;
    private final Draw[] draws;
    private final double[] weights;

    /** The weights add up to 1. */
    WeightedDraws(BayesFamily family, Draw[] draws, double[] weights) {
        this.family = family;
        this.draws = new Draw
                [(int) Arrays.stream(weights)
                        .filter(weight -> weight > NEGLIGIBLE)
                        .count()];
        this.weights = new double[this.draws.length];
        for (int i = 0, kept = 0; i < draws.length; i++) {
            if (weights[i] > NEGLIGIBLE) {
                this.draws[kept] = draws[i];
                this.weights[kept++] = weights[i];
            }
        }
    }

    double effectiveSize() {
        return Sampler.effectiveSize(weights);
    }

    WeightedValues values(ToDoubleFunction<Draw> quantity) {
        Progress.stopIfCancelled();
        double[] values = new double[draws.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = quantity.applyAsDouble(draws[i]);
        }
        return new WeightedValues(values, weights);
    }

    double mean(ToDoubleFunction<Draw> quantity) {
        Progress.stopIfCancelled();
        double sum = 0;
        for (int i = 0; i < draws.length; i++) {
            sum += weights[i] * quantity.applyAsDouble(draws[i]);
        }
        return sum;
    }

    /** For any draw, the flow that leaves this chance above it, or else below it. */
    ToDoubleFunction<Draw> flood(double chance, boolean upper) {
        if (!(chance >= 0 && chance <= 1)) {
            throw new IllegalArgumentException("not a probability: " + chance);
        }
        ToDoubleFunction<Draw> factor = family.form.factor(chance, upper);
        return draw -> family.toFlow(draw.location() + draw.scale() * factor.applyAsDouble(draw));
    }

    /** For any draw, the chance of a flood above this flow, or else at or below it. */
    ToDoubleFunction<Draw> tail(double flow, boolean upper) {
        double value = family.fromFlow(flow);
        return draw -> family.form.tail(value, draw, upper);
    }

    WeightedValues floods(double exceedance) {
        return values(flood(exceedance, true));
    }

    /** The normal deviate of a flow's expected probability, summed in the upper tail or else the lower. */
    double expectedDeviate(double flow, boolean upper) {
        double deviate = Normal.STANDARD.quantile(Math.min(1, mean(tail(flow, upper))));
        return Math.max(-FAR, Math.min(FAR, upper ? -deviate : deviate));
    }

    /** The flow whose expected probability is this. */
    double predictive(double exceedance) {
        WeightedValues floods = floods(exceedance);
        double wanted = Normal.STANDARD.upperQuantile(exceedance);
        if (Double.isInfinite(wanted)) {
            return floods.percentile(1 - exceedance);
        }
        // The search is on a scale that is linear across the band and logarithmic beyond, since tails can be heavy.
        double middle = family.fromFlow(floods.percentile(0.5));
        double width = family.fromFlow(floods.percentile(0.9)) - family.fromFlow(floods.percentile(0.1));
        if (!(width > 0 && Double.isFinite(width))) {
            return family.toFlow(middle);
        }
        DoubleUnaryOperator flow = step -> family.toFlow(middle + width * Math.sinh(step));
        Map<Double, Double> known = new HashMap<>();
        UnivariateFunction excess = step ->
                known.computeIfAbsent(step, at -> expectedDeviate(flow.applyAsDouble(at), exceedance < 0.5) - wanted);
        double near = 0;
        double far = excess.value(0) < 0 ? 0.3 : -0.3;
        while (excess.value(far) * far < 0 && Double.isFinite(Math.sinh(far))) {
            near = far;
            far *= 2;
        }
        double guess = near + (far - near) * excess.value(near) / (excess.value(near) - excess.value(far));
        double low = Math.min(near, far);
        double high = Math.max(near, far);
        return flow.applyAsDouble(
                guess > low && guess < high
                        ? new BrentSolver(0, 1e-9, 1e-5).solve(200, excess, low, high, guess)
                        : guess);
    }

    /** Equally plausible draws: each as many times as its weight deserves, in the order of the sequence. */
    List<Draw> resample(int count) {
        List<Draw> chosen = new ArrayList<>();
        int index = 0;
        double running = weights[0];
        while (chosen.size() < count) {
            while (running < (chosen.size() + 0.5) / count && index < draws.length - 1) {
                running += weights[++index];
            }
            chosen.add(draws[index]);
        }
        return List.copyOf(chosen);
    }
}
