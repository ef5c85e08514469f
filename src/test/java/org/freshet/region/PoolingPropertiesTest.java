package org.freshet.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.freshet.distribution.Normal;
import org.freshet.message.Warning;

class PoolingPropertiesTest {
    @Property(seed = "11", tries = 40)
    void floodsAndTheirLimitsRiseAndTheBandHoldsTheCurve(
            @ForAll long seed, @ForAll GrowthFamily family, @ForAll IndexFlood index) {
        RegionResult region = Pooling.of(smallRegion(seed), settings(family, index));
        for (PooledCurve curve : List.of(region.growth(), region.site())) {
            double[] probabilities =
                    DoubleStream.iterate(0.5, p -> p > 1e-6, p -> p / 1.3).toArray();
            assertThat(Arrays.stream(probabilities).map(curve::flow).toArray()).isSorted();
            assertThat(Arrays.stream(probabilities)
                            .map(p -> curve.limits(p).lower())
                            .toArray())
                    .isSorted();
            assertThat(Arrays.stream(probabilities)
                            .map(p -> curve.limits(p).upper())
                            .toArray())
                    .isSorted();
            for (double p : probabilities) {
                assertThat(curve.limits(p).lower()).isBetween(0.0, curve.flow(p) * (1 + 1e-12));
                assertThat(curve.limits(p).upper()).isFinite().isGreaterThan(curve.flow(p) * (1 - 1e-12));
            }
        }
    }

    @Property(seed = "12", tries = 15)
    void floodsFollowTheSitesUnitAndNoOther(@ForAll long seed, @ForAll GrowthFamily family, @ForAll IndexFlood index) {
        List<Gauge> gauges = smallRegion(seed);
        RegionResult metric = Pooling.of(gauges, settings(family, index));
        RegionResult mixed = Pooling.of(
                Regions.changed(
                        Regions.changed(gauges, "S0", s -> s.convertedTo("l/s")), "S1", s -> s.convertedTo("cfs")),
                settings(family, index));
        assertThat(mixed.unit()).isEqualTo("cfs");
        assertThat(mixed.warnings()).extracting(Warning::code).contains("units-converted");
        double cubicFoot = Math.pow(0.3048, 3);
        assertThat(mixed.stations().get(0).mean() * cubicFoot)
                .isCloseTo(metric.stations().get(0).mean(), withinPercentage(1e-9));
        assertThat(mixed.site().flow(0.01) * cubicFoot).isCloseTo(metric.site().flow(0.01), withinPercentage(1e-7));
        assertThat(mixed.site().limits(0.01).upper() * cubicFoot)
                .isCloseTo(metric.site().limits(0.01).upper(), withinPercentage(1e-6));
        assertThat(mixed.heterogeneity().h().get(0))
                .isCloseTo(metric.heterogeneity().h().get(0), within(1e-4));
    }

    @Property(seed = "13", tries = 15)
    void theOrderOfStationsAndOfYearsChangesNothing(
            @ForAll long seed, @ForAll GrowthFamily family, @ForAll IndexFlood index) {
        List<Gauge> gauges = smallRegion(seed);
        List<Gauge> shuffled = shuffled(
                Regions.changed(gauges, "S1", s -> s.withObservations(shuffled(s.observations(), seed))), seed);
        RegionResult one = Pooling.of(gauges, settings(family, index));
        RegionResult other = Pooling.of(shuffled, settings(family, index));
        assertThat(other.stations().stream().map(PooledStation::gauge)).containsExactlyElementsOf(shuffled);
        assertThat(other.heterogeneity()).isEqualTo(one.heterogeneity());
        assertThat(other.fits()).isEqualTo(one.fits());
        assertThat(other.site()).isEqualTo(one.site());
        assertThat(other.shape()).isEqualTo(one.shape());
    }

    @Property(seed = "14", tries = 20)
    void aSimulatedRecordIsItsDrawsInOrder(@ForAll long seed) {
        Pool pool = new Pool(Regions.madeUp(2, 5, 200, seed));
        NormalizedGaussianSampler twin = Deviates.BAND.from(seed);
        double[] weather = DoubleStream.generate(twin::sample).limit(200).toArray();
        for (double[] record : new RegionSampler(pool, Normal.STANDARD, 0.36, Deviates.BAND.from(seed)).next()) {
            double[] draws = Arrays.stream(weather, 200 - record.length, 200)
                    .map(shared -> 0.6 * shared + 0.8 * twin.sample())
                    .sorted()
                    .toArray();
            assertThat(record).containsExactly(draws, within(1e-9));
        }
    }

    /** Two to seven stations of 5 to 30 years, where the ratios are at their wildest. */
    private static List<Gauge> smallRegion(long seed) {
        Random random = new Random(seed);
        return Regions.madeUp(2 + random.nextInt(6), 5, 6 + random.nextInt(25), seed);
    }

    private static RegionSettings settings(GrowthFamily family, IndexFlood index) {
        return RegionSettings.USUAL.with(d -> {
            d.family = family;
            d.index = index;
            d.site = new Site.Gauged("S1");
            d.bandRegions = 500;
        });
    }

    private static <T> List<T> shuffled(List<T> items, long seed) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, new Random(seed));
        return shuffled;
    }
}
