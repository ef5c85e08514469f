package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.Fixtures;
import org.freshet.study.CommandText;
import org.freshet.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BayesCommandTest {
    private static final Path RIVER = Fixtures.samplePath("nottawasaga-baxter");

    @TempDir
    Path folder;

    /** Precise integrals of the examples of Australian Rainfall and Runoff, through the options that a user gives. */
    @ParameterizedTest
    @CsvSource({
        "hunter-singleton.csv --distribution lp3 --estimator bayes,7175.9,16609,106770,14031,19400,24864",
        "hunter-singleton-history.csv --distribution lp3 --estimator bayes,7785.3,12843,27809,12218,13555,14133",
        "hunter-singleton.csv --practice australia --low-outliers none --regional-skew 0"
                + " --regional-skew-mse 0.09,7114.4,14738,46183,13328,15509,18629"
    })
    void theHundredYearFloodIsThatOfTheIntegrals(
            String words, double lower, double median, double upper, double mode, double means, double predictive) {
        List<Object> command = new ArrayList<>(List.of(("fit " + words + " --return-periods 100").split(" ")));
        command.set(1, Fixtures.shared("bayes/" + command.get(1)));
        JsonNode flood = Run.json(command.toArray()).at("/quantiles/0");
        Map.of("lower", lower, "upper", upper)
                .forEach((name, limit) ->
                        assertThat(flood.get(name).asDouble()).as(name).isCloseTo(limit, withinPercentage(3)));
        Map.of("value", median, "mode", mode, "mean_parameters", means, "predictive", predictive)
                .forEach((name, value) ->
                        assertThat(flood.get(name).asDouble()).as(name).isCloseTo(value, withinPercentage(1)));
    }

    /** Under the flat prior a lognormal's predictive flood is Student's t, exactly. */
    @Test
    void theLognormalsPredictiveFloodIsStudents() {
        JsonNode fit =
                Run.json("fit", RIVER, "--distribution", "lognormal", "--estimator", "bayes", "--return-periods", 100);
        double t = TDistribution.of(17).inverseSurvivalProbability(0.01);
        double exact = Math.pow(
                10,
                fit.at("/statistics/log_mean").asDouble()
                        + t * fit.at("/statistics/log_sd").asDouble() * Math.sqrt(1 + 1 / 18.0));
        assertThat(fit.at("/quantiles/0/predictive").asDouble()).isCloseTo(exact, withinPercentage(0.5));
        assertThat(fit.at("/band/method").asText()).isEqualTo("credible");
        assertThat(fit.at("/goodness/p_value").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "classic|--seed 1",
                "recommended|--distribution gev --estimator bayes --shape-prior rivers",
                "us|--estimator ema --return-periods 2,5,10,25,50,100,200,500",
                "australia|--distribution lp3 --estimator bayes --low-outliers mgbt"
                        + " --return-periods 2,5,10,20,50,100,200,500",
                "recommended --distribution glo|--distribution glo --estimator bayes",
                "recommended --estimator ml|--distribution gev --estimator ml",
                "us --low|--low --distribution lp3",
                "australia --low|--low"
            })
    void aPracticeIsOnlyABundleOfOptions(String practice, String options) {
        assertThat(fit("--practice " + practice)).isEqualTo(fit(options));
    }

    @Test
    void theRecommendedPracticeJudgesGapsUnlessToldOtherwise() {
        Path record = Path.of("src/test/resources/inputs/field/gauge-lost-after-flood.csv");
        int judged = Run.json("fit", record, "--practice", "recommended")
                .at("/record/n")
                .asInt();
        assertThat(Run.json("fit", record, "--practice", "recommended", "--max-missing", 0)
                        .at("/record/n")
                        .asInt())
                .isEqualTo(judged - 1);
    }

    @Test
    void theFlatPriorsFloodStandsBesideAnInformedOneAndSurvivesInAStudyAndAReport() throws IOException {
        Path study = folder.resolve("study.freshet");
        JsonNode informed = Run.json("fit", RIVER, "--practice", "recommended", "--flows", 12_000, "--save", study);
        assertThat(informed.at("/quantiles/6/flat_prior"))
                .isEqualTo(fit("--distribution gev --estimator bayes").at("/quantiles/6/value"));
        assertThat(informed.at("/flows/0/return_period").asDouble())
                .isStrictlyBetween(
                        informed.at("/flows/0/return_period_lower").asDouble(),
                        informed.at("/flows/0/return_period_upper").asDouble());
        assertThat(Run.json("fit", study)).isEqualTo(informed);
        assertThat(fit(String.join(" ", CommandText.options(StudyFile.read(study)))))
                .isEqualTo(informed);
        Run.freshet("report", study, "--out", folder.resolve("report.html"));
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("Predictive", "Prior from American rivers", "What the record says of the shape");
    }

    @Test
    void twoComponentsWarnOfBothWeaknessesBesideTheGev() {
        JsonNode fit = Run.json("fit", Fixtures.samplePath("kymijoki-pernoo"), "--distribution", "tcev");
        assertThat(Run.warnings(fit)).contains("tcev-one-population", "tcev-rare-cause");
        assertThat(fit.at("/curves/0/title").asText()).contains("GEV");
        assertThat(Run.warnings(Run.json("fit", Fixtures.samplePath("red-emerson"), "--distribution", "tcev")))
                .doesNotContain("tcev-one-population");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--shape-prior rivers|needs --estimator bayes",
                "--estimator bayes --shape-prior 0:0.2|no shape or skew",
                "--distribution glo --estimator bayes --shape-prior geophysical|cannot apply",
                "--distribution gev --estimator bayes --shape-prior 0:-1|above zero",
                "--distribution lp3 --estimator bayes --skew 0|regional skew",
                "--distribution lp3 --estimator bayes --regional-skew 0 --shape-prior 0:1|cannot have another",
                "--distribution gev --estimator bayes --low-outliers 8000|exact",
                "--distribution gev --estimator bayes --low|floods only"
            })
    void whatCannotBeIsRefused(String options, String reason) {
        Run run = Run.freshet(Stream.concat(Stream.of("fit", RIVER), Stream.of(options.split(" ")))
                .toArray());
        assertThat(run.status()).isPositive();
        assertThat(run.err()).contains(reason);
    }

    @Test
    void bayesianFitsJoinCompareAndExperiments() {
        JsonNode rows = Run.json("compare", RIVER).get("fits");
        JsonNode gev = rows.valueStream()
                .filter(row -> row.get("estimator").asText().equals("bayes")
                        && row.get("distribution").asText().equals("gev"))
                .findAny()
                .orElseThrow();
        assertThat(gev.at("/quantiles/6/value"))
                .isEqualTo(fit("--distribution gev --estimator bayes").at("/quantiles/6/value"));
        JsonNode trial = Run.json("experiment", "--truth", "gumbel:100,30", "--samples", 8, "--estimator", "bayes");
        assertThat(trial.at("/band/method").asText()).isEqualTo("credible");
        assertThat(Run.warnings(trial)).isEmpty();
    }

    private static JsonNode fit(String options) {
        return Run.json(Stream.concat(Stream.of("fit", RIVER), Stream.of(options.split(" ")))
                .toArray());
    }
}
