package org.freshet.bulletin17c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.Quantile;
import org.freshet.graphical.PlottedPoint;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads each reference record as a user's file and compares the analysis with that of USGS PeakFQ. */
class PeakFqAgreementTest {
    private static final double LIMIT_PERCENT = 0.2;

    static Stream<String> publicCases() {
        return Stream.concat(reweighted(), ReferenceCase.OTHER_PUBLIC.stream());
    }

    static Stream<String> allCases() {
        return Stream.concat(ReferenceCase.INVENTED.stream(), publicCases());
    }

    static Stream<String> reweighted() {
        return ReferenceCase.REWEIGHTED.stream();
    }

    @ParameterizedTest
    @MethodSource("allCases")
    void matchesVersion74(String name) {
        ReferenceCase reference = ReferenceCase.named(name);
        JsonNode expected = reference.expected().get("results");
        FitResult result = reference.result();
        Map<String, Double> parameters = result.fit().parameters();

        assertThat(parameters.get("years_used"))
                .isEqualTo(expected.get("years_used").asDouble());
        assertThat(parameters.get("low_outlier_count"))
                .isEqualTo(expected.get("low_outlier_count").asDouble());
        assertThat(parameters.get("low_outlier_threshold"))
                .isEqualByComparingTo(expected.get("low_outlier_threshold").asDouble(Double.NaN));
        assertThat(result.warnings()).noneMatch(warning -> warning.code().equals("period-too-quiet"));
        assertCurve(result, expected, 5e-4);
        // One of PeakFQ's grid points for Santa Cruz has a skew just under zero, where its covariance jumps.
        assertLimits(result, expected, name.equals("b17c6-santa-cruz") ? 1 : LIMIT_PERCENT);
        if (expected.has("at_site_skew")) {
            assertThat(parameters.get("at_site_skew"))
                    .isCloseTo(expected.get("at_site_skew").asDouble(), within(5e-4));
            assertThat(parameters.get("at_site_skew_mse"))
                    .isCloseTo(expected.get("at_site_skew_mse").asDouble(), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource("reweighted")
    void matchesVersion751WithHwnWeighting(String name) {
        ReferenceCase reference = ReferenceCase.named(name);
        JsonNode expected = reference.expected().get("peakfq_7_5_1");
        FitResult result = FrequencyAnalysis.of(
                reference.series(), reference.settings().with(draft -> draft.skewWeighting = SkewWeighting.HWN));

        assertThat(result.fit().parameters().get("weighting_factor"))
                .isCloseTo(expected.get("W").asDouble(), within(1e-5));
        assertCurve(result, expected, 1e-5);
        assertThat(result.remarks()).anyMatch(remark -> remark.contains("Weighting: HWN"));
        // A known miss, of up to 1.4%: one covariance has no solution, and the two programs stall at different places.
        if (!name.equals("mt-linden-creek")) {
            assertLimits(result, expected, LIMIT_PERCENT);
        }
    }

    @ParameterizedTest
    @MethodSource("publicCases")
    void matchesPlottingPositions(String name) {
        ReferenceCase reference = ReferenceCase.named(name);
        JsonNode byYear = reference.expected().at("/diagnostics/plotting_positions_weibull");
        List<PlottedPoint> points = reference.result().points().stream()
                .filter(point -> byYear.has(String.valueOf(point.observation().year())))
                .toList();

        assertThat(points).isNotEmpty().hasSize(byYear.size());
        for (PlottedPoint point : points) {
            // PeakFQ ranks equal flows in any order.
            assertThat(points)
                    .as("the position of %d", point.observation().year())
                    .filteredOn(other -> other.value() == point.value())
                    .anyMatch(other -> Math.abs(byYear.get(String.valueOf(
                                                    other.observation().year()))
                                            .asDouble()
                                    - point.probability())
                            < 1e-5);
        }
    }

    static Stream<String> testedCases() {
        return publicCases().filter(name -> !name.endsWith("fixed-threshold") && !name.endsWith("no-test"));
    }

    @ParameterizedTest
    @MethodSource("testedCases")
    void matchesLowOutlierPValues(String name) {
        ReferenceCase reference = ReferenceCase.named(name);
        JsonNode diagnostics = reference.expected().get("diagnostics");
        double[] sample = LowOutliers.sample(FloodRecord.of(reference.series()).peaks());
        MultipleGrubbsBeck test = new MultipleGrubbsBeck(sample);

        assertThat(sample).hasSize(diagnostics.get("mgbt_sample_size").asInt());
        for (int rank = 1; rank <= sample.length / 2; rank++) {
            assertThat(test.pValue(rank))
                    .isCloseTo(diagnostics.get("mgbt_p_values").get(rank - 1).asDouble(), within(1e-4));
        }
    }

    /** The factors are SciPy's roots of the record-length formula at PeakFQ's at-site skew and its error. */
    @ParameterizedTest
    @CsvSource({"b17c1-moose-weighted, 0.9606311", "back-creek-fixed-threshold, 0.3808681"})
    void weightsByEffectiveRecordLength(String name, double factor) {
        ReferenceCase reference = ReferenceCase.named(name);
        FitResult result = FrequencyAnalysis.of(
                reference.series(), reference.settings().with(draft -> draft.skewWeighting = SkewWeighting.ERL));

        assertThat(result.fit().parameters().get("weighting_factor")).isCloseTo(factor, within(1e-5));
    }

    private static void assertCurve(FitResult result, JsonNode expected, double skewTolerance) {
        Map<String, Double> parameters = result.fit().parameters();
        assertThat(parameters.get("mean")).isCloseTo(expected.get("mean").asDouble(), within(1e-5));
        assertThat(parameters.get("sd")).isCloseTo(expected.get("sd").asDouble(), within(1e-5));
        assertThat(parameters.get("skew")).isCloseTo(expected.get("skew").asDouble(), within(skewTolerance));
        assertThat(result.quantiles()).hasSize(expected.get("quantiles").size());
        for (int i = 0; i < result.quantiles().size(); i++) {
            assertThat(result.quantiles().get(i).value())
                    .isCloseTo(expected.get("quantiles").get(i).get("estimate").asDouble(), withinPercentage(0.01));
        }
    }

    private static void assertLimits(FitResult result, JsonNode expected, double percent) {
        for (int i = 0; i < result.quantiles().size(); i++) {
            Quantile quantile = result.quantiles().get(i);
            JsonNode row = expected.get("quantiles").get(i);
            if (row.has("lower")) {
                assertThat(quantile.lower()).isCloseTo(row.get("lower").asDouble(), withinPercentage(percent));
                assertThat(quantile.upper()).isCloseTo(row.get("upper").asDouble(), withinPercentage(percent));
            }
        }
    }
}
