package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.series.Extreme;

/** Gumbel's distribution, type I. */
final class GumbelModel implements SampleModel {
    static final double EULER = 0.5772156649015329;

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.FINITE_SAMPLE, Estimator.MOMENTS, Estimator.L_MOMENTS, Estimator.LIKELIHOOD);
    }

    @Override
    public List<String> parameters() {
        return List.of("location", "scale");
    }

    @Override
    public String formula() {
        return "F = exp(−exp(−(x − location)/scale)); low flows are fitted as −x";
    }

    @Override
    public boolean hasClassicBand(Estimator estimator) {
        return estimator == Estimator.FINITE_SAMPLE || estimator == Estimator.MOMENTS;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        Axis axis = Axis.ofMaxima(extreme);
        return axis.unmirrored(Gev.gumbel(axis.sign() * parameters[0], parameters[1]));
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        return pivot(Axis.ofMaxima(extreme), method.estimator());
    }

    /** For any record that is a Gumbel sample on this axis. */
    static Pivot pivot(Axis axis, Estimator estimator) {
        Pivot.Shapes shapes = Pivot.Shapes.only(Gev.gumbel(0, 1));
        if (estimator != Estimator.LIKELIHOOD) {
            return new Pivot.ByStatistic(axis, shapes, Statistic.momentsOf(estimator));
        }
        return new Pivot.ByStatistic(axis, shapes, sorted -> {
            Gev gumbel = GumbelLikelihood.maximise(sorted);
            return new Statistic.Summary(gumbel.location(), gumbel.scale(), 0);
        });
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Gev gumbel = fit(Axis.ofMaxima(extreme).sample(sorted), method.estimator());
        return Estimate.of(this, extreme, Axis.ofMaxima(extreme).sign() * gumbel.location(), gumbel.scale());
    }

    /** Fits sorted maxima. */
    static Gev fit(double[] sorted, Estimator estimator) {
        return switch (estimator) {
            case FINITE_SAMPLE -> matching(Moments.of(sorted), reducedVariates(sorted.length));
            case MOMENTS -> matching(Moments.of(sorted), new Moments(EULER, Math.PI / Math.sqrt(6), Double.NaN));
            case L_MOMENTS -> GevModel.withShape(LMoments.ofSorted(sorted), 0);
            default -> GumbelLikelihood.maximise(sorted);
        };
    }

    private static Gev matching(Moments flows, Moments variates) {
        // Gumbel's factors use divisor n for both spreads, which leaves their ratio as it is with n − 1.
        double scale = flows.sd() / variates.sd();
        return Gev.gumbel(flows.mean() - scale * variates.mean(), scale);
    }

    private static Moments reducedVariates(int n) {
        double[] variates = new double[n];
        for (int i = 0; i < n; i++) {
            variates[i] = -Math.log(-Math.log((i + 1.0) / (n + 1)));
        }
        return Moments.of(variates);
    }
}
