package org.freshet.estimate;

import java.util.List;
import org.apache.commons.numbers.gamma.Erf;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.GeneralisedNormal;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** The three-parameter lognormal distribution. */
final class Lognormal3Model implements SampleModel {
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
        return "F = Φ(−ln(1 − shape·(x − location)/scale)/shape); a negative shape is a positive skew";
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new GeneralisedNormal(parameters[0], parameters[1], parameters[2]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        Pivot.Shapes shapes =
                new Pivot.Shapes(65, index -> (32 - index) / 8.0, shape -> new GeneralisedNormal(0, 1, shape));
        return new Pivot.ByStatistic(Axis.FLOW, shapes, Statistic.L_MOMENTS);
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        LMoments moments = LMoments.ofSorted(sorted);
        if (Math.abs(moments.skew()) > 0.94) {
            throw new Refusal("The record's L-skewness, " + Numbers.significant(moments.skew(), 3)
                    + ", is beyond the ±0.94 that a three-parameter lognormal can be fitted to."
                    + " Check the most extreme values, or use log-Pearson III.");
        }
        double shape = shape(moments.skew());
        if (Math.abs(shape) < 1e-8) {
            return Estimate.of(this, extreme, moments.mean(), moments.scale() * Math.sqrt(Math.PI), 0)
                    .with("bound", Double.NaN);
        }
        double scale = moments.scale() * shape * Math.exp(-shape * shape / 2) / Erf.value(shape / 2);
        double location = moments.mean() + scale * Math.expm1(shape * shape / 2) / shape;
        Estimate estimate = Estimate.of(this, extreme, location, scale, shape).with("bound", location + scale / shape);
        return shape < 0
                ? estimate
                : estimate.with(new Warning(
                        "lognormal-mirrored",
                        "The record is skewed to the left, which no lognormal with a lower bound is."
                                + " The curve is its mirror image, with an upper bound."));
    }

    /** Hosking and Wallis's (1997) rational approximation, good to 2.5 parts in a million. */
    private static double shape(double lSkew) {
        double t = lSkew * lSkew;
        return -lSkew
                * (2.0466534 + t * (-3.6544371 + t * (1.8396733 - t * 0.20360244)))
                / (1 + t * (-2.0182173 + t * (1.2420401 - t * 0.21741801)));
    }
}
