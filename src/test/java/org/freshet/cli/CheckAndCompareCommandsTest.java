package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndCompareCommandsTest {
    @TempDir
    Path folder;

    @Test
    void checkFindsTheNilesShiftAndExportsItsPlotAndTable() throws IOException {
        Path plot = folder.resolve("nile.svg");
        Path table = folder.resolve("nile.csv");
        JsonNode tests = Run.json("check", Fixtures.samplePath("nile-aswan"), "--plot", plot, "--table", table)
                .get("tests");
        assertThat(tests.at("/pettitt/year").toString()).isEqualTo("1898");
        assertThat(tests.at("/mann_kendall/slope").asDouble()).isCloseTo(-2.6, within(1e-9));
        assertThat(tests.at("/wald_wolfowitz/failed").asBoolean()).isTrue();
        assertThat(tests.at("/mann_whitney/statistic").asDouble()).isEqualTo(1777);
        assertThat(Files.readString(plot)).contains("shift after 1898");
        assertThat(Files.readString(table)).contains("The mean shifts");
    }

    @Test
    void checkGivesNullsAndTheReasonForASortedRecord() {
        JsonNode json = Run.json("check", Fixtures.samplePath("red-emerson"), "--plot", folder.resolve("red.png"));
        assertThat(json.at("/tests/mann_kendall/p_value").isNull()).isTrue();
        assertThat(json.at("/tests/mann_kendall/slope").isNull()).isTrue();
        assertThat(json.at("/tests/low_outliers/p_value").isNumber()).isTrue();
        assertThat(Run.warnings(json)).contains("no-time-order");
    }

    @Test
    void tooFewOrConstantValuesAreRefused() throws IOException {
        Path few = Files.writeString(folder.resolve("few.txt"), "3\n9\n4\n");
        Path constant = Files.writeString(folder.resolve("constant.txt"), "7\n".repeat(12));
        for (String command : List.of("check", "compare")) {
            assertThat(Run.freshet(command, few))
                    .matches(run -> run.status() == 1 && run.err().contains("at least 5"));
            assertThat(Run.freshet(command, constant))
                    .matches(run -> run.status() == 1 && run.err().contains("Every value"));
        }
    }

    @Test
    void compareGivesEachFitsFiguresAndDrawsThoseAskedFor() throws IOException {
        Path plot = folder.resolve("fits.svg");
        JsonNode json = Run.json(
                "compare",
                Fixtures.samplePath("nottawasaga-baxter"),
                "--return-periods",
                100,
                "--draw",
                "glo,gamma:ml",
                "--plot",
                plot);
        JsonNode gumbel = json.at("/fits/3");
        assertThat(gumbel.get("distribution").asText() + " "
                        + gumbel.get("estimator").asText())
                .isEqualTo("gumbel ml");
        assertThat(gumbel.get("anderson_darling").asDouble()).isCloseTo(0.27576823, within(1e-6));
        assertThat(gumbel.get("p_value").asDouble()).isCloseTo(0.687, within(0.05));
        assertThat(gumbel.get("aic").asDouble()).isCloseTo(330.692602, within(1e-5));
        assertThat(gumbel.at("/deviations/chegodayev/mean_quadratic").isNumber())
                .isTrue();
        assertThat(json.at("/fits/0/quantiles/0/value").asDouble()).isCloseTo(13_225, within(0.5));
        assertThat(json.at("/fits/0/aic").isNull()).isTrue();
        assertThat(Files.readString(plot)).contains("Gamma, likelihood").doesNotContain("Gumbel, finite");
    }

    @Test
    void compareShowsLowFlowsAndTheirRatioDiagram() throws IOException {
        Path plot = folder.resolve("ratios.svg");
        Run run = Run.freshet("compare", Fixtures.samplePath("salmo-5-day-low"), "--low", "--ratios", "--plot", plot);
        assertThat(run.out()).contains("104.3", "100-year low flow between").doesNotContain("NaN", "Fréchet");
        assertThat(Files.readString(plot)).contains("L-kurtosis", "Weibull and GEV");
    }

    @Test
    void theBulletin17cRowTakesHistoricalPeriodsAsFitDoes() {
        Path record = Fixtures.samplePath("nottawasaga-baxter");
        String period = "1900:1947:10000";
        JsonNode fit = Run.json("fit", record, "--estimator", "ema", "--historical", period, "--band", "none");
        assertThat(Run.json("compare", record, "--historical", period).get("fits"))
                .filteredOn(each -> each.get("estimator").asText().equals("ema"))
                .extracting(each -> each.get("parameters"))
                .containsExactly(fit.get("parameters"));
    }

    @Test
    void compareTreatsImpossibleOptionsAsWrongUsage() {
        Path record = Fixtures.samplePath("teaching-peaks");
        assertThat(Run.freshet("compare", record, "--design-period", 1).status())
                .isEqualTo(2);
        assertThat(Run.freshet("compare", record, "--draw", "glo:ml").status()).isEqualTo(2);
        assertThat(Run.freshet("compare", record, "--paper", "bounded").status())
                .isEqualTo(2);
    }
}
