package org.freshet.region;

import java.util.List;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/**
 * All that pooling finds.
 *
 * @param unit of every flow; empty if unknown
 * @param stations those pooled, in the order given
 * @param regional the stations' ratios, weighted by their lengths
 * @param discordancyLimit the D from which a station is flagged; NaN under five stations
 * @param fits one for each {@link GrowthFamily}, in its order
 * @param growth of the chosen family. Its band is that of a new site in the region whose index flood is known exactly.
 * @param site the floods at the site; null if the settings name none
 * @param shape null without a band, whose simulation it shares, or with only one station besides the site
 */
public record RegionResult(
        RegionSettings settings,
        String unit,
        List<PooledStation> stations,
        List<Unpooled> unpooled,
        LMomentRatios regional,
        double discordancyLimit,
        Heterogeneity heterogeneity,
        List<FamilyFit> fits,
        StationCorrelation correlation,
        PooledCurve growth,
        @Nullable PooledCurve site,
        @Nullable RegionalShape shape,
        List<Warning> warnings) {
    public RegionResult {
        stations = List.copyOf(stations);
        unpooled = List.copyOf(unpooled);
        fits = List.copyOf(fits);
        warnings = List.copyOf(warnings);
    }

    /** A station that was offered and that the settings leave out. */
    public record Unpooled(String id, String reason) {}

    public int stationYears() {
        return stations.stream().mapToInt(PooledStation::years).sum();
    }

    public FamilyFit fit(GrowthFamily family) {
        return RegionFindings.fitOf(family, fits);
    }

    /** Which distributions fit the region, in plain words. */
    public String fitMeaning() {
        return RegionFindings.passing(fits);
    }
}
