package org.freshet.goodness;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.freshet.estimate.Family;
import org.freshet.estimate.LMoments;
import org.freshet.message.Progress;
import org.freshet.series.Extreme;

/**
 * A record on the L-moment ratio diagram, where a two-parameter family is a point and a three-parameter one a curve.
 *
 * @param resamples the ratios of records drawn from this one with replacement, which show how loosely it is placed
 */
public record RatioDiagram(Extreme extreme, Point record, List<Point> resamples) {
    /** The curves hold for L-skewness up to this size. */
    public static final double REACH = 0.9;

    private static final int RESAMPLES = 200;
    private static final double NORMAL_KURTOSIS = 30 / Math.PI * Math.atan(Math.sqrt(2)) - 9;
    private static final double GUMBEL_SKEW = 2 * Math.log(3) / Math.log(2) - 3;
    private static final double GUMBEL_KURTOSIS = 16 - 10 * Math.log(3) / Math.log(2);

    // The polynomials of Hosking and Wallis (1997).
    private static final PolynomialFunction GLO = polynomial(1.0 / 6, 0, 5.0 / 6);
    private static final PolynomialFunction GEV =
            polynomial(0.10701, 0.11090, 0.84838, -0.06669, 0.00567, -0.04208, 0.03763);
    private static final PolynomialFunction LOGNORMAL3 =
            polynomial(0.12282, 0, 0.77518, 0, 0.12279, 0, -0.13638, 0, 0.11368);
    private static final PolynomialFunction PEARSON3 =
            polynomial(0.12240, 0, 0.30115, 0, 0.95812, 0, -0.57488, 0, 0.19383);

    /** An L-skewness and an L-kurtosis. */
    public record Point(double skew, double kurtosis) {}

    public RatioDiagram {
        resamples = List.copyOf(resamples);
    }

    /** The diagram of at least four values that vary. */
    public static RatioDiagram of(double[] values, Extreme extreme, long seed) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        List<Point> resamples = Stream.generate(() -> ratios(resample(sorted, random)))
                .limit(RESAMPLES)
                .filter(point -> Double.isFinite(point.skew + point.kurtosis))
                .toList();
        return new RatioDiagram(extreme, ratios(sorted), resamples);
    }

    /** L-kurtosis as a function of L-skewness. The GEV of low flows is that of −x, and so lies on the Weibull. */
    public Map<Family, DoubleUnaryOperator> curves() {
        Map<Family, DoubleUnaryOperator> curves = new EnumMap<>(Family.class);
        if (extreme == Extreme.FLOOD) {
            curves.put(Family.GEV, GEV::value);
        }
        curves.put(Family.GLO, GLO::value);
        curves.put(Family.LOGNORMAL3, LOGNORMAL3::value);
        curves.put(Family.PEARSON3, PEARSON3::value);
        curves.put(Family.WEIBULL, skew -> GEV.value(-skew));
        return curves;
    }

    /** The curve of the generalised Pareto, which no single record is fitted by but which a region may follow. */
    public static double paretoKurtosis(double skew) {
        return skew * (1 + 5 * skew) / (5 + skew);
    }

    /** The families that have no shape. */
    public Map<Family, Point> points() {
        Map<Family, Point> points = new EnumMap<>(Family.class);
        points.put(Family.GUMBEL, new Point(extreme == Extreme.FLOOD ? GUMBEL_SKEW : -GUMBEL_SKEW, GUMBEL_KURTOSIS));
        points.put(Family.NORMAL, new Point(0, NORMAL_KURTOSIS));
        return points;
    }

    /** Counting how often each value is drawn gives the resample already sorted. */
    private static double[] resample(double[] sorted, UniformRandomProvider random) {
        Progress.stopIfCancelled();
        int[] draws = new int[sorted.length];
        for (int i = 0; i < sorted.length; i++) {
            draws[random.nextInt(sorted.length)]++;
        }
        double[] resample = new double[sorted.length];
        for (int i = 0, next = 0; i < sorted.length; next += draws[i++]) {
            Arrays.fill(resample, next, next + draws[i], sorted[i]);
        }
        return resample;
    }

    private static Point ratios(double[] sorted) {
        LMoments moments = LMoments.ofSorted(sorted);
        return new Point(moments.skew(), moments.kurtosis());
    }

    private static PolynomialFunction polynomial(double... coefficients) {
        return new PolynomialFunction(coefficients);
    }
}
