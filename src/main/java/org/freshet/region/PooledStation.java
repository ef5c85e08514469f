package org.freshet.region;

import java.util.List;
import org.freshet.graphical.PlottedPoint;

/**
 * One station's part in a region.
 *
 * @param gauge in the region's unit
 * @param indexFlood its mean or its median, as the settings ask
 * @param discordancy Hosking and Wallis's D; NaN under five stations, or if their ratios lie in one plane
 * @param points its floods, from the largest down
 */
public record PooledStation(
        Gauge gauge,
        double mean,
        double median,
        double indexFlood,
        LMomentRatios ratios,
        double discordancy,
        boolean discordant,
        List<PlottedPoint> points) {
    public PooledStation {
        points = List.copyOf(points);
    }

    public String id() {
        return gauge.id();
    }

    /** The length of its record, which is its weight. */
    public int years() {
        return points.size();
    }

    /** The height of one of its points on the growth curve's plot. */
    public double growth(PlottedPoint point) {
        return point.value() / indexFlood;
    }
}
