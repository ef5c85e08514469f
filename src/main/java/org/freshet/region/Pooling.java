package org.freshet.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** Stations and settings in, a region out. */
public final class Pooling {
    private final RegionSettings settings;
    private final PoolChoice choice;
    private final Pool pool;
    private final LMomentRatios regional;

    private Pooling(List<Gauge> gauges, RegionSettings settings) {
        this.settings = settings;
        choice = PoolChoice.of(gauges, settings);
        pool = new Pool(choice.gauges());
        regional = pool.regional();
        if (Math.abs(regional.skew()) > GrowthFamily.MOST_SKEW) {
            throw new Refusal("The region's L-skewness, " + Numbers.significant(regional.skew(), 3) + ", is beyond the"
                    + " ±0.8 that a growth curve can be fitted to. Check each station's most extreme values.");
        }
    }

    public static RegionResult of(List<Gauge> gauges, RegionSettings settings) {
        return of(gauges, settings, Progress.UNHEARD);
    }

    /**
     * Tests the region and fits its curves. The same stations and settings give the same numbers, in any order.
     *
     * @throws Refusal if the stations cannot be pooled
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public static RegionResult of(List<Gauge> gauges, RegionSettings settings, Progress progress) {
        return new Pooling(gauges, settings).result(progress);
    }

    /**
     * The site's curve alone, with no simulation and so with neither tests nor band.
     *
     * @throws Refusal if the stations cannot be pooled, or the settings name no site
     */
    public static PooledEstimate untested(List<Gauge> gauges, RegionSettings settings) {
        Pooling pooling = new Pooling(gauges, settings);
        List<PooledStation> stations = pooling.stations(Discordancy.limit(pooling.pool.size()));
        PooledCurve site = pooling.siteCurve();
        if (site == null) {
            throw new Refusal("Choose the site whose floods are wanted.");
        }
        RegionFindings findings = new RegionFindings(settings, stations);
        findings.onRecords(pooling.choice);
        findings.onCurve(pooling.curve(settings.family(), 1));
        return new PooledEstimate(site, stations.size(), findings.warnings());
    }

    private RegionResult result(Progress progress) {
        boolean banded = settings.band() != BandKind.NONE;
        double testShare =
                banded ? settings.testRegions() / (double) (settings.testRegions() + settings.bandRegions()) : 1;
        double limit = Discordancy.limit(pool.size());
        List<PooledStation> stations = stations(limit);
        PooledCurve growth = curve(settings.family(), 1);
        PooledCurve site = siteCurve();
        HomogeneousRegions yardstick =
                new HomogeneousRegions(pool, settings, done -> progress.report(testShare * done));
        List<FamilyFit> fits = Stream.of(GrowthFamily.values())
                .map(family -> fit(family, yardstick))
                .toList();
        Double given = settings.correlation();
        StationCorrelation correlation = given == null ? StationCorrelation.of(pool) : new StationCorrelation(given, 0);

        RegionFindings findings = new RegionFindings(settings, stations);
        findings.onRecords(choice);
        findings.onTests(yardstick.heterogeneity(), fits);
        findings.onCurve(growth);
        RegionalShape shape = null;
        if (banded) {
            CorrelatedRegions regions = new CorrelatedRegions(
                    pool, settings, correlation.value(), done -> progress.report(testShare + (1 - testShare) * done));
            PooledBands bands = new PooledBands(pool, regions, settings);
            growth = growth.withBand(bands.ungauged(0, growth.distribution()));
            site = site == null ? null : site.withBand(siteBand(bands, site.distribution()));
            shape = RegionalShape.of(pool, pool.weightsWithout(siteStation()), regions, settings.family());
            findings.onBand(correlation);
        }
        return new RegionResult(
                settings,
                choice.unit(),
                stations,
                choice.unpooled(),
                regional,
                limit,
                yardstick.heterogeneity(),
                fits,
                correlation,
                growth,
                site,
                shape,
                findings.warnings());
    }

    private List<PooledStation> stations(double limit) {
        double[] discordancy = Discordancy.of(pool.ratios());
        List<PooledStation> stations = new ArrayList<>();
        for (Gauge gauge : choice.gauges()) {
            int i = pool.indexOf(gauge.id());
            double index = pool.index(i, settings.index());
            if (index == 0) {
                throw new Refusal("The median flood of station " + gauge.id() + " is zero, so nothing can be scaled by"
                        + " it. Take the mean as the index flood, or leave the station out.");
            }
            stations.add(new PooledStation(
                    gauge,
                    pool.index(i, IndexFlood.MEAN),
                    pool.index(i, IndexFlood.MEDIAN),
                    index,
                    pool.ratios().get(i),
                    discordancy[i],
                    discordancy[i] >= limit,
                    PlottedPoint.of(gauge.series(), settings.positions()).stream()
                            .filter(PlottedPoint::inFit)
                            .toList()));
        }
        return stations;
    }

    private FamilyFit fit(GrowthFamily family, HomogeneousRegions yardstick) {
        double kurtosis = family.kurtosis(regional.skew());
        return new FamilyFit(family, kurtosis, yardstick.z(kurtosis, regional.kurtosis()), curve(family, 1));
    }

    private PooledCurve curve(GrowthFamily family, double indexFlood) {
        return PooledCurve.of(family, regional, settings.index(), indexFlood);
    }

    private @Nullable PooledCurve siteCurve() {
        if (settings.site() instanceof Site.Ungauged site) {
            return curve(settings.family(), site.indexFlood());
        }
        return settings.site() == null ? null : curve(settings.family(), pool.index(siteStation(), settings.index()));
    }

    private Band siteBand(PooledBands bands, Distribution curve) {
        return settings.site() instanceof Site.Ungauged site
                ? bands.ungauged(Objects.requireNonNullElse(site.logVariance(), 0.0), curve)
                : bands.atStation(siteStation(), curve);
    }

    /** The site's place in the pool; −1 unless it is gauged. */
    private int siteStation() {
        return settings.site() instanceof Site.Gauged site ? pool.indexOf(site.id()) : -1;
    }
}
