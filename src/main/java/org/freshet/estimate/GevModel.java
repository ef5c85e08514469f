package org.freshet.estimate;

import java.util.List;
import org.apache.commons.numbers.gamma.LogGamma;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.series.Extreme;

/** The generalised extreme-value distribution. */
final class GevModel implements SampleModel {
    private static final double LN2 = Math.log(2);
    private static final double LN3 = Math.log(3);

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.L_MOMENTS, Estimator.LIKELIHOOD);
    }

    @Override
    public List<String> parameters() {
        return List.of("location", "scale", "shape");
    }

    @Override
    public String formula() {
        return "F = exp(−(1 − shape·(x − location)/scale)^(1/shape)); a negative shape is a heavy tail;"
                + " low flows are fitted as −x";
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        Axis axis = Axis.ofMaxima(extreme);
        return axis.unmirrored(new Gev(axis.sign() * parameters[0], parameters[1], parameters[2]));
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        return pivot(Axis.ofMaxima(extreme), method.estimator());
    }

    /** For any record that is a GEV sample on this axis. The shapes run from 5 to −2. */
    static Pivot pivot(Axis axis, Estimator estimator) {
        Pivot.Shapes shapes = new Pivot.Shapes(71, index -> (50 - index) / 10.0, shape -> new Gev(0, 1, shape));
        return switch (estimator) {
            case LIKELIHOOD -> new Pivot.ByLikelihood(axis);
            case MOMENTS -> new Pivot.ByStatistic(axis, shapes, Statistic.BLENDED);
            default -> new Pivot.ByStatistic(axis, shapes, Statistic.L_MOMENTS);
        };
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        double[] maxima = Axis.ofMaxima(extreme).sample(sorted);
        Gev gev = method.estimator() == Estimator.L_MOMENTS
                ? byLMoments(LMoments.ofSorted(maxima))
                : GevLikelihood.maximise(maxima).orRefuse("Use L-moments instead.");
        return Estimate.of(this, extreme, Axis.ofMaxima(extreme).sign() * gev.location(), gev.scale(), gev.shape());
    }

    static Gev byLMoments(LMoments moments) {
        Cautions.requireUsableSkew(moments);
        return withShape(moments, Roots.solve(GevModel::lSkew, moments.skew(), -1, 30));
    }

    /** The GEV of this shape that has the sample's first two L-moments. */
    static Gev withShape(LMoments moments, double shape) {
        if (Math.abs(shape) < 1e-8) {
            double scale = moments.scale() / LN2;
            return Gev.gumbel(moments.mean() - GumbelModel.EULER * scale, scale);
        }
        double logGamma = LogGamma.value(1 + shape);
        double scale = -moments.scale() * shape / (Math.expm1(-shape * LN2) * Math.exp(logGamma));
        return new Gev(moments.mean() + scale * Math.expm1(logGamma) / shape, scale, shape);
    }

    private static double lSkew(double shape) {
        return 2 * (shape == 0 ? LN3 / LN2 : Math.expm1(-shape * LN3) / Math.expm1(-shape * LN2)) - 3;
    }
}
