package org.freshet.estimate;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Digamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gamma;
import org.freshet.distribution.PearsonIII;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** The two-parameter gamma distribution. */
final class GammaModel implements SampleModel {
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
    public Pivot pivot(Method method, Extreme extreme) {
        // By coefficient of variation, over all that a fit allows up to 7.
        Pivot.Shapes shapes = new Pivot.Shapes(
                161,
                index -> 7 * Math.exp((index - 160) * 0.08),
                cv -> cv < 0.01 ? new PearsonIII(1, cv, 2 * cv) : new Gamma(1 / (cv * cv), 1));
        if (method.estimator() != Estimator.LIKELIHOOD) {
            return new Pivot.ByStatistic(
                    Axis.FLOW, shapes, Statistic.momentsOf(method.estimator()).relative());
        }
        return new Pivot.ByStatistic(Axis.FLOW, shapes, sorted -> {
            double mean = Moments.of(sorted).mean();
            return new Statistic.Summary(0, mean, Math.sqrt(logMeanRatio(sorted, mean)));
        });
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Moments moments = Moments.of(sorted);
        double mean = moments.mean();
        double shape = switch (method.estimator()) {
            case MOMENTS -> Math.pow(mean / moments.sd(), 2);
            case L_MOMENTS ->
                solve(GammaModel::lVariation, LMoments.ofSorted(sorted).scale() / mean);
            default -> solve(GammaModel::logMeanRatio, logMeanRatio(sorted, mean));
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

    /** The log of the arithmetic mean over the geometric one, which holds all that a sample says of the shape. */
    private static double logMeanRatio(double[] values, double mean) {
        double sum = 0;
        for (double value : values) {
            sum -= Math.log(value / mean);
        }
        return sum / values.length;
    }

    /** The same for the distribution; by its series where the difference would cancel. */
    private static double logMeanRatio(double shape) {
        return shape > 1000 ? (0.5 + 1 / (12 * shape)) / shape : Math.log(shape) - Digamma.value(shape);
    }
}
