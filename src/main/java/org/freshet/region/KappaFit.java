package org.freshet.region;

import java.util.Optional;
import org.apache.commons.numbers.gamma.LogBeta;
import org.freshet.distribution.Kappa;
import org.jspecify.annotations.Nullable;

/** Finds the kappa distribution with a mean of 1 and given L-moment ratios. */
final class KappaFit {
    private static final int MOST_STEPS = 60;
    private static final int MOST_HALVINGS = 40;
    private static final double CLOSE_ENOUGH = 1e-7;
    private static final double DIFFERENCE = 1e-4;

    /** The formulas are 0/0 where a shape is zero, so shapes keep this far from it. */
    private static final double OFF_ZERO = 1e-7;

    /** Beyond this a flow is the difference of two huge numbers, and is lost to rounding. */
    private static final double LARGEST_SCALE = 1e9;

    private KappaFit() {}

    /** Empty on or above the curve of the generalised logistic, where there is none, or if the search fails. */
    static Optional<Kappa> of(LMomentRatios wanted) {
        if (wanted.kurtosis() >= GrowthFamily.GLO.kurtosis(wanted.skew())) {
            return Optional.empty();
        }
        Trial trial = Trial.at((1 - 3 * wanted.skew()) / (1 + wanted.skew()), 1.001);
        for (int step = 0; step < MOST_STEPS && trial != null; step++) {
            if (trial.error(wanted) < CLOSE_ENOUGH) {
                return trial.scaledTo(wanted.cv());
            }
            trial = newtonStep(trial, wanted);
        }
        return Optional.empty();
    }

    /** A better trial, or null if no part of Newton's step gives one. */
    private static @Nullable Trial newtonStep(Trial from, LMomentRatios wanted) {
        Trial moreK = Trial.at(from.k + DIFFERENCE, from.h);
        Trial lessK = Trial.at(from.k - DIFFERENCE, from.h);
        Trial moreH = Trial.at(from.k, from.h + DIFFERENCE);
        Trial lessH = Trial.at(from.k, from.h - DIFFERENCE);
        double skewByK = (moreK.skew - lessK.skew) / (2 * DIFFERENCE);
        double skewByH = (moreH.skew - lessH.skew) / (2 * DIFFERENCE);
        double kurtosisByK = (moreK.kurtosis - lessK.kurtosis) / (2 * DIFFERENCE);
        double kurtosisByH = (moreH.kurtosis - lessH.kurtosis) / (2 * DIFFERENCE);
        double determinant = skewByK * kurtosisByH - skewByH * kurtosisByK;
        double skewShort = wanted.skew() - from.skew;
        double kurtosisShort = wanted.kurtosis() - from.kurtosis;
        double stepK = (skewShort * kurtosisByH - kurtosisShort * skewByH) / determinant;
        double stepH = (kurtosisShort * skewByK - skewShort * kurtosisByK) / determinant;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double k = from.k + Math.scalb(stepK, -halvings);
            double h = from.h + Math.scalb(stepH, -halvings);
            if (k > -1 && h >= -1 && (h >= 0 || h * k > -1)) {
                Trial next = Trial.at(k, h);
                if (next.error(wanted) < from.error(wanted)) {
                    return next;
                }
            }
        }
        return null;
    }

    /** A pair of shapes, with Hosking's g₁ and g₂ and the ratios that follow. */
    private record Trial(double k, double h, double g1, double g2, double skew, double kurtosis) {
        static Trial at(double shape, double secondShape) {
            double k = offZero(shape);
            double h = offZero(secondShape);
            double g1 = g(1, k, h);
            double g2 = g(2, k, h);
            double g3 = g(3, k, h);
            double g4 = g(4, k, h);
            return new Trial(
                    k, h, g1, g2, (-g1 + 3 * g2 - 2 * g3) / (g1 - g2), (g1 - 6 * g2 + 10 * g3 - 5 * g4) / (g1 - g2));
        }

        double error(LMomentRatios wanted) {
            return Math.hypot(skew - wanted.skew(), kurtosis - wanted.kurtosis());
        }

        Optional<Kappa> scaledTo(double cv) {
            double scale = cv * k / (g1 - g2);
            return scale > 0 && scale < LARGEST_SCALE
                    ? Optional.of(new Kappa(1 - scale * (1 - g1) / k, scale, k, h))
                    : Optional.empty();
        }

        /** As a beta function, which keeps its digits when r/h is large. */
        private static double g(int r, double k, double h) {
            return r * Math.exp(LogBeta.value(1 + k, h > 0 ? r / h : -k - r / h) - (1 + k) * Math.log(Math.abs(h)));
        }

        private static double offZero(double shape) {
            return Math.abs(shape) < OFF_ZERO ? Math.copySign(OFF_ZERO, shape) : shape;
        }
    }
}
