package org.freshet.goodness;

import org.freshet.distribution.Distribution;

/**
 * The zero flows of a record, where its fit gives them a probability of their own rather than a density.
 *
 * @param count 0 if there are none, or if the fit treats zero like any other flow
 * @param chance of a zero flow under the fit; 0 if the count is
 */
record DryYears(int count, double chance) {
    private static final DryYears NONE = new DryYears(0, 0);

    static DryYears of(Distribution fitted, double[] sorted) {
        int count = 0;
        while (count < sorted.length && sorted[count] == 0) {
            count++;
        }
        boolean ownShare = count > 0 && fitted.cdf(0) > fitted.cdf(-Double.MIN_NORMAL) + 0.5 / sorted.length;
        return ownShare ? new DryYears(count, fitted.cdf(0)) : NONE;
    }
}
