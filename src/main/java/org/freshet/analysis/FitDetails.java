package org.freshet.analysis;

import org.jspecify.annotations.Nullable;

/**
 * What a method found besides its parameters.
 *
 * @param historyUsed whether years from outside the gauged record count in the fit
 * @param lowOutlierThreshold the flow below which peaks count only as smaller; 0 if there is none
 * @param bound the bound that the method fixed or estimated; NaN if it states none
 * @param bandFormula how the limits are found, in plain sentences; empty if there is no band
 * @param title what the curve is called, if its method does not say; otherwise empty
 * @param bayes null unless the fit is Bayesian
 */
public record FitDetails(
        boolean historyUsed,
        double lowOutlierThreshold,
        double bound,
        String bandFormula,
        String title,
        @Nullable BayesFit bayes) {
    static final FitDetails NONE = new FitDetails(false, 0, Double.NaN, "");

    FitDetails(boolean historyUsed, double lowOutlierThreshold, double bound, String bandFormula) {
        this(historyUsed, lowOutlierThreshold, bound, bandFormula, "");
    }

    FitDetails(boolean historyUsed, double lowOutlierThreshold, double bound, String bandFormula, String title) {
        this(historyUsed, lowOutlierThreshold, bound, bandFormula, title, null);
    }
}
