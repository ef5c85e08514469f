package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What scripts rely on, across commands. */
class ScriptingTest {
    private static final Path NOTTAWASAGA = Fixtures.samplePath("nottawasaga-baxter");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"--estimator,least-squares", "--skew,0.3", "--bound,0", "--exclude,1950-1955"})
    void optionsThatSuitNoRecordAreWrongUsage(String option, String value) {
        Run run = Run.freshet("fit", NOTTAWASAGA, option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("1250.5");
    }

    @Test
    void aReportTakesTheExportsOfFit() {
        Path plot = folder.resolve("plot.svg");
        Path table = folder.resolve("table.csv");
        Path study = folder.resolve("study.freshet");

        Run.json(
                "report",
                NOTTAWASAGA,
                "--out",
                folder.resolve("r.html"),
                "--title",
                "Baxter weir",
                "--plot",
                plot,
                "--table",
                table,
                "--save",
                study);

        assertThat(plot).content().contains("Baxter weir");
        assertThat(table).content().contains("13224.");
        assertThat(Run.json("fit", study).at("/record/n").asInt()).isEqualTo(18);
    }

    @Test
    void comparedQuantilesHaveTheFieldsOfFittedOnes() {
        JsonNode quantile = Run.json("compare", Fixtures.samplePath("salmo-5-day-low"), "--low")
                .at("/fits/0/quantiles/0");

        assertThat(quantile.path("lower").isNull()).isTrue();
        assertThat(quantile.path("upper").isNull()).isTrue();
    }
}
