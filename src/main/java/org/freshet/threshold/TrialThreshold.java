package org.freshet.threshold;

/**
 * What one threshold would give. Above a sound threshold the mean excess runs straight, and the shape, the modified
 * scale and the design flood run level. A figure is NaN where its fit does not exist.
 *
 * @param rate floods a year
 * @param meanExcessError its standard error
 * @param shape the generalised Pareto's k, by likelihood whatever the settings say
 * @param shapeError its standard error, which is too small once k passes ½
 * @param modifiedScale α + k·threshold, of the same fit
 * @param designFlood by the settings' own distribution and estimator; NaN too if it is below this threshold
 */
public record TrialThreshold(
        double threshold,
        int peaks,
        double rate,
        double meanExcess,
        double meanExcessError,
        double shape,
        double shapeError,
        double modifiedScale,
        Dispersion dispersion,
        double designFlood) {}
