package org.freshet.distribution;

/** A distribution of annual flows. Each tail has its own functions, so that both keep their accuracy. */
public interface Distribution {
    /** The chance of a value at or below x. */
    double cdf(double x);

    /** The chance of a value above x. */
    double survival(double x);

    /** The value with this chance of not being exceeded. At 0 and 1 it gives the bounds, which may be infinite. */
    double quantile(double nonExceedance);

    /** The value with this chance of being exceeded. */
    double upperQuantile(double exceedance);

    /** The natural log of the density; minus infinity outside the bounds. */
    double logDensity(double x);
}
