package org.freshet.region;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The region's curve, scaled to an index flood. Where that is 1, it is the growth curve.
 *
 * @param parameters of the scaled distribution, named as in a fit to one station; NaN where one does not exist
 * @param band null if none was asked for. It has limits from 2 years to a million, and NaN elsewhere.
 */
public record PooledCurve(
        double indexFlood,
        Distribution distribution,
        Map<String, Double> parameters,
        @Nullable Band band) {
    public PooledCurve {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    static PooledCurve of(GrowthFamily family, LMomentRatios regional, IndexFlood index, double indexFlood) {
        Distribution overMean = family.fit(1, regional.cv(), regional.skew()).distribution();
        if (overMean.quantile(0.5) < CorrelatedRegions.FLOOR) {
            throw new Refusal("The floods of these stations are so often near zero that the region's median flood is"
                    + " too. No growth curve describes them; fit each station by itself.");
        }
        double mean = indexFlood / index.ofGrowth(overMean);
        GrowthFamily.Member scaled = family.fit(mean, mean * regional.cv(), regional.skew());
        return new PooledCurve(indexFlood, scaled.distribution(), scaled.parameters(), null);
    }

    /** The flood with this chance of being exceeded in a year. */
    public double flow(double probability) {
        return distribution.upperQuantile(probability);
    }

    /** The limits of that flood; NaN where there are none. */
    public Band.Limits limits(double probability) {
        return band == null ? new Band.Limits(Double.NaN, Double.NaN) : band.limits(probability);
    }

    PooledCurve withBand(Band band) {
        return new PooledCurve(indexFlood, distribution, parameters, band);
    }
}
