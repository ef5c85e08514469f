package org.freshet.estimate;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Mirrored;
import org.freshet.distribution.Weibull;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** The Weibull distribution with its bound at zero. */
final class Weibull2Model implements SampleModel {
    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.MOMENTS, Estimator.L_MOMENTS, Estimator.LIKELIHOOD, Estimator.LEAST_SQUARES);
    }

    @Override
    public List<String> parameters() {
        return List.of("scale", "shape");
    }

    @Override
    public String formula() {
        return "F = 1 − exp(−(x/scale)^shape), x > 0";
    }

    @Override
    public boolean positive() {
        return true;
    }

    @Override
    public boolean takesLogs(Estimator estimator) {
        return estimator == Estimator.LIKELIHOOD || estimator == Estimator.LEAST_SQUARES;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Weibull(0, parameters[0], parameters[1]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        return pivot(0, method.estimator());
    }

    /** For a Weibull with this known bound. */
    static Pivot pivot(double bound, Estimator estimator) {
        return switch (estimator) {
            case LIKELIHOOD -> GumbelModel.pivot(Axis.logAbove(bound).mirrored(), estimator);
            case LEAST_SQUARES ->
                new Pivot.ByStatistic(
                        Axis.logAbove(bound),
                        Pivot.Shapes.only(new Mirrored(Gev.gumbel(0, 1))),
                        logs -> WhiteRegression.of(logs.length).line(logs));
            default ->
                new Pivot.ByStatistic(
                        Axis.above(bound),
                        new Pivot.Shapes(
                                281, index -> 0.05 * Math.exp((280 - index) * 0.08), shape -> new Weibull(0, 1, shape)),
                        Statistic.momentsOf(estimator).relative());
        };
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Weibull weibull = fit(sorted, method.estimator());
        return Estimate.of(this, extreme, weibull.scale(), weibull.shape());
    }

    /** Fits sorted distances above the bound. */
    static Weibull fit(double[] sorted, Estimator estimator) {
        return switch (estimator) {
            case MOMENTS -> {
                Moments moments = Moments.of(sorted);
                double variation = moments.sd() / moments.mean();
                yield withMean(moments.mean(), Roots.solvePositive(Weibull2Model::variation, variation, 1e-6, 50));
            }
            case L_MOMENTS -> {
                LMoments moments = LMoments.ofSorted(sorted);
                yield withMean(moments.mean(), -Math.log1p(-moments.scale() / moments.mean()) / Math.log(2));
            }
            case LEAST_SQUARES -> {
                Statistic.Summary line =
                        WhiteRegression.of(sorted.length).line(Axis.logAbove(0).sample(sorted));
                yield new Weibull(0, Math.exp(line.location()), 1 / line.scale());
            }
            default -> {
                Gev logs = GumbelModel.fit(Axis.logAbove(0).mirrored().sample(sorted), estimator);
                yield new Weibull(0, Math.exp(-logs.location()), 1 / logs.scale());
            }
        };
    }

    /** The coefficient of variation. */
    static double variation(double inverseShape) {
        return Math.sqrt(Math.expm1(LogGamma.value(1 + 2 * inverseShape) - 2 * LogGamma.value(1 + inverseShape)));
    }

    private static Weibull withMean(double mean, double inverseShape) {
        if (!(inverseShape <= 50)) {
            throw new Refusal("No Weibull distribution with this bound has the record's spread about its mean."
                    + " Check the values, or use Pearson III.");
        }
        return new Weibull(0, mean / Math.exp(LogGamma.value(1 + inverseShape)), 1 / inverseShape);
    }
}
