package org.freshet.estimate;

import java.util.List;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gamma;
import org.freshet.distribution.Mirrored;
import org.freshet.distribution.PearsonIII;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** Pearson type III, with the station's skew, a given one or a weighted one. */
final class PearsonModel implements SampleModel {
    /** No record of a few hundred years can have a larger skew, so a larger one is a slip of the hand. */
    private static final double LARGEST_GIVEN_SKEW = 20;

    @Override
    public List<Estimator> estimators() {
        return List.of(Estimator.MOMENTS, Estimator.L_MOMENTS);
    }

    @Override
    public List<String> parameters() {
        return List.of("mean", "sd", "skew");
    }

    @Override
    public String formula() {
        return "x = mean + K·sd, K being the standardised gamma quantile of shape 4/skew², mirrored if skew < 0";
    }

    @Override
    public boolean takesSkew() {
        return true;
    }

    @Override
    public boolean hasClassicBand(Estimator estimator) {
        return estimator != Estimator.L_MOMENTS;
    }

    @Override
    public Distribution distribution(double[] parameters, Extreme extreme) {
        return new PearsonIII(parameters[0], parameters[1], parameters[2]);
    }

    @Override
    public Pivot pivot(Method method, Extreme extreme) {
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            return new Pivot.ByStatistic(
                    Axis.FLOW, Pivot.Shapes.only(standard(fixed.skew())), Statistic.momentsOf(method.estimator()));
        }
        Pivot.Shapes skews = new Pivot.Shapes(37, index -> Math.sinh((index - 18) * 0.18), PearsonModel::standard);
        return new Pivot.ByStatistic(
                Axis.FLOW, skews, method.estimator() == Estimator.MOMENTS ? Statistic.BLENDED : PearsonModel::lMoments);
    }

    /** The shape is given as a skew, so that it can be weighted with a regional one. */
    static Statistic.Summary lMoments(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        return new Statistic.Summary(moments.mean(), moments.scale(), skewOf(moments.skew()));
    }

    /** At a large skew most values crowd the bound, and stay distinct only if measured from it. */
    private static Distribution standard(double skew) {
        if (Math.abs(skew) < 1) {
            return PearsonIII.standard(skew);
        }
        Gamma gamma = new Gamma(4 / (skew * skew), 1);
        return skew > 0 ? gamma : new Mirrored(gamma);
    }

    @Override
    public Estimate fit(double[] sorted, Method method, Extreme extreme) {
        if (method.estimator() == Estimator.MOMENTS) {
            Moments moments = Moments.of(sorted);
            double skew = chosenSkew(method.skew(), moments.skew(), sorted.length);
            return Estimate.of(this, extreme, moments.mean(), moments.sd(), skew);
        }
        LMoments moments = LMoments.ofSorted(sorted);
        Cautions.requireUsableSkew(moments);
        double skew = chosenSkew(method.skew(), skewOf(moments.skew()), sorted.length);
        return Estimate.of(this, extreme, moments.mean(), moments.scale() * sdPerLScale(skew), skew);
    }

    private static double chosenSkew(SkewChoice choice, double station, int n) {
        if (choice instanceof SkewChoice.Fixed fixed) {
            return given(fixed.skew());
        }
        if (choice instanceof SkewChoice.Weighted weighted) {
            double weight = weighted.stationWeight(n, station);
            return weight * station + (1 - weight) * given(weighted.regionalSkew());
        }
        return station;
    }

    private static double given(double skew) {
        if (!(Math.abs(skew) <= LARGEST_GIVEN_SKEW)) {
            throw new Refusal("A skew must lie between -20 and 20. Those of rivers are seldom beyond 3.");
        }
        return skew;
    }

    /** The skew that has this L-skewness, by Hosking and Wallis's (1997) approximations, good to about 10⁻⁵. */
    private static double skewOf(double lSkew) {
        double inverseShape;
        if (Math.abs(lSkew) < 1.0 / 3) {
            double z = 3 * Math.PI * lSkew * lSkew;
            inverseShape = z * (1 + z * (0.1882 + z * 0.0442)) / (1 + 0.2906 * z);
        } else {
            double z = Math.max(1e-12, 1 - Math.abs(lSkew));
            inverseShape =
                    (1 + z * (-2.78861 + z * (2.56096 - z * 0.77045))) / (z * (0.36067 + z * (-0.59567 + z * 0.25361)));
        }
        return Math.copySign(2 * Math.sqrt(inverseShape), lSkew);
    }

    private static double sdPerLScale(double skew) {
        if (Math.abs(skew) < 1e-6) {
            return Math.sqrt(Math.PI);
        }
        double shape = 4 / (skew * skew);
        return Math.sqrt(Math.PI * shape) * GammaRatio.delta(shape, 0.5);
    }
}
