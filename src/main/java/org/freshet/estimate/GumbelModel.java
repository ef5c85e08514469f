package org.freshet.estimate;

import java.util.List;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.series.Extreme;

/** Gumbel's distribution, type I. */
final class GumbelModel implements Model {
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
        return Orientation.ofFlows(Gev.gumbel(Orientation.sign(extreme) * parameters[0], parameters[1]), extreme);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        return pivot(Pivot.Axis.ofMaxima(extreme), method.estimator());
    }

    /** For any record that is a Gumbel sample on this axis. */
    static Pivot pivot(Pivot.Axis axis, Estimator estimator) {
        Pivot.Shapes shapes = Pivot.Shapes.only(Gev.gumbel(0, 1));
        if (estimator != Estimator.LIKELIHOOD) {
            return Pivot.byMoments(axis, shapes, estimator);
        }
        return new Pivot(axis, shapes, sorted -> {
            Gev gumbel = byLikelihood(sorted);
            return new Pivot.Summary(gumbel.location(), gumbel.scale(), 0);
        });
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        Gev gumbel = fit(Orientation.asMaxima(sorted, extreme), method.estimator());
        return Estimate.of(this, extreme, Orientation.sign(extreme) * gumbel.location(), gumbel.scale());
    }

    /** Fits sorted maxima. */
    static Gev fit(double[] sorted, Estimator estimator) {
        return switch (estimator) {
            case FINITE_SAMPLE -> matching(Moments.of(sorted), reducedVariates(sorted.length));
            case MOMENTS -> matching(Moments.of(sorted), new Moments(EULER, Math.PI / Math.sqrt(6), Double.NaN));
            case L_MOMENTS -> GevModel.withShape(LMoments.ofSorted(sorted), 0);
            default -> byLikelihood(sorted);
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

    /** Newton's method on scale = mean − Σx·w/Σw with w = exp(−x/scale), kept inside a bracket of its one root. */
    private static Gev byLikelihood(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        double mean = moments.mean() - sorted[0];
        double low = 0;
        double high = mean;
        double scale = Math.min(moments.scale() / Math.log(2), high);
        while (true) {
            double weights = 0;
            double first = 0;
            double second = 0;
            for (double value : sorted) {
                double z = (value - sorted[0]) / scale;
                double weight = Math.exp(-z);
                weights += weight;
                first += weight * z;
                second += weight * z * z;
            }
            first /= weights;
            double step = (mean - scale * (1 + first)) / (1 + second / weights - first * first);
            if (!(Math.abs(step) > 1e-10 * scale)) {
                return Gev.gumbel(sorted[0] - scale * Math.log(weights / sorted.length), scale);
            }
            low = step > 0 ? scale : low;
            high = step > 0 ? high : scale;
            scale = scale + step > low && scale + step < high ? scale + step : (low + high) / 2;
        }
    }
}
