package org.freshet.threshold;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.distribution.GeneralisedPareto;

/**
 * Maximises the generalised Pareto likelihood. Given θ = k/α the best shape has a closed form, which leaves one
 * dimension, the clearance ln(1 − θ·largest excess). Scanning all of it needs no start, and so cannot stop short.
 */
final class ParetoLikelihood {
    private static final int REACH = 12;
    private static final double STEP = 0.125;

    /** Towards a shape of 1 and beyond, the likelihood grows without limit as the bound closes on the largest peak. */
    private static final double HIGHEST_SHAPE = 0.9;

    /** This many factors within e^±12 cannot overflow, so one logarithm serves them all. */
    private static final int FACTORS = 48;

    private final double[] shares;
    private final double largest;

    private ParetoLikelihood(double[] sortedExcesses) {
        largest = sortedExcesses[sortedExcesses.length - 1];
        shares = Arrays.stream(sortedExcesses).map(excess -> excess / largest).toArray();
    }

    /** The highest local maximum, if there is any. */
    static Optional<GeneralisedPareto> maximise(double threshold, double[] sortedExcesses) {
        ParetoLikelihood likelihood = new ParetoLikelihood(sortedExcesses);
        double[] heights = new double[(int) (2 * REACH / STEP) + 1];
        Arrays.setAll(heights, i -> likelihood.height(i * STEP - REACH));
        return IntStream.range(1, heights.length - 1)
                .filter(i -> heights[i] > heights[i - 1] && heights[i] >= heights[i + 1])
                .mapToObj(i -> likelihood.refine(i * STEP - REACH))
                .filter(top -> likelihood.at(0, top.getPoint()).shape() < HIGHEST_SHAPE)
                .max(Comparator.comparingDouble(UnivariatePointValuePair::getValue))
                .map(top -> likelihood.at(threshold, top.getPoint()));
    }

    private UnivariatePointValuePair refine(double clearance) {
        return new BrentOptimizer(1e-9, 1e-8)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(this::height),
                        GoalType.MAXIMIZE,
                        new SearchInterval(clearance - STEP, clearance + STEP, clearance));
    }

    /** The mean log-likelihood, but for a constant. */
    private double height(double clearance) {
        GeneralisedPareto best = at(0, clearance);
        return best.shape() - Math.log(best.scale() / largest);
    }

    private GeneralisedPareto at(double threshold, double clearance) {
        if (Math.abs(clearance) < 1e-6) {
            return new GeneralisedPareto(threshold, largest * StatUtils.mean(shares), 0);
        }
        double theta = -Math.expm1(clearance);
        double logs = 0;
        for (int from = 0; from < shares.length; from += FACTORS) {
            double product = 1;
            for (int i = from; i < Math.min(from + FACTORS, shares.length); i++) {
                product *= 1 - theta * shares[i];
            }
            logs += Math.log(product);
        }
        double shape = -logs / shares.length;
        return new GeneralisedPareto(threshold, largest * shape / theta, shape);
    }
}
