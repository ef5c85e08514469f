package org.freshet.region;

import static org.freshet.message.Require.require;
import static org.freshet.message.Require.requireConfidence;
import static org.freshet.message.Require.requireReturnPeriods;

import java.util.List;
import java.util.function.Consumer;
import org.freshet.estimate.BandKind;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Everything chosen about a region. Start from {@link #USUAL} and change it with {@link #with}.
 *
 * @param site null for the growth curve alone
 * @param excluded the ids of the stations that the user left out
 * @param nearest how many of the stations nearest the site to pool, itself included; 0 for all
 * @param band calibrated allows for differences between stations; classic is Hosking and Wallis's, which does not
 * @param confidence two-sided
 * @param correlation between stations in the same year; null to estimate it
 * @param testRegions how many regions to simulate for heterogeneity and goodness of fit
 * @param bandRegions how many to simulate for the band
 */
public record RegionSettings(
        GrowthFamily family,
        IndexFlood index,
        @Nullable Site site,
        List<String> excluded,
        int nearest,
        List<Double> returnPeriods,
        BandKind band,
        double confidence,
        @Nullable Double correlation,
        PlottingPosition positions,
        int testRegions,
        int bandRegions,
        long seed) {

    /** The GEV and the mean annual flood, from every station, with a 90% band. */
    public static final RegionSettings USUAL = new RegionSettings(
            GrowthFamily.GEV,
            IndexFlood.MEAN,
            null,
            List.of(),
            0,
            List.of(2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0),
            BandKind.CALIBRATED,
            0.90,
            null,
            PlottingPosition.WEIBULL,
            500,
            2000,
            1);

    private static final int FEWEST_REGIONS = 500;
    private static final int MOST_REGIONS = 20_000;

    public RegionSettings {
        excluded = List.copyOf(excluded);
        returnPeriods = List.copyOf(returnPeriods);
        require(nearest == 0 || nearest >= Pool.FEWEST, "Pool at least the 2 nearest stations.");
        requireReturnPeriods(returnPeriods);
        requireConfidence(confidence);
        require(
                correlation == null || (correlation >= 0 && correlation <= StationCorrelation.MOST),
                "The correlation between stations must be from 0 to 0.9.");
        require(
                Math.min(testRegions, bandRegions) >= FEWEST_REGIONS
                        && Math.max(testRegions, bandRegions) <= MOST_REGIONS,
                "The number of simulated regions must be from 500 to 20,000.");
        require(
                band == BandKind.NONE || (1 - confidence) / 2 * (bandRegions + 1) >= 1,
                "A " + Numbers.percent(confidence) + " band cannot be read from "
                        + Numbers.count(bandRegions, "simulated region") + ". Lower the confidence level.");
    }

    /** A copy with changes, as in {@code settings.with(draft -> draft.nearest = 15)}. */
    public RegionSettings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new RegionSettings(
                draft.family,
                draft.index,
                draft.site,
                draft.excluded,
                draft.nearest,
                draft.returnPeriods,
                draft.band,
                draft.confidence,
                draft.correlation,
                draft.positions,
                draft.testRegions,
                draft.bandRegions,
                draft.seed);
    }

    /** The settings while {@link #with} changes them. */
    public final class Draft {
        public GrowthFamily family = family();
        public IndexFlood index = index();
        public @Nullable Site site = site();
        public List<String> excluded = excluded();
        public int nearest = nearest();
        public List<Double> returnPeriods = returnPeriods();
        public BandKind band = band();
        public double confidence = confidence();
        public @Nullable Double correlation = correlation();
        public PlottingPosition positions = positions();
        public int testRegions = testRegions();
        public int bandRegions = bandRegions();
        public long seed = seed();

        private Draft() {}
    }
}
