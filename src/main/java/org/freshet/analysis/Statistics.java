package org.freshet.analysis;

/** The moments of the systematic record and of its base-10 logs, which leave out flows that are not positive. */
public record Statistics(int n, double mean, double sd, double skew, double logMean, double logSd, double logSkew) {}
