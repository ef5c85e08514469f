package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.Quantile;
import org.freshet.distribution.Weibull;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Family;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Made-up records on which a fit once misled. The right values were worked out apart from Freshet. */
class FieldAdviceTest {
    @TempDir
    Path folder;

    private static Path field(String name) {
        return Path.of("src/test/resources/inputs/field", name);
    }

    private static JsonNode at(JsonNode fit, int period) {
        return fit.get("quantiles")
                .valueStream()
                .filter(row -> row.get("return_period").asInt() == period)
                .findAny()
                .orElseThrow();
    }

    @Test
    void lakeLevelsAreToldApartInEveryForm() throws IOException {
        Path lake = field("lake-level.csv");
        assertThat(Run.freshet("fit", lake).out()).contains("Level (m)", "1,000.45", "1,001.03", "1,001.77");
        assertThat(Run.freshet("compare", lake).out())
                .contains("1,001.77", "100-year level")
                .doesNotContain("flood between");
        Run.freshet("report", lake, "--out", folder.resolve("lake.html"));
        assertThat(Files.readString(folder.resolve("lake.html"))).contains("1,001.77", "Level frequency analysis");
    }

    @Test
    void aLowStageGoesBelowZero() {
        JsonNode fit = Run.json("fit", field("low-stage.csv"), "--low", "--distribution", "normal");
        assertThat(at(fit, 100).get("value").asDouble()).isCloseTo(-0.110, within(0.0005));
        assertThat(at(fit, 100).get("lower").asDouble()).isLessThan(-0.2);
        assertThat(Run.warnings(fit)).doesNotContain("low-flow-set-to-zero");
    }

    @ParameterizedTest
    @EnumSource(
            value = Family.class,
            names = {"GUMBEL", "GEV", "GLO", "NORMAL", "PEARSON3", "WEIBULL"})
    void aChangeOfDatumOnlyShiftsLevels(Family family) {
        double[] levels = Fixtures.sample("salmo-5-day-low").values();
        double datum = levels[3];
        for (Extreme extreme : Extreme.values()) {
            FitSettings settings = FitSettings.usual(extreme).withFamily(family);
            Quantile above = FrequencyAnalysis.of(
                            AnnualSeries.of(extreme, levels).withKind(QuantityKind.LEVEL), settings)
                    .quantiles()
                    .get(6);
            double[] shifted = Arrays.stream(levels).map(level -> level - datum).toArray();
            Quantile about = FrequencyAnalysis.of(
                            AnnualSeries.of(extreme, shifted).withKind(QuantityKind.LEVEL), settings)
                    .quantiles()
                    .get(6);
            assertThat(new double[] {about.value() + datum, about.lower() + datum, about.upper() + datum})
                    .containsExactly(new double[] {above.value(), above.lower(), above.upper()}, within(1e-4));
        }
    }

    @Test
    void aFitThatCompareRejectsSaysSoOnItsPlot() throws IOException {
        Path record = field("gumbel-rejected.csv");
        JsonNode fit = Run.json("fit", record, "--plot", folder.resolve("plot.svg"));
        assertThat(fit.at("/goodness/p_value").asDouble()).isEqualTo(0.001);
        assertThat(fit.at("/goodness/anderson_darling"))
                .isEqualTo(Run.json("compare", record).at("/fits/0/anderson_darling"));
        assertThat(Run.warnings(fit)).contains("fit-rejected");
        assertThat(Files.readString(folder.resolve("plot.svg"))).contains("The record rejects this fit");
        assertThat(Run.json("fit", record, "--band", "none").has("goodness")).isFalse();
        assertThat(Run.warnings(Run.json("fit", Fixtures.samplePath("nottawasaga-baxter"))))
                .doesNotContain("fit-rejected", "band-uninformative");
    }

    @Test
    void aBandOfNoUseIsCalledSoAndNoLimitIsNegative() {
        Path record = field("huge-upper-limit.csv");
        assertThat(Run.warnings(Run.json("fit", record, "--distribution", "gev")))
                .contains("band-uninformative");
        assertThat(at(Run.json("fit", record), 2).get("lower").asDouble()).isZero();
    }

    @Test
    void aDryYearThatRaisesTheLowFlowIsRemarked() {
        JsonNode trickle = Run.json("fit", field("low-trickle-year.csv"), "--low");
        JsonNode dry = Run.json("fit", field("low-dry-year.csv"), "--low");
        assertThat(at(trickle, 10).get("value").asDouble()).isCloseTo(0.556, within(0.0005));
        assertThat(at(dry, 10).get("value").asDouble()).isCloseTo(0.751, within(0.0005));
        assertThat(Run.warnings(dry)).contains("dry-years-raise-low-flow");
        assertThat(Run.warnings(trickle)).doesNotContain("dry-years-raise-low-flow");
        // One year in twenty was dry.
        assertThat(at(dry, 500).get("risk").asDouble()).isCloseTo(1 - Math.pow(0.95, 50), within(1e-9));
    }

    @Test
    void aSeasonalGaugeIsNotToldToAddYears() {
        assertThat(Run.freshet("fit", field("seasonal-gauge.csv")).err())
                .contains("--season 03-01:10-31")
                .doesNotContain("Add more years");
    }

    @Test
    void aWeibullThatDoesNotApplyOffersOneThatDoes() {
        Random random = new Random(2);
        int offered = 0;
        for (int trial = 0; trial < 60; trial++) {
            AnnualSeries lows = AnnualSeries.of(
                    Extreme.LOW_FLOW,
                    random.doubles(40).map(new Weibull(5, 10, 1.5)::quantile).toArray());
            FitSettings usual = FitSettings.usual(Extreme.LOW_FLOW).with(draft -> draft.band = BandKind.NONE);
            for (Warning warning : FrequencyAnalysis.of(lows, usual).warnings()) {
                if (warning.code().equals("bound-above-minimum")) {
                    offered++;
                    BoundChoice bound = new BoundChoice.Fixed(
                            Double.parseDouble(warning.remedies().get(0).value()));
                    assertThat(FrequencyAnalysis.of(
                                            lows,
                                            usual.withMethod(usual.method().withBound(bound)))
                                    .warnings())
                            .noneMatch(Warning::prominent);
                }
            }
        }
        assertThat(offered).isPositive();
    }
}
