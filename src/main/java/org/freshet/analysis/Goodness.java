package org.freshet.analysis;

/**
 * How well a curve follows its record, by the test that a comparison gives each fit.
 *
 * @param andersonDarling infinite if the curve calls an observation impossible; NaN if there is no test
 * @param pValue NaN if there is no test
 */
public record Goodness(double andersonDarling, double pValue) {
    static final Goodness UNTESTED = new Goodness(Double.NaN, Double.NaN);
}
