package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.GeneralisedLogistic;
import org.freshet.series.Extreme;

/** The generalised logistic distribution. */
final class LogisticModel implements SampleModel {
    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.L_MOMENTS);
    }

    @Override
    public List<String> parameters() {
        return List.of("location", "scale", "shape");
    }

    @Override
    public String formula() {
        return "F = 1/(1 + (1 − shape·(x − location)/scale)^(1/shape)); a negative shape is a heavy tail;"
                + " low flows are fitted as −x";
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        Axis axis = Axis.ofMaxima(extreme);
        return axis.unmirrored(new GeneralisedLogistic(axis.sign() * parameters[0], parameters[1], parameters[2]));
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        Pivot.Shapes shapes =
                new Pivot.Shapes(51, index -> (25 - index) * 0.08, shape -> new GeneralisedLogistic(0, 1, shape));
        return new Pivot.ByStatistic(Axis.ofMaxima(extreme), shapes, Statistic.L_MOMENTS);
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        LMoments moments = LMoments.ofSorted(Axis.ofMaxima(extreme).sample(sorted));
        Cautions.requireUsableSkew(moments);
        double shape = -moments.skew();
        double angle = Math.PI * shape;
        boolean symmetric = Math.abs(shape) < 1e-8;
        double scale = moments.scale() * (symmetric ? 1 : Math.sin(angle) / angle);
        double location = moments.mean() + (symmetric ? 0 : (moments.scale() - scale) / shape);
        return Estimate.of(this, extreme, Axis.ofMaxima(extreme).sign() * location, scale, shape);
    }
}
