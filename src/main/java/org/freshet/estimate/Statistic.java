package org.freshet.estimate;

/** Measures a sorted sample. Location and scale must follow a change of unit, and shape must not. */
@FunctionalInterface
public interface Statistic {
    Statistic MOMENTS = sorted -> {
        Moments moments = Moments.of(sorted);
        return new Summary(moments.mean(), moments.sd(), moments.skew());
    };

    Statistic L_MOMENTS = sorted -> {
        LMoments moments = LMoments.ofSorted(sorted);
        return new Summary(moments.mean(), moments.scale(), moments.skew());
    };

    /**
     * Half way between the two, for the band of a fit by moments. Matched on the skew alone, that band misses too often
     * in the short tail, of which the skew says little; on L-skewness alone, it strays from its curve.
     */
    Statistic BLENDED = sorted -> {
        Summary product = MOMENTS.of(sorted);
        Summary linear = PearsonModel.lMoments(sorted);
        return new Summary(
                product.location(),
                (product.scale() + Math.sqrt(Math.PI) * linear.scale()) / 2,
                (product.shape() + linear.shape()) / 2);
    };

    /** What a statistic makes of a sample. */
    record Summary(double location, double scale, double shape) {}

    Summary of(double[] sorted);

    /** The L-moments if that is the estimator, and otherwise the product moments. */
    static Statistic momentsOf(Estimator estimator) {
        return estimator == Estimator.L_MOMENTS ? L_MOMENTS : MOMENTS;
    }

    /** For a family that starts at zero: it has no location, and its relative spread tells its shape. */
    default Statistic relative() {
        return sorted -> {
            Summary summary = of(sorted);
            return new Summary(0, summary.location(), summary.scale() / summary.location());
        };
    }
}
