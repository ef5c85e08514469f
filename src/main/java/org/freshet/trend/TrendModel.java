package org.freshet.trend;

import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Family;

/**
 * A distribution whose location and log scale are straight lines in a covariate. For the lognormal and log-Pearson III
 * they are the mean and standard deviation of the flows' base-10 logs.
 *
 * @param origin the value of the covariate at which {@code location} and {@code scale} hold
 * @param locationSlope per unit of the covariate
 * @param logScaleSlope of the scale's natural log, per unit of the covariate
 * @param shape Hosking's k for the GEV, the skew of the logs for log-Pearson III, and otherwise zero
 */
public record TrendModel(
        Family family,
        double origin,
        double location,
        double locationSlope,
        double scale,
        double logScaleSlope,
        double shape) {
    public double locationAt(double covariate) {
        return location + locationSlope * (covariate - origin);
    }

    public double scaleAt(double covariate) {
        return scale * Math.exp(logScaleSlope * (covariate - origin));
    }

    /** The distribution of the flows of a year with this covariate. */
    public Distribution at(double covariate) {
        Distribution modelled = form().distribution(locationAt(covariate), scaleAt(covariate), shape);
        return form().logs ? new Antilog(modelled) : modelled;
    }

    TrendFamily form() {
        return TrendFamily.of(family);
    }

    /** The distribution of every year's deviate. */
    Distribution standard() {
        return form().distribution(0, 1, shape);
    }

    double deviate(double flow, double covariate) {
        return (form().modelled(flow) - locationAt(covariate)) / scaleAt(covariate);
    }

    double flow(double deviate, double covariate) {
        return form().flow(locationAt(covariate) + scaleAt(covariate) * deviate);
    }

    /** A deviate as a standard Gumbel variate, or as a standard normal one for the families of logs. */
    double residual(double deviate) {
        if (!form().logs) {
            return new StandardDensity.ExtremeValue(shape).variate(deviate);
        }
        return deviate < 0
                ? Normal.STANDARD.quantile(standard().cdf(deviate))
                : Normal.STANDARD.upperQuantile(standard().survival(deviate));
    }
}
