package org.freshet.bayes;

import java.util.function.ToDoubleFunction;
import org.freshet.distribution.Distribution;

/**
 * A family's formulas, as the sampler needs them. A fit evaluates them a million times, so they leave out constants and
 * avoid {@code log1p} and {@code expm1}, which are several times slower than {@code log} and {@code exp}.
 */
interface Parameterisation {
    /** Σ ln(scale·density) over these values, less a constant; minus infinity or NaN if one is impossible. */
    double logDensities(double[] values, Draw draw);

    /** The chance of a value above this one, or else at or below it. */
    double tail(double value, Draw draw, boolean upper);

    /** For any draw, the (quantile − location)/scale that leaves this chance above it, or else below it. */
    ToDoubleFunction<Draw> factor(double chance, boolean upper);

    Distribution distribution(Draw draw);

    /** A tail of an extreme value distribution, from the mean number of floods a year above the flow. */
    static double tailOfMaxima(double floodsAbove, boolean upper) {
        if (!upper) {
            return Math.exp(-floodsAbove);
        }
        return floodsAbove < 1e-3
                ? floodsAbove * (1 - floodsAbove / 2 * (1 - floodsAbove / 3))
                : 1 - Math.exp(-floodsAbove);
    }

    static double gumbelVariate(double chance, boolean upper) {
        return -Math.log(upper ? -Math.log1p(-chance) : -Math.log(chance));
    }
}
