package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.freshet.cli.Run.freshet;
import static org.freshet.cli.Run.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.freshet.Fixtures;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.study.CommandText;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FitCommandTest {
    private static final Path NOTTAWASAGA = Fixtures.samplePath("nottawasaga-baxter");
    private static final Path SALMO = Fixtures.samplePath("salmo-5-day-low");
    private static final Path TEACHING = Fixtures.samplePath("teaching-peaks");

    @TempDir
    Path folder;

    private static void assertQuantile(JsonNode fit, double value, double lower, double upper, double rounding) {
        JsonNode quantile = fit.at("/quantiles/0");
        assertThat(new double[] {
                    quantile.get("value").asDouble(),
                    quantile.get("lower").asDouble(),
                    quantile.get("upper").asDouble()
                })
                .containsExactly(new double[] {value, lower, upper}, within(rounding));
    }

    @Test
    void givesCoulsonsNottawasagaFlood() {
        JsonNode fit = json(
                "fit",
                NOTTAWASAGA,
                "--return-periods",
                100,
                "--band",
                "classic",
                "--confidence",
                0.95,
                "--flows",
                13225);
        assertThat(fit.at("/quantiles/0/value").asDouble()).isCloseTo(13225, within(0.5));
        // The printed limits lie round the printed flood of 13,213, which came from rounded factors.
        assertThat(fit.at("/quantiles/0/lower").asDouble()).isCloseTo(8325, withinPercentage(0.2));
        assertThat(fit.at("/quantiles/0/upper").asDouble()).isCloseTo(18101, withinPercentage(0.2));
        assertThat(fit.at("/flows/0/return_period").asDouble()).isCloseTo(100, within(0.05));
        assertThat(fit.at("/quantiles/0/risk").asDouble()).isCloseTo(1 - Math.pow(0.99, 50), within(1e-12));
        assertThat(fit.at("/record/n").asInt()).isEqualTo(18);
        assertThat(fit.at("/points/0/rank").asInt()).isEqualTo(1);
        assertThat(fit.at("/points/0/probability").asDouble()).isEqualTo(1 / 19.0);
    }

    @Test
    void givesTheTeachingExampleWithANegativeSkew() {
        JsonNode fit = json(
                "fit",
                TEACHING,
                "--distribution",
                "lp3",
                "--skew",
                -0.9,
                "--band",
                "classic",
                "--return-periods",
                100,
                "--expected-probability");
        assertQuantile(fit, 27065, 18518, 49636, 0.5);
        assertThat(fit.at("/statistics/log_skew").asDouble()).isCloseTo(-1.103, within(5e-4));
        // From SciPy: t.sf(norm.isf(0.01) * sqrt(24 / 25), 23).
        assertThat(fit.at("/quantiles/0/expected_probability").asDouble()).isCloseTo(0.016123432, within(1e-8));
    }

    @Test
    void namesTheSalmoLowFlows() {
        JsonNode fit =
                json("fit", SALMO, "--low", "--distribution", "pearson3", "--band", "classic", "--return-periods", 100);
        assertQuantile(fit, 96.1, 37.6, 129.3, 0.05);
        assertThat(fit.at("/quantiles/0/name").asText()).isEqualTo("5Q100");
        assertThat(json("fit", SALMO, "--low").get("distribution").asText()).isEqualTo("weibull");
    }

    @ParameterizedTest
    @CsvSource({"wildcat-daily.txt,63.77,100.82,0.005", "prairie-dog-daily.txt,0,0.023335,0.0000005"})
    void givesDesignLowFlowsFromDailyRecords(String file, double tenYear, double twoYear, double rounding) {
        JsonNode quantiles = json(
                        "fit",
                        Fixtures.shared("inputs/usgs/" + file),
                        "--low",
                        "--days",
                        7,
                        "--distribution",
                        "lp3",
                        "--return-periods",
                        "10,2")
                .get("quantiles");
        assertThat(quantiles.findValuesAsText("name")).containsExactly("7Q10", "7Q2");
        assertThat(quantiles.get(0).get("value").asDouble()).isCloseTo(tenYear, within(rounding));
        assertThat(quantiles.get(1).get("value").asDouble()).isCloseTo(twoYear, within(rounding));
        assertThat(quantiles.findValues("lower")).allMatch(limit -> limit.isNumber() && limit.asDouble() >= 0);
    }

    @Test
    void aCurveInAFamilyIsTheCurveOfThatDuration() {
        Path daily = Fixtures.samplePath("made-up-daily");
        JsonNode family = json("fit", daily, "--low", "--days", 7, "--durations", "30,7,1");
        assertThat(family.get("curves").findValuesAsText("title")).containsExactly("1-day", "30-day");
        assertThat(family.at("/curves/1/quantiles/1/value"))
                .isEqualTo(json("fit", daily, "--low", "--days", 30).at("/quantiles/1/value"));
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aChangeOfUnitChangesNothingElse(Family family) {
        Path river = Fixtures.samplePath(family == Family.BOUNDED ? "kymijoki-pernoo" : "red-emerson");
        JsonNode metres = json("fit", river, "--distribution", family.id(), "--return-periods", 50);
        JsonNode litres = json("fit", river, "--distribution", family.id(), "--return-periods", 50, "--to-unit", "l/s");
        for (String field : List.of("value", "lower", "upper")) {
            assertThat(litres.at("/quantiles/0/" + field).asDouble())
                    .isCloseTo(1000 * metres.at("/quantiles/0/" + field).asDouble(), withinPercentage(0.01));
        }
        assertThat(Run.warnings(litres)).isEqualTo(Run.warnings(metres));
    }

    @Test
    void aSavedStudyKeepsItsSettingsUnlessOverridden() {
        Path study = folder.resolve("river.freshet");
        JsonNode first = json(
                "fit",
                NOTTAWASAGA,
                "--distribution",
                "frechet",
                "--bound",
                500,
                "--exclude",
                1950,
                "--seed",
                7,
                "--save",
                study);
        assertThat(json("fit", study)).isEqualTo(first);
        assertThat(json("fit", study, "--distribution", "gev").at("/record/n").asInt())
                .isEqualTo(17);
        assertThat(json("fit", study, "--to-unit", "m3/s")
                        .at("/parameters/bound")
                        .asDouble())
                .isCloseTo(500 * Math.pow(0.3048, 3), within(1e-9));
    }

    @Test
    void theCommandWrittenForAStudyMakesThatStudy() {
        Path daily = Fixtures.samplePath("made-up-daily");
        Path saved = folder.resolve("first.freshet");
        json(
                "fit",
                daily,
                "--low",
                "--days",
                7,
                "--season",
                "06-01:10-31",
                "--max-missing",
                2,
                "--distribution",
                "lp3",
                "--regional-skew",
                -0.2,
                "--positions",
                "blom",
                "--classes",
                5,
                "--durations",
                "1,30",
                "--title",
                "It's dry",
                "--confidence",
                0.8,
                "--seed",
                3,
                "--save",
                saved);
        Study study = StudyFile.read(saved);
        Path again = folder.resolve("again.freshet");
        json(Stream.concat(Stream.of("fit", daily, "--save", again), CommandText.options(study).stream())
                .toArray());
        assertThat(StudyFile.read(again))
                .isEqualTo(study.withFit(study.fit().with(draft -> draft.band = BandKind.CALIBRATED)));
        assertThat(CommandText.line(List.of("--title", "It's dry"))).isEqualTo("freshet --title \"It's dry\"");
    }

    @Test
    void readsFlowsFromALineByEye() {
        JsonNode fit = json(
                "fit", NOTTAWASAGA, "--paper", "normal", "--by-eye", "2:5000,10:8000", "--return-periods", 1 / 0.9);
        assertThat(fit.at("/quantiles/0/by_eye").asDouble()).isCloseTo(2000, within(1e-6));
    }

    @Test
    void printsATableAndExportsAPlotOfTheSizeAsked() throws IOException {
        Path plot = folder.resolve("plot.png");
        Run run = freshet("fit", NOTTAWASAGA, "--plot", plot, "--size", "900x600", "--dpi", 110);
        assertThat(run.out()).contains("18 years, 1948–1965, cfs").containsPattern("100 +1% +13,225");
        assertThat(ImageIO.read(plot.toFile()).getWidth()).isEqualTo(900);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--return-periods 1|above 1",
                "--confidence 90|between 0 and 1",
                "--distribution cauchy|gumbel",
                "--flows NaN|not a number",
                "--skew 0 --regional-skew 0|not both",
                "--historical 1900:1940:9000|--estimator ema",
                "--year-start 31-01|month comes first",
                "--size big|size",
                "--nonsense|--nonsense"
            })
    void wrongUsageEndsWithTwo(String options, String complaint) {
        Run run = freshet(Stream.concat(Stream.of("fit", NOTTAWASAGA), Stream.of(options.split(" ")))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(complaint).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1 2 3|gumbel|5", "7 7 7 7 7 7|gumbel|7", "4 5 12O0 6 7 8|gumbel|12O0", "4 5 -3 6 7 8|lognormal|-3"
            })
    void badInputEndsWithOne(String values, String distribution, String complaint) throws IOException {
        Path file = Files.writeString(folder.resolve("record.txt"), values.replace(' ', '\n'));
        Run run = freshet("fit", file, "--distribution", distribution);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(complaint).hasLineCount(1);
    }

    @Test
    void neverWritesOverItsOwnInputOrIntoNowhere() throws IOException {
        Path record = Files.copy(NOTTAWASAGA, folder.resolve("record.csv"));
        assertThat(freshet("fit", record, "--table", record).status()).isEqualTo(2);
        assertThat(freshet("fit", record, "--save", record).status()).isEqualTo(2);
        assertThat(record).hasSameBinaryContentAs(NOTTAWASAGA);
        Run run = freshet("fit", record, "--plot", folder.resolve("absent/plot.png"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("absent").hasLineCount(1);
    }

    @Test
    void everyCommandHasHelp() {
        List<String> commands = freshet("--help")
                .out()
                .lines()
                .filter(line -> line.matches(" {2}[a-z]+ {2,}[A-Z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(commands)
                .contains("read", "fit", "batch")
                .allMatch(command -> freshet(command, "--help").out().contains("--json"));
        assertThat(freshet("fot").status()).isEqualTo(2);
    }
}
