package org.freshet.design;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The chance of meeting a T-year event during a design life, when years are independent: R = 1 − (1 − 1/T)ⁿ. */
public final class Risk {
    private Risk() {}

    /** The chance of at least one event of this return period in this many years. */
    public static double within(double returnPeriod, double years) {
        return -Math.expm1(years * Math.log1p(-1 / returnPeriod));
    }

    /** The return period that carries this risk over this many years. */
    public static double returnPeriod(double risk, double years) {
        return -1 / Math.expm1(Math.log1p(-risk) / years);
    }

    /** The years over which an event of this return period carries this risk. */
    public static double years(double returnPeriod, double risk) {
        return Math.log1p(-risk) / Math.log1p(-1 / returnPeriod);
    }

    /** The chance that exactly this many of the years bring such an event. */
    public static double exactly(int events, double returnPeriod, int years) {
        return BinomialDistribution.of(years, 1 / returnPeriod).probability(events);
    }
}
