package org.freshet.estimate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gamma;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** The two-parameter gamma distribution. */
final class GammaModel implements Model {
    private static final double LEAST_SHAPE = 1e-4;
    private static final double MOST_SHAPE = 1e9;

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.MOMENTS, Estimator.L_MOMENTS, Estimator.LIKELIHOOD);
    }

    @Override
    public List<String> parameters() {
        return List.of("scale", "shape");
    }

    @Override
    public String formula() {
        return "density = x^(shape − 1)·exp(−x/scale)/(Γ(shape)·scale^shape), x > 0";
    }

    @Override
    public boolean positive() {
        return true;
    }

    @Override
    public boolean takesLogs(Estimator estimator) {
        return estimator == Estimator.LIKELIHOOD;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Gamma(parameters[1], parameters[0]);
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Moments moments = Moments.of(sorted);
        double mean = moments.mean();
        double shape = switch (method.estimator()) {
            case MOMENTS -> Math.pow(mean / moments.sd(), 2);
            case L_MOMENTS ->
                solve(GammaModel::lVariation, LMoments.ofSorted(sorted).scale() / mean);
            default ->
                solve(
                        GammaModel::logMeanRatio,
                        -Moments.of(Samples.map(sorted, x -> Math.log(x / mean)))
                                .mean());
        };
        if (!(shape >= LEAST_SHAPE && shape <= MOST_SHAPE)) {
            throw new Refusal("No gamma distribution has this record's spread about its mean. Use Pearson III.");
        }
        return Estimate.of(this, extreme, mean / shape, shape);
    }

    private static double solve(DoubleUnaryOperator statistic, double value) {
        return Roots.solvePositive(statistic, value, LEAST_SHAPE, MOST_SHAPE);
    }

    private static double lVariation(double shape) {
        return GammaRatio.delta(shape + 0.5, 0.5) / Math.sqrt(Math.PI);
    }

    /** The log of the arithmetic mean over the geometric one; by its series where the difference would cancel. */
    private static double logMeanRatio(double shape) {
        return shape > 1000 ? (0.5 + 1 / (12 * shape)) / shape : Math.log(shape) - Digamma.value(shape);
    }
}
