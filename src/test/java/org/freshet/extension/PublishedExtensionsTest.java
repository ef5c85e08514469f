package org.freshet.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.freshet.Fixtures;
import org.freshet.estimate.Moments;
import org.freshet.region.Regions;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against Bulletin 17C's example, Python's MOVE3 and the USGS's smwrStats. */
class PublishedExtensionsTest {
    @Test
    void suwaneeCreekAgreesWithThePeer() throws IOException {
        JsonNode peer = expected("/extension-suwanee.csv/move3/peer");
        JsonNode formulas = expected("/extension-suwanee.csv/move3/from_the_formulas");
        ExtensionResult result = suwanee();
        assertThat(result.method()).isEqualTo(ExtensionMethod.MOVE3);
        assertThat(result.shared()).hasSize(peer.get("n1").asInt());
        assertThat(result.spareYears()).isEqualTo(peer.get("n2").asInt());
        assertThat(result.added().stream().map(PairedYear::year))
                .hasSize(peer.get("ne").asInt())
                .containsExactlyElementsOf(
                        peer.get("years").valueStream().map(JsonNode::asInt).toList());
        assertClose(result.correlation(), peer.get("correlation"));
        assertClose(result.improved().mean(), peer.get("mean"));
        assertClose(result.improved().variance(), peer.get("variance"));
        assertClose(result.improved().effectiveYears(), peer.get("effective_length"));
        assertClose(meanLog(result.added(), PairedYear::shortFlow), peer.get("a"));
        assertClose(meanLog(result.added(), PairedYear::longFlow), peer.get("xe_mean"));
        assertClose(regressionSlope(result), peer.get("beta"));
        assertClose(result.line().slope(), formulas.get("b"));
        result.added().forEach(each -> assertClose(each.shortFlow(), formulas.at("/flows/" + each.year())));
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.7, 0.95})
    void theEffectiveLengthHasThePeersCoefficients(double r) throws IOException {
        JsonNode peer = expected("/extension-suwanee.csv/move3/peer");
        double quartic = peer.get("A").asDouble() * Math.pow(r, 4)
                + peer.get("B").asDouble() * r * r
                + peer.get("C").asDouble();
        assertThat(ImprovedMoments.effectiveYears(20, 93, r))
                .isCloseTo(1 + 2 / (2.0 / 19 + 93 * quartic / (112 * 112 * 17)), withinPercentage(1e-4));
    }

    @Test
    void suwaneeCreekGivesTheBulletinsPrintedFigures() throws IOException {
        JsonNode printed = expected("/extension-suwanee.csv/move3/published");
        ExtensionResult result = suwanee();
        Map<String, Double> ours = Map.of(
                "correlation", result.correlation(),
                "mean", result.improved().mean(),
                "a", meanLog(result.added(), PairedYear::shortFlow),
                "b", result.line().slope(),
                "xe_mean", meanLog(result.added(), PairedYear::longFlow));
        ours.forEach((name, value) ->
                assertThat(value).as(name).isCloseTo(printed.get(name).asDouble(), within(5e-5)));
        assertThat(result.improved().variance())
                .isCloseTo(printed.get("variance").asDouble(), within(5e-6));
        assertThat(result.added())
                .hasSize(printed.get("ne").asInt())
                .allSatisfy(each -> assertThat(each.shortFlow())
                        .isCloseTo(printed.at("/flows/" + each.year()).asDouble(), withinPercentage(0.3)));
    }

    @Test
    void bullRunsLowFlowsAgreeWithThePeer() throws IOException {
        JsonNode peer = expected("/extension-low-flow.csv/move1");
        Map<String, AnnualSeries> records =
                Regions.records(Fixtures.shared("region/extension-low-flow.csv"), Extreme.LOW_FLOW);
        ExtensionResult result = RecordExtension.of(records.get("14139800"), records.get("14141500"));
        assertThat(result.method()).isEqualTo(ExtensionMethod.MOVE1);
        assertThat(result.shared()).hasSize(peer.get("n1").asInt());
        assertClose(result.correlation(), peer.get("correlation"));
        assertClose(result.line().intercept(), peer.get("intercept"));
        assertClose(result.line().slope(), peer.get("slope"));
        assertThat(result.added())
                .hasSize(peer.get("flows").size())
                .allSatisfy(each -> assertClose(each.shortFlow(), peer.at("/flows/" + each.year())));
    }

    private static ExtensionResult suwanee() {
        Map<String, AnnualSeries> records =
                Regions.records(Fixtures.shared("region/extension-suwanee.csv"), Extreme.FLOOD);
        return RecordExtension.of(records.get("02334885"), records.get("02392000"));
    }

    private static double regressionSlope(ExtensionResult result) {
        return result.correlation()
                * logs(result.shared(), PairedYear::shortFlow).sd()
                / logs(result.shared(), PairedYear::longFlow).sd();
    }

    private static double meanLog(List<PairedYear> years, ToDoubleFunction<PairedYear> flow) {
        return logs(years, flow).mean();
    }

    private static Moments logs(List<PairedYear> years, ToDoubleFunction<PairedYear> flow) {
        return Moments.of(years.stream().mapToDouble(flow).map(Math::log10).toArray());
    }

    private static void assertClose(double ours, JsonNode peer) {
        assertThat(ours).isCloseTo(peer.asDouble(), withinPercentage(1e-4));
    }

    private static JsonNode expected(String path) throws IOException {
        return new ObjectMapper()
                .readTree(Fixtures.shared("region/expected.json").toFile())
                .at(path);
    }
}
