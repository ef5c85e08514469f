package org.freshet.region;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;

/** Makes the band of any site from one set of simulated regions. */
final class PooledBands {
    private final CorrelatedRegions regions;
    private final RegionSettings settings;
    private final List<CorrelatedRegions.Errors> byPeriod;

    PooledBands(Pool pool, CorrelatedRegions regions, RegionSettings settings) {
        this.regions = regions;
        this.settings = settings;
        GrowthTable table = new GrowthTable(settings.family(), settings.index());
        double[] weights = pool.weights();
        byPeriod = PooledBand.PERIODS.stream()
                .map(period -> regions.errors(table.logGrowth(1 / period), weights))
                .toList();
    }

    /** Around the pooled curve of one of the pool's stations. */
    Band atStation(int station, Distribution curve) {
        double[] indexErrors = regions.indexErrors(station);
        return around(curve, errors -> errors.inside(indexErrors));
    }

    /** Around the curve of a site outside the pool, the natural log of whose index flood has this variance. */
    Band ungauged(double logVariance, Distribution curve) {
        return around(curve, errors -> errors.outside(logVariance));
    }

    private Band around(Distribution curve, Function<CorrelatedRegions.Errors, double[]> atSite) {
        List<Band.Limits> limits = new ArrayList<>();
        double lower = 0;
        double upper = 0;
        for (int i = 0; i < byPeriod.size(); i++) {
            double flood = curve.upperQuantile(1 / PooledBand.PERIODS.get(i));
            ErrorRange errors = ErrorRange.of(atSite.apply(byPeriod.get(i)), settings.confidence());
            // An estimate that is too high puts the truth below it, so the ends swap. Neither limit may fall as
            // floods get rarer, nor leave the curve outside the band.
            lower = Math.max(lower, flood * Math.exp(-Math.max(0, errors.high())));
            upper = Math.max(upper, flood * Math.exp(-Math.min(0, errors.low())));
            limits.add(new Band.Limits(lower, upper));
        }
        return new PooledBand(settings.band().id(), settings.confidence(), curve, List.copyOf(limits));
    }
}
