package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;

/** Adaptive importance sampling: a proposal that has been moved onto the posterior, and the draws made from it. */
final class Sampler {
    private static final int TRIAL_DRAWS = 512;
    private static final int MOST_ROUNDS = 40;
    private static final int FEWEST_POSSIBLE = 10;
    private static final int FEWEST_EFFECTIVE = 50;

    /** An impossible draw keeps its place in the sequence, with a log weight of minus infinity. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once placed.
    private record Trial(double[] point, Draw draw, double logHeight, double logWeight) {}

    private final Target target;
    private final Proposal proposal;
    private final double[] shift;
    private final List<Trial> trials;

    private Sampler(Target target, Proposal proposal, double[] shift, List<Trial> trials) {
        this.target = target;
        this.proposal = proposal;
        this.shift = shift;
        this.trials = trials;
    }

    /** With its proposal settled, and no draws yet. */
    static Sampler adapted(Target target, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Proposal proposal = target.start();
        for (int round = 0, calm = 0; round < MOST_ROUNDS && calm < 2; round++) {
            List<Trial> possible = fresh(target, proposal, random).extendedTo(TRIAL_DRAWS).trials.stream()
                    .filter(trial -> Double.isFinite(trial.logWeight()))
                    .toList();
            if (possible.size() < FEWEST_POSSIBLE) {
                throw lost(target.family);
            }
            // Flattening the weights keeps the proposal from collapsing onto a few lucky draws.
            double power = 1;
            double[] weights = weights(possible, power);
            while (effectiveSize(weights) < Math.min(FEWEST_EFFECTIVE, possible.size() / 2.0)) {
                power /= 2;
                weights = weights(possible, power);
            }
            calm = power == 1 ? calm + 1 : 0;
            proposal = Proposal.matching(possible.stream().map(Trial::point).toList(), weights)
                    .orElseThrow(() -> lost(target.family));
        }
        return fresh(target, proposal, random);
    }

    /** With the sequence continued to this many draws. */
    Sampler extendedTo(int count) {
        List<Trial> all = new ArrayList<>(trials);
        while (all.size() < count) {
            Progress.stopIfCancelled();
            all.add(trial(all.size() + 1));
        }
        return new Sampler(target, proposal, shift, all);
    }

    int count() {
        return trials.size();
    }

    /** The draws of one stretch of the sequence, weighted among themselves. */
    WeightedDraws draws(int from, int to) {
        List<Trial> stretch = trials.subList(from, to);
        if (stretch.stream().noneMatch(trial -> Double.isFinite(trial.logWeight()))) {
            throw lost(target.family);
        }
        return new WeightedDraws(
                target.family, stretch.stream().map(Trial::draw).toArray(Draw[]::new), weights(stretch, 1));
    }

    /** Where likelihood × prior is highest, searching from the best draw. */
    Draw mode() {
        Trial best = Collections.max(trials, Comparator.comparingDouble(Trial::logHeight));
        return target.draw(new SimplexOptimizer(new SimpleValueChecker(0, 1e-11, 2000))
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(point -> target.logHeight(point, target.draw(point))),
                        GoalType.MAXIMIZE,
                        new InitialGuess(best.point()),
                        new NelderMeadSimplex(proposal.scales()))
                .getPoint());
    }

    static double effectiveSize(double[] weights) {
        double squares = 0;
        for (double weight : weights) {
            squares += weight * weight;
        }
        return 1 / squares;
    }

    private Trial trial(int number) {
        double[] point = new double[proposal.dimensions()];
        double logProposal = proposal.place(number, shift, point);
        Draw draw = target.draw(point);
        double logHeight = target.logHeight(point, draw);
        return new Trial(point, draw, logHeight, logHeight + target.logJacobian(point) - logProposal);
    }

    private static Sampler fresh(Target target, Proposal proposal, SplittableRandom random) {
        return new Sampler(
                target, proposal, random.doubles(proposal.dimensions() + 1).toArray(), List.of());
    }

    /** Raised to a power, and adding up to 1. */
    private static double[] weights(List<Trial> trials, double power) {
        double highest = Double.NEGATIVE_INFINITY;
        for (Trial trial : trials) {
            highest = Math.max(highest, trial.logWeight());
        }
        double[] weights = new double[trials.size()];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.exp(power * (trials.get(i).logWeight() - highest));
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        return weights;
    }

    static Refusal lost(BayesFamily family) {
        return new Refusal("The Bayesian " + family.title + " fit does not settle on this record."
                + " Check it for mistyped floods and for many equal ones, or choose another distribution or prior.");
    }
}
