package org.freshet.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.freshet.Fixtures;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Progress;
import org.freshet.message.Remedy;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** On the sample region. The expected figures were worked out with NumPy and SciPy. */
class PoolingTest {
    private static final List<Gauge> SAMPLE = Regions.sample();
    private static final RegionSettings QUICK = RegionSettings.USUAL.with(d -> d.bandRegions = 500);
    private static final RegionSettings HAZEL = QUICK.with(d -> d.site = new Site.Gauged("Hazel"));
    private static final RegionResult REGION = Pooling.of(SAMPLE, HAZEL);

    @Test
    void findsTheRatiosAndTheCorrelation() {
        assertThat(REGION.stationYears()).isEqualTo(664);
        assertThat(REGION.regional().cv()).isCloseTo(0.22164321, within(1e-7));
        assertThat(REGION.regional().skew()).isCloseTo(0.16869303, within(1e-7));
        assertThat(REGION.regional().kurtosis()).isCloseTo(0.16180535, within(1e-7));
        assertThat(REGION.correlation().value()).isCloseTo(0.46779963, within(1e-7));
        assertThat(REGION.correlation().pairs()).isEqualTo(65);
    }

    @Test
    void aDiscordantStationIsFlaggedAndStays() {
        assertThat(REGION.stations().stream().filter(PooledStation::discordant))
                .singleElement()
                .satisfies(willow -> {
                    assertThat(willow.id()).isEqualTo("Willow");
                    assertThat(willow.discordancy()).isCloseTo(3.3212908, within(1e-7));
                });
        assertThat(REGION.unpooled()).isEmpty();
        assertThat(codes(REGION)).containsExactly("discordant-station", "heterogeneous-region");
        assertThat(REGION.heterogeneity().meaning()).contains("differ more than chance");
    }

    @Test
    void withoutItTheRegionIsHomogeneousAndTheBandNarrower() {
        RegionResult without = Pooling.of(SAMPLE, HAZEL.with(d -> d.excluded = List.of("Willow")));
        assertThat(without.unpooled()).containsExactly(new RegionResult.Unpooled("Willow", "excluded by the user"));
        assertThat(without.heterogeneity().grade()).isEqualTo(Heterogeneity.Grade.HOMOGENEOUS);
        assertThat(width(without.site())).isLessThan(width(REGION.site()));
        assertThat(without.shape().sd()).isLessThan(REGION.shape().sd());
    }

    /** The limits are those of Hosking and Wallis (1997), table 3.1. */
    @ParameterizedTest
    @CsvSource({"5, 1.333", "6, 1.648", "8, 2.140", "10, 2.491", "14, 2.971", "15, 3", "1000, 3"})
    void theLimitOfDiscordancyIsThePublishedOne(int stations, double limit) {
        assertThat(Discordancy.limit(stations)).isCloseTo(limit, within(5e-4));
    }

    @Test
    void thereIsNoDiscordancyUnderFiveStationsOrInAPlane() {
        RegionResult four = Pooling.of(SAMPLE.subList(0, 4), QUICK);
        assertThat(four.stations()).allMatch(each -> Double.isNaN(each.discordancy()) && !each.discordant());
        assertThat(codes(four)).contains("few-stations");
        List<LMomentRatios> flat = DoubleStream.of(0.1, 0.15, 0.22, 0.3, 0.31, 0.4)
                .mapToObj(cv -> new LMomentRatios(cv, cv * cv, 0.3 - cv / 3))
                .toList();
        assertThat(Discordancy.of(flat)).containsOnly(Double.NaN);
    }

    @Test
    void aStationsFloodIsItsIndexTimesTheGrowthFactor() {
        assertThat(REGION.growth().flow(0.01)).isCloseTo(2.28278996, withinPercentage(1e-5));
        assertThat(REGION.site().flow(0.01)).isCloseTo(165.958830, withinPercentage(1e-5));
        RegionResult byMedian = Pooling.of(SAMPLE, HAZEL.with(d -> d.index = IndexFlood.MEDIAN));
        assertThat(byMedian.site().flow(0.01)).isCloseTo(164.529415, withinPercentage(1e-5));
        assertThat(byMedian.growth().limits(0.5).lower()).isCloseTo(1, within(1e-12));
        assertThat(byMedian.growth().limits(0.5).upper()).isCloseTo(1, within(1e-12));
        PooledStation hazel = REGION.stations().get(6);
        assertThat(hazel.growth(hazel.points().get(0))).isCloseTo(167 / 72.7, within(1e-12));
        assertThat(hazel.points().get(0).probability()).isCloseTo(1.0 / 15, within(1e-12));
    }

    /** By integrating the curve, so that no formula of the fit is taken on trust. */
    @ParameterizedTest
    @EnumSource(GrowthFamily.class)
    void everyGrowthCurveHasTheRegionsRatios(GrowthFamily family) {
        Distribution curve = REGION.fit(family).growth().distribution();
        double[] moments = new double[4];
        for (double z = -7; z < 7; z += 0.05) {
            double u = Normal.STANDARD.cdf(z);
            double slice = curve.quantile(u) * Math.exp(Normal.STANDARD.logDensity(z)) * 0.05;
            moments[0] += slice;
            moments[1] += slice * (2 * u - 1);
            moments[2] += slice * (6 * u * (u - 1) + 1);
            moments[3] += slice * (((20 * u - 30) * u + 12) * u - 1);
        }
        assertThat(new double[] {moments[0], moments[1], moments[2] / moments[1]})
                .containsExactly(new double[] {1, 0.22164321, 0.16869303}, within(1e-5));
        assertThat(REGION.fit(family).kurtosis()).isCloseTo(moments[3] / moments[1], within(5e-4));
    }

    @Test
    void aDistributionThatDoesNotFitIsSaidSoWithABetterOne() {
        RegionResult pareto = Pooling.of(SAMPLE, HAZEL.with(d -> d.family = GrowthFamily.GPA));
        Warning poor = pareto.warnings().stream()
                .filter(each -> each.code().equals("poor-regional-fit"))
                .findFirst()
                .orElseThrow();
        assertThat(poor.prominent()).isTrue();
        assertThat(poor.message()).contains("Generalised Pareto does not fit", "understate", "GEV");
        assertThat(poor.remedies()).extracting(Remedy::value).containsExactly("gev");
        assertThat(codes(pareto)).contains("bound-excludes-observation");
    }

    @Test
    void theBandWidensWithEachThingThatItAllowsFor() {
        RegionSettings classic = HAZEL.with(d -> d.band = BandKind.CLASSIC);
        RegionResult alike = Pooling.of(SAMPLE, classic);
        RegionResult independent = Pooling.of(SAMPLE, classic.with(d -> d.correlation = 0.0));
        assertThat(width(independent.growth()) * 1.05).isLessThan(width(alike.growth()));
        assertThat(width(alike.growth()) * 1.05).isLessThan(width(REGION.growth()));
        assertThat(width(alike.growth()) * 1.05).isLessThan(width(alike.site()));
        assertThat(codes(alike)).contains("band-assumes-homogeneity");
    }

    @Test
    void anUngaugedBandHoldsTheErrorOfTheIndexOrSaysThatItDoesNot() {
        RegionResult bare = Pooling.of(SAMPLE, QUICK.with(d -> d.site = new Site.Ungauged(50, null, null)));
        assertThat(bare.site().flow(0.01)).isCloseTo(50 * 2.28278996, withinPercentage(1e-5));
        assertThat(codes(bare)).contains("index-error-omitted");
        RegionResult rough =
                Pooling.of(SAMPLE, RegionSettings.USUAL.with(d -> d.site = new Site.Ungauged(50, 0.25, null)));
        assertThat(codes(rough)).doesNotContain("index-error-omitted");
        // The 2-year growth factor is so well known that the index flood's own interval is the band.
        Band.Limits limits = rough.site().limits(0.5);
        assertThat(Math.log(limits.upper() / limits.lower())).isCloseTo(2 * 1.645 * 0.5, withinPercentage(6));
    }

    @Test
    void thereAreNoLimitsUnderTwoYearsOrWithoutABand() {
        RegionResult common = Pooling.of(SAMPLE, HAZEL.with(d -> d.returnPeriods = List.of(1.5, 100.0)));
        assertThat(common.site().limits(1 / 1.5).upper()).isNaN();
        assertThat(common.site().limits(0.01)).isEqualTo(REGION.site().limits(0.01));
        assertThat(codes(common)).contains("band-out-of-reach");
        RegionResult bare = Pooling.of(SAMPLE, HAZEL.with(d -> d.band = BandKind.NONE));
        assertThat(bare.site().limits(0.01).upper()).isNaN();
        assertThat(bare.heterogeneity()).isEqualTo(REGION.heterogeneity());
    }

    @Test
    void thePriorOfAGaugedSiteLeavesItsOwnRecordOut() {
        RegionalShape others = Pooling.of(SAMPLE, QUICK.with(d -> d.site = new Site.Gauged("Alder")))
                .shape();
        assertThat(others.stations()).isEqualTo(11);
        assertThat(others.mean()).isCloseTo(0.00172855, within(1e-7));
        assertThat(Pooling.of(SAMPLE, QUICK).shape().mean()).isCloseTo(0.00191794, within(1e-7));
        assertThat(Pooling.of(SAMPLE.subList(5, 7), HAZEL).shape()).isNull();
    }

    @Test
    void theNearestAreByGreatCircleAndTheRestAreListed() {
        RegionResult near = Pooling.of(SAMPLE, HAZEL.with(d -> d.nearest = 4));
        assertThat(near.stations()).extracting(PooledStation::id).containsExactly("Alder", "Damson", "Hazel", "Maple");
        assertThat(near.unpooled()).hasSize(8).allMatch(each -> each.reason().equals("not among the 4 nearest"));
        RegionSettings southWest = QUICK.with(d -> {
            d.site = new Site.Ungauged(50, 0.04, new Coordinates(44.5, -30.5));
            d.nearest = 2;
            d.excluded = List.of("Willow");
        });
        assertThat(Pooling.of(SAMPLE, southWest).stations())
                .extracting(PooledStation::id)
                .containsExactly("Elm", "Juniper");
        assertThat(codes(Pooling.of(SAMPLE, HAZEL.with(d -> d.nearest = 15)))).contains("fewer-than-nearest");
        // A degree of the equator, across the date line, and a sixth of a great circle over the pole.
        assertThat(new Coordinates(0, 179.5).kilometresTo(new Coordinates(0, -179.5)))
                .isCloseTo(111.195, within(1e-3));
        assertThat(new Coordinates(60, 0).kilometresTo(new Coordinates(60, 180)))
                .isCloseTo(6671.7, within(0.1));
    }

    @Test
    void recordsWithoutYearsArePooledAsIfTheyOverlapped() {
        List<Gauge> undated = SAMPLE.stream()
                .map(each -> Gauge.of(
                        each.id(), AnnualSeries.of(Extreme.FLOOD, each.series().values())))
                .toList();
        RegionResult region = Pooling.of(undated, HAZEL);
        assertThat(region.correlation()).isEqualTo(new StationCorrelation(0.5, 0));
        assertThat(codes(region)).contains("correlation-assumed", "years-assumed");
        assertThat(width(region.site())).isCloseTo(width(REGION.site()), withinPercentage(10));
    }

    @Test
    void yearsLeftOutOfARecordAreLeftOutOfThePool() {
        RegionResult region = Pooling.of(Regions.changed(SAMPLE, "Hazel", s -> s.excluding(List.of(2017))), HAZEL);
        assertThat(region.stationYears()).isEqualTo(663);
        assertThat(region.site().indexFlood()).isCloseTo((14 * 72.7 - 167) / 13, within(1e-9));
    }

    @Test
    void oddRecordsAreNamed() {
        List<Gauge> odd = new ArrayList<>(SAMPLE);
        odd.add(Regions.backFrom(2020, "Dry", 0, 12, 30, 17, 9, 22));
        odd.add(Regions.backFrom(2020, "Slip", 41, 35, 52, 99999, 38, 60, 44, 29, 47, 33, 56));
        assertThat(Pooling.of(odd, QUICK).warnings())
                .filteredOn(each ->
                        each.message().contains("station Dry") || each.code().equals("doubtful-record"))
                .extracting(Warning::code)
                .contains("doubtful-record", "short-record", "zero-flows");
    }

    @Test
    void theSeedDecidesTheSimulations() {
        assertThat(Pooling.of(SAMPLE, HAZEL)).isEqualTo(REGION);
        RegionResult other = Pooling.of(SAMPLE, HAZEL.with(d -> d.seed = 2));
        assertThat(other.heterogeneity().h())
                .isNotEqualTo(REGION.heterogeneity().h());
        assertThat(other.site().limits(0.01)).isNotEqualTo(REGION.site().limits(0.01));
    }

    @Test
    void itReportsProgressAndStopsWhenInterrupted() {
        List<Double> heard = new ArrayList<>();
        Progress impatient = done -> {
            heard.add(done);
            if (done > 0.7) {
                Thread.currentThread().interrupt();
            }
        };
        try {
            assertThatThrownBy(() -> Pooling.of(SAMPLE, HAZEL, impatient)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(heard).isSorted().allMatch(done -> done > 0 && done < 0.71);
    }

    @Test
    void theReaderFindsEveryStationOfTheSample() {
        Source file = Source.of(Fixtures.samplePath("made-up-region"));
        for (Gauge gauge : SAMPLE) {
            AnnualSeries read = RecordReader.read(file, ReadOptions.USUAL.with(d -> d.station = gauge.id()));
            assertThat(read.observations()).isEqualTo(gauge.series().observations());
            assertThat(read.unit()).isEqualTo("m3/s");
        }
    }

    private static double width(PooledCurve curve) {
        return curve.limits(0.01).upper() / curve.limits(0.01).lower();
    }

    private static List<String> codes(RegionResult region) {
        return region.warnings().stream().map(Warning::code).toList();
    }
}
