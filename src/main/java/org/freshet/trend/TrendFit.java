package org.freshet.trend;

/**
 * A model at the maximum of its likelihood.
 *
 * @param logLikelihood of the flows, not of their logs, so that it compares across families
 * @param parameters how many were fitted
 */
public record TrendFit(TrendModel model, double logLikelihood, int parameters) {
    public double aic() {
        return 2 * parameters - 2 * logLikelihood;
    }
}
