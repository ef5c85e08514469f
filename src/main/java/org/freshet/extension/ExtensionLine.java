package org.freshet.extension;

/** The line that gives the added flows: log₁₀ short = intercept + slope·log₁₀ long. */
public record ExtensionLine(double intercept, double slope) {
    /** With this slope, through a point given as logs. */
    static ExtensionLine through(double longLog, double shortLog, double slope) {
        return new ExtensionLine(shortLog - slope * longLog, slope);
    }

    public double shortFlow(double longFlow) {
        return Math.pow(10, intercept + slope * Math.log10(longFlow));
    }
}
