package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MixedCommandTest {
    private static final Path RED = Fixtures.samplePath("red-emerson");
    private static final Path CAUSES = Fixtures.resource("mixed/causes.csv");

    private static final Path SEASONS = Fixtures.samplePath("made-up-seasons");
    private static final String HALVES = "10-01:03-31,04-01:09-30";

    @TempDir
    Path folder;

    @Test
    void givesTheVerdictWithItsFigures() {
        JsonNode red = Run.json("mixed", RED);
        assertThat(red.get("verdict").asText()).isEqualTo("bend");
        assertThat(red.get("p_single").asDouble()).isLessThan(0.05);
        assertThat(red.get("p_smooth").asDouble()).isGreaterThan(0.05);
        assertThat(red.get("bound").asDouble()).isEqualTo(2.5 * 2670);
        assertThat(red.get("break_flow").asDouble()).isBetween(800.0, 1500.0);
        assertThat(red.get("explanation").asText()).contains("cannot tell them apart");
        assertThat(Run.freshet("mixed", RED).out()).contains("Verdict: bend", "Floods above the break", "Next: ");
    }

    @Test
    void onePopulationHasNoBreak() {
        JsonNode neva = Run.json("mixed", Fixtures.samplePath("neva-novosaratovka"), "--to-unit", "cfs");
        assertThat(neva.get("verdict").asText()).isEqualTo("one-population");
        assertThat(neva.get("break_flow").isNull()).isTrue();
    }

    @Test
    void aSavedStudyKeepsTheBoundAndTheBreak() {
        Path study = folder.resolve("red.freshet");
        Path plot = folder.resolve("red.png");
        JsonNode first = Run.json("mixed", RED, "--bound", 3100, "--break", 1400, "--save", study, "--plot", plot);
        assertThat(first.get("above_break")).hasSize(4);
        assertThat(plot).isNotEmptyFile();
        assertThat(Run.json("mixed", study)).isEqualTo(first);
        assertThat(Run.json("mixed", study, "--bound", "fit").get("bound").asDouble())
                .isEqualTo(2.5 * 2670);
    }

    @Test
    void combinesCausesFromColumns() {
        JsonNode json = Run.json(
                "mixed", CAUSES, "--causes", "snowmelt,rain", "--estimator", "moments", "--return-periods", "2,100");
        // The roots of F₁·F₂ = 0.5 and 0.99, by SciPy.
        assertThat(json.at("/causes/quantiles/0/value").asDouble()).isCloseTo(364.3074, within(1e-3));
        assertThat(json.at("/causes/quantiles/1/value").asDouble()).isCloseTo(987.3796, within(1e-3));
        assertThat(json.at("/causes/fits").findValuesAsText("name")).containsExactly("snowmelt", "rain");
        assertThat(json.at("/record/n").asInt()).isEqualTo(50);
    }

    @Test
    void combinesCausesFromFiles() {
        Path assiniboine = Fixtures.samplePath("assiniboine-brandon");
        assertThat(Run.json("mixed", RED, "--cause-file", RED, "--cause-file", assiniboine)
                        .at("/causes/fits"))
                .hasSize(2);
        assertThat(Run.warnings(Run.json("mixed", RED, "--cause-file", assiniboine)))
                .contains("one-cause");
    }

    @Test
    void testsTheSeasonsOfADatedRecordOnly() {
        assertThat(Run.json("mixed", RED).get("seasons").isNull()).isTrue();
        JsonNode json = Run.json("mixed", SEASONS);
        assertThat(json.at("/seasons/different").asBoolean()).isTrue();
        assertThat(json.at("/seasons/months"))
                .extracting(JsonNode::asInt)
                .contains(11)
                .doesNotContain(5);
        assertThat(json.get("causes").isNull()).isTrue();
    }

    @Test
    void seasonsBecomeTheDesignCurveOfASavedStudy() {
        for (Path record : List.of(SEASONS, Fixtures.samplePath("made-up-daily"))) {
            Path study = folder.resolve(record.getFileName() + ".freshet");
            JsonNode combined = Run.json("mixed", record, "--seasons", HALVES, "--design-curve", "--save", study)
                    .at("/causes/quantiles/6");
            JsonNode fit = Run.json("fit", study);
            for (String field : List.of("return_period", "value", "lower", "upper")) {
                assertThat(fit.at("/quantiles/6/" + field).asDouble())
                        .isPositive()
                        .isEqualTo(combined.get(field).asDouble());
            }
            assertThat(Run.warnings(fit)).contains("causes-combined");
            assertThat(Run.json("fit", record, "--seasons", HALVES)).isEqualTo(fit);
            Run.json("report", study, "--out", folder.resolve("report.html"));
            assertThat(folder.resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("Seasons combined (Gumbel)");
            assertThat(Run.freshet("compare", study).out()).contains("Seasons combined (Gumbel)");
            Run.json("mixed", study, "--no-design-curve", "--save", study);
            assertThat(Run.warnings(Run.json("fit", study))).doesNotContain("causes-combined");
        }
    }

    @Test
    void explainsWhatIsWrongWithSeasons() {
        Run overlap = Run.freshet("mixed", SEASONS, "--seasons", "10-01:04-15,04-01:09-30");
        assertThat(overlap.status()).isEqualTo(2);
        assertThat(overlap.err()).contains("overlap on 1 April to 15 April");
        assertThat(Run.freshet("mixed", SEASONS, "--seasons", "10-01:03-31").err())
                .contains("leave out 1 April to 30 September");
        Run undated = Run.freshet("mixed", RED, "--seasons", HALVES);
        assertThat(undated.status()).isEqualTo(1);
        assertThat(undated.err()).contains("no dates");
    }

    @Test
    void explainsWhatItCannotDo() {
        Run low = Run.freshet("mixed", RED, "--bound", 2670);
        assertThat(low.status()).isEqualTo(1);
        assertThat(low.err()).contains("above the largest flood, 2,670");
        assertThat(Run.freshet("mixed", RED, "--low").err()).contains("low flows");
        assertThat(Run.freshet("mixed", RED, "--paper", "normal").status()).isEqualTo(2);
        assertThat(Run.freshet("mixed", RED, "--distribution", "gev").status()).isEqualTo(2);
    }
}
