package org.freshet.analysis;

/**
 * What a method found besides its parameters.
 *
 * @param historyUsed whether years from outside the gauged record count in the fit
 * @param lowOutlierThreshold the flow below which peaks count only as smaller; 0 if there is none
 * @param bound the bound that the method fixed or estimated; NaN if it states none
 * @param bandFormula how the limits are found, in plain sentences; empty if there is no band
 * @param title what the curve is called, if its method does not say; otherwise empty
 */
public record FitDetails(
        boolean historyUsed, double lowOutlierThreshold, double bound, String bandFormula, String title) {
    static final FitDetails NONE = new FitDetails(false, 0, Double.NaN, "");

    FitDetails(boolean historyUsed, double lowOutlierThreshold, double bound, String bandFormula) {
        this(historyUsed, lowOutlierThreshold, bound, bandFormula, "");
    }
}
