package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.series.Extreme;

/** The normal distribution. */
final class NormalModel implements SampleModel {
    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.MOMENTS, Estimator.L_MOMENTS, Estimator.LIKELIHOOD);
    }

    @Override
    public List<String> parameters() {
        return List.of("mean", "sd");
    }

    @Override
    public String formula() {
        return "F = Φ((x − mean)/sd)";
    }

    @Override
    public boolean hasClassicBand(Estimator estimator) {
        return estimator == Estimator.MOMENTS;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new Normal(parameters[0], parameters[1]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        return new Pivot.ByStatistic(
                Axis.FLOW, Pivot.Shapes.only(Normal.STANDARD), Statistic.momentsOf(method.estimator()));
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Moments moments = Moments.of(sorted);
        double sd = switch (method.estimator()) {
            case MOMENTS -> moments.sd();
            case L_MOMENTS -> LMoments.ofSorted(sorted).scale() * Math.sqrt(Math.PI);
            default -> moments.sd() * Math.sqrt(1 - 1.0 / sorted.length);
        };
        return Estimate.of(this, extreme, moments.mean(), sd);
    }
}
