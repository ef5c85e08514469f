package org.freshet.bulletin17c;

import org.freshet.distribution.PearsonIII;

/** The mean, variance and skew of the base-10 logs of the flows: the parameters of log-Pearson III. */
record LogMoments(double mean, double variance, double skew) {
    double sd() {
        return Math.sqrt(variance);
    }

    PearsonIII logs() {
        return new PearsonIII(mean, sd(), skew);
    }

    /** Mean, variance and skew come in that order in every vector and matrix here. */
    LogMoments plus(double... change) {
        return new LogMoments(mean + change[0], variance + change[1], skew + change[2]);
    }

    /** With one of mean, variance and skew, numbered from 0, moved by a step. */
    LogMoments nudged(int parameter, double step) {
        double[] change = new double[3];
        change[parameter] = step;
        return plus(change);
    }

    boolean proper() {
        return variance > 0 && Double.isFinite(mean + variance + skew);
    }

    LogMoments withSkew(double skew) {
        return new LogMoments(mean, variance, skew);
    }

    double standardise(double logFlow) {
        return (logFlow - mean) / sd();
    }

    /** The log of the flood with this chance of being exceeded. */
    double logFlood(double exceedance) {
        return logs().upperQuantile(exceedance);
    }

    /** E[x], E[x²] and E[x³]. */
    double[] raw() {
        double square = mean * mean;
        return new double[] {mean, variance + square, skew * variance * sd() + 3 * mean * variance + mean * square};
    }
}
