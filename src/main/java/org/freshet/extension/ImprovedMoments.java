package org.freshet.extension;

import org.freshet.estimate.Moments;

/**
 * Matalas and Jacobs's estimates for the base-10 logs of the short record, improved by the whole of the long one.
 *
 * @param effectiveYears the length of an observed record that would give the variance as precisely
 */
public record ImprovedMoments(double mean, double variance, double effectiveYears) {
    /** As in Bulletin 17C, appendix 8. */
    static ImprovedMoments of(Concurrence records) {
        double n1 = records.shared().size();
        double n2 = records.spare().size();
        double n = n1 + n2;
        double r = records.correlation();
        Moments y = records.shortLogs();
        Moments spare = Moments.of(Concurrence.logs(records.spare().values()));
        double slope = r * y.sd() / records.longLogs().sd();
        double shift = slope * (spare.mean() - records.longLogs().mean());
        double sharedSquares = (n1 - 1) * y.sd() * y.sd();
        double squares = sharedSquares
                + (n2 - 1) * Math.pow(slope * spare.sd(), 2)
                + noise(n1, n2) * (1 - r * r) * sharedSquares / n1
                + n1 * n2 * shift * shift / n;
        return new ImprovedMoments(y.mean() + n2 * shift / n, squares / (n - 1), effectiveYears(n1, n2, r));
    }

    static double effectiveYears(double n1, double n2, double r) {
        double u = noise(n1, n2);
        double a = (n2 + 2) * (n1 - 6) * (n1 - 8) / (n1 - 5) + (n1 - 4) * (u - 2 * n2 * (n1 - 4) / (n1 - 3) - 4);
        double b = 6 * (n2 + 2) * (n1 - 6) / (n1 - 5)
                + 2 * (n1 * n1 - n1 - 14)
                + (n1 - 4) * (2 * n2 * (n1 - 5) / (n1 - 3) - 2 * (n1 + 3) - 2 * u);
        double c = 2 * (n1 + 1)
                + 3 * (n2 + 2) / (n1 - 5)
                - (n1 + 1) * (2 * n1 + n2 - 2) * (n1 - 3) / (n1 - 1)
                + (n1 - 4) * (2 * n2 / (n1 - 3) + 2 * (n1 + 1) + u);
        double change = n2 * ((a * r * r + b) * r * r + c) / (Math.pow(n1 + n2 - 1, 2) * (n1 - 3));
        return 1 + 2 / (2 / (n1 - 1) + change);
    }

    /** The weight of the variance that the regression leaves unexplained. */
    private static double noise(double n1, double n2) {
        return n1 * n2 * (n1 - 4) / ((n1 - 3) * (n1 - 2));
    }
}
