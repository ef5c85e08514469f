package org.freshet.region;

import java.util.Arrays;
import org.freshet.distribution.Normal;
import org.jspecify.annotations.Nullable;

/**
 * What the region says of a site's shape, as a normal prior for a Bayesian fit of the same family. A gauged site's own
 * record is left out of it, since that fit will count the record itself.
 *
 * @param mean of Hosking's k, or for Pearson III of the skew of the flows (not of their logs)
 * @param sd allowing both for the error of the regional average and for differences between stations
 * @param stations how many it rests on
 */
public record RegionalShape(GrowthFamily family, double mean, double sd, int stations) {
    /** The normal is matched to the simulated errors over this central part, as their far tails are unsteady. */
    private static final double MATCHED = 0.9;

    /** From the stations that have weight; null if they are too few to show how stations differ. */
    static @Nullable RegionalShape of(Pool pool, double[] weights, CorrelatedRegions regions, GrowthFamily family) {
        int stations = (int) Arrays.stream(weights).filter(w -> w > 0).count();
        if (stations < Pool.FEWEST) {
            return null;
        }
        double average = LMomentRatios.average(pool.ratios(), weights).skew();
        ErrorRange errors =
                ErrorRange.of(regions.errors((cv, skew) -> skew, weights).outside(0), MATCHED);
        double width = Math.abs(family.shape(average - errors.low()) - family.shape(average - errors.high()));
        double sd = width / (2 * Normal.STANDARD.quantile((1 + MATCHED) / 2));
        return sd > 0 ? new RegionalShape(family, family.shape(average), sd, stations) : null;
    }
}
