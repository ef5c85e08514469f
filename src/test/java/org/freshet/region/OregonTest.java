package org.freshet.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freshet.Fixtures;
import org.freshet.distribution.Kappa;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against R's lmomRFA on 23 stations of western Oregon, within the tolerances that come with its results. */
class OregonTest {
    private static final double[] PERIODS = {2, 10, 50, 100, 500};
    private static final Map<GrowthFamily, String> PEER_NAMES = Map.of(
            GrowthFamily.GLO, "glo",
            GrowthFamily.GEV, "gev",
            GrowthFamily.LOGNORMAL3, "gno",
            GrowthFamily.PEARSON3, "pe3",
            GrowthFamily.GPA, "gpa");
    private static final RegionSettings SANDY = RegionSettings.USUAL.with(d -> d.site = new Site.Gauged("14137000"));
    private static final RegionSettings NO_BAND = SANDY.with(d -> d.band = BandKind.NONE);

    @ParameterizedTest
    @ValueSource(strings = {"all", "first-six", "1960-1979", "1990-2019"})
    void ratiosAndDiscordancyAgree(String name) throws IOException {
        JsonNode peer = expected(name);
        RegionResult region = Pooling.of(gauges(name), NO_BAND);
        assertThat(region.stations()).hasSize(peer.get("station_count").asInt());
        assertThat(region.discordancyLimit()).isCloseTo(peer.get("D_critical").asDouble(), within(1e-4));
        assertRatios(region.regional(), peer.get("regional"));
        for (int i = 0; i < region.stations().size(); i++) {
            PooledStation station = region.stations().get(i);
            JsonNode row = peer.get("stations").get(i);
            assertThat(station.id()).isEqualTo(row.get("station").asText());
            assertThat(station.years()).isEqualTo(row.get("n").asInt());
            assertThat(station.mean()).isCloseTo(row.get("mean").asDouble(), withinPercentage(1e-6));
            assertThat(station.median()).isEqualTo(row.get("median").asDouble());
            assertRatios(station.ratios(), row);
            assertThat(station.discordancy()).isCloseTo(row.get("D").asDouble(), within(1e-7));
            assertThat(station.discordant())
                    .isEqualTo(row.get("D").asDouble() >= peer.get("D_critical").asDouble());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "first-six", "1960-1979", "1990-2019"})
    void heterogeneityAndGoodnessOfFitAgree(String name) throws IOException {
        JsonNode peer = expected(name);
        RegionResult region = Pooling.of(gauges(name), NO_BAND);
        Heterogeneity ours = region.heterogeneity();
        Kappa kappa = ours.parent();
        assertThat(new double[] {kappa.location(), kappa.scale(), kappa.shape(), kappa.secondShape()})
                .containsExactly(numbers(peer.get("kappa")), within(1e-4));
        assertThat(ours.logisticParent()).isEqualTo(peer.get("glo_fallback").asBoolean());
        for (int j = 0; j < 3; j++) {
            assertThat(ours.spreads().get(j).observed())
                    .isCloseTo(peer.get("V").get(j).asDouble(), within(1e-7));
            assertSimulated(ours.h().get(j), peer.get("H").get(j).asDouble());
        }
        PEER_NAMES.forEach((family, key) -> {
            assertThat(region.fit(family).kurtosis())
                    .isCloseTo(peer.get("tau4").get(key).asDouble(), within(5e-4));
            assertSimulated(region.fit(family).z(), peer.get("Z").get(key).asDouble());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "first-six", "1960-1979", "1990-2019"})
    void growthCurvesAgree(String name) throws IOException {
        JsonNode peer = expected(name);
        RegionResult byMean = Pooling.of(gauges(name), NO_BAND);
        RegionResult byMedian = Pooling.of(gauges(name), NO_BAND.with(d -> d.index = IndexFlood.MEDIAN));
        PEER_NAMES.forEach((family, key) -> {
            PooledCurve growth = byMean.fit(family).growth();
            assertThat(growth.parameters().values().stream()
                            .limit(3)
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    .containsExactly(numbers(peer.get("parameters").get(key)), within(1e-4));
            assertFlows(growth, peer.get("growth_mean").get(key));
            assertFlows(byMedian.fit(family).growth(), peer.get("growth_median").get(key));
        });
        assertFlows(byMean.site(), peer.get("gev_flows_first_station"));
    }

    @Test
    void theClassicBandIsHoskingAndWallissBound() throws IOException {
        JsonNode peer = expected("1990-2019").get("homogeneous_bounds");
        RegionSettings classic = SANDY.with(d -> {
            d.band = BandKind.CLASSIC;
            d.correlation = 0.5;
        });
        RegionResult gauged = Pooling.of(gauges("1990-2019"), classic);
        RegionResult ungauged =
                Pooling.of(gauges("1990-2019"), classic.with(d -> d.site = new Site.Ungauged(1000, 0.04, null)));
        assertFlows(gauged.growth(), peer.get("growth").get("estimate"));
        assertLimits(gauged.growth(), peer.get("growth"), 3, 3);
        assertFlows(gauged.site(), peer.get("first_station").get("estimate"));
        assertLimits(gauged.site(), peer.get("first_station"), 3, 3);
        assertFlows(ungauged.site(), peer.get("ungauged_index_1000_se_200").get("estimate"));
        assertLimits(ungauged.site(), peer.get("ungauged_index_1000_se_200"), 8, 8);
    }

    /** The expected limits are those of a separate program that follows the same method. */
    @ParameterizedTest
    @ValueSource(strings = {"all", "1990-2019"})
    void thePooledBandAgrees(String name) throws IOException {
        JsonNode other = expected(name).get("pooled_band");
        RegionResult region = Pooling.of(gauges(name), SANDY);
        assertThat(region.correlation().value())
                .isCloseTo(other.get("correlation").asDouble(), within(1e-5));
        assertLimits(region.site(), other, 6, 10);
    }

    private static void assertRatios(LMomentRatios ours, JsonNode peer) {
        assertThat(ours.cv()).isCloseTo(peer.get("t").asDouble(), within(1e-7));
        assertThat(ours.skew()).isCloseTo(peer.get("t3").asDouble(), within(1e-7));
        assertThat(ours.kurtosis()).isCloseTo(peer.get("t4").asDouble(), within(1e-7));
    }

    private static void assertSimulated(double ours, double peer) {
        assertThat(ours).isCloseTo(peer, within(0.2 + 0.15 * Math.abs(peer)));
    }

    private static void assertFlows(PooledCurve curve, JsonNode peer) {
        for (int i = 0; i < PERIODS.length; i++) {
            assertThat(curve.flow(1 / PERIODS[i])).isCloseTo(peer.get(i).asDouble(), withinPercentage(0.01));
        }
    }

    private static void assertLimits(PooledCurve curve, JsonNode peer, double percent, double percentAt500) {
        for (int i = 0; i < PERIODS.length; i++) {
            Band.Limits limits = curve.limits(1 / PERIODS[i]);
            double allowed = PERIODS[i] == 500 ? percentAt500 : percent;
            assertThat(limits.lower()).isCloseTo(peer.get("lower").get(i).asDouble(), withinPercentage(allowed));
            assertThat(limits.upper()).isCloseTo(peer.get("upper").get(i).asDouble(), withinPercentage(allowed));
        }
    }

    private static double[] numbers(JsonNode object) {
        return object.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private static JsonNode expected(String name) throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.shared("region/expected.json").toFile())
                .at("/region-oregon.csv/cases/" + name);
    }

    private static List<Gauge> gauges(String name) {
        return switch (name) {
            case "first-six" -> gauges("all").subList(0, 6);
            case "1960-1979" -> between(1960, 1979, 10);
            case "1990-2019" -> between(1990, 2019, 30);
            default -> between(0, 9999, 1);
        };
    }

    private static List<Gauge> between(int first, int last, int fewest) {
        List<Gauge> gauges = new ArrayList<>();
        Regions.records(Fixtures.shared("region/region-oregon.csv"), Extreme.FLOOD)
                .forEach((id, series) -> {
                    List<Observation> kept = series.observations().stream()
                            .filter(each -> each.year() >= first && each.year() <= last)
                            .toList();
                    if (kept.size() >= fewest) {
                        gauges.add(Gauge.of(id, series.withObservations(kept)));
                    }
                });
        return gauges;
    }
}
