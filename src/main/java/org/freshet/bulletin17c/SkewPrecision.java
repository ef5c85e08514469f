package org.freshet.bulletin17c;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.estimate.SkewChoice;

/**
 * How well a record fixes its own skew, and so how much a regional skew should count beside it.
 *
 * @param tested whether the multiple test found low outliers, after which the Bulletin treats the record as complete
 */
record SkewPrecision(Censoring censoring, boolean tested) {
    /** The longest record for which the skew error of Bulletin 17B is used as it stands. */
    private static final int LONGEST = 150;

    private static final double HWN_LEAST_SKEW = 0.04;
    private static final double CLIPPED_SKEW = 1.5;

    /** The mean square error of the at-site skew, if these were the true moments. */
    double meanSquareError(LogMoments moments) {
        if (tested) {
            return SkewChoice.stationError(censoring.years(), moments.skew());
        }
        int years = Math.min(censoring.years(), LONGEST);
        return SkewChoice.stationError(years, moments.skew())
                * skewVariance(censoring, moments)
                / skewVariance(Censoring.none(years), moments);
    }

    /** The factor on that error in weighting the skew; the smaller it is, the less the regional skew pulls. */
    double weight(SkewWeighting weighting, LogMoments atSite) {
        return switch (weighting) {
            case BULLETIN -> 1;
            case HWN -> Math.abs(atSite.skew()) < HWN_LEAST_SKEW ? 1 : censoring.hwnWeight(atSite);
            case ERL -> effectiveLength(meanSquareError(atSite), atSite.skew()) / censoring.years();
        };
    }

    /** The covariance of the final mean, variance and skew, if these were the true moments. */
    double[][] covariance(LogMoments moments, SkewChoice choice) {
        LogMoments clipped = moments.withSkew(Math.max(-CLIPPED_SKEW, Math.min(moments.skew(), CLIPPED_SKEW)));
        double[][] covariance = censoring.covariance(clipped);
        double own = choice instanceof SkewChoice.Fixed ? 0 : 1;
        double borrowed = 0;
        if (choice instanceof SkewChoice.Weighted weighted) {
            own = weighted.meanSquareError() / (weighted.meanSquareError() + meanSquareError(clipped));
            borrowed = (1 - own) * (1 - own) * weighted.meanSquareError();
        }
        for (int i = 0; i < 3; i++) {
            covariance[i][2] *= own;
            covariance[2][i] *= own;
        }
        covariance[2][2] += borrowed;
        return covariance;
    }

    private static double skewVariance(Censoring censoring, LogMoments moments) {
        double small = Censoring.SMALL_SKEW;
        if (Math.abs(moments.skew()) > small) {
            return censoring.covariance(moments)[2][2];
        }
        // Quirk: this share is negative, so it extrapolates where an interpolation was surely meant. PeakFQ's
        // weighted skews near zero cannot be matched without it.
        double share = (moments.skew() - small) / (2 * small);
        return share * censoring.covariance(moments.withSkew(-small))[2][2]
                + (1 - share) * censoring.covariance(moments.withSkew(small))[2][2];
    }

    /** The length of a complete record whose skew has this error. The formula holds from 10 years up. */
    private double effectiveLength(double error, double skew) {
        double shortest = Math.min(10, censoring.years());
        double longest = 1e9;
        UnivariateFunction excess = years -> completeRecordError(years, skew) - error;
        if (!(excess.value(shortest) > 0 && excess.value(longest) < 0)) {
            return shortest;
        }
        return new BrentSolver(1e-9).solve(1000, excess, shortest, longest);
    }

    /** The formula of Griffis and Stedinger. */
    private static double completeRecordError(double years, double skew) {
        double a = Math.pow(years, -0.3);
        double b = Math.pow(years, -0.56);
        double square = skew * skew;
        return (6 - (17.75 - 50.06 / years) / years)
                / years
                * (1
                        + (1.5 + a * (3.93 + a * (-30.97 + a * 37.1))) * square
                        + (5.0 / 16 + b * (-6.16 + b * (36.83 - b * 66.9))) * square * square);
    }
}
