package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freshet.cli.Run.freshet;
import static org.freshet.cli.Run.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.freshet.Fixtures;
import org.freshet.presentation.runs.RunPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RunsCommandTest {
    private static final Path NILE = Fixtures.samplePath("nile-aswan");

    @TempDir
    Path folder;

    @Test
    void describesTheDroughtsOfARecord() {
        JsonNode runs = json("runs", NILE, "--samples", 2000);
        assertThat(runs.get("n").asInt()).isEqualTo(100);
        assertThat(runs.get("threshold").asDouble()).isCloseTo(910.133, within(1e-3));
        assertThat(runs.at("/length/observed").asInt()).isEqualTo(11);
        assertThat(runs.get("droughts"))
                .anySatisfy(drought -> assertThat(Stream.of("first_year", "last_year", "length")
                                .map(name -> drought.get(name).asInt()))
                        .containsExactly(1918, 1928, 11));
        assertThat(Run.warnings(runs)).containsExactly("trend-or-shift");
        for (String kind : List.of("length", "deficit")) {
            assertThat(List.of(
                            "observed",
                            "mean",
                            "sd",
                            "median",
                            "exceedance",
                            "representative_years",
                            "recurrence_years",
                            "rho_range/upper/recurrence_years",
                            "regression/representative_years",
                            "lognormal/ks_distance",
                            "joint/correlation",
                            "joint/deficit_given_length/5/median",
                            "joint/length_given_deficit/5/median",
                            "growth/14/median"))
                    .allSatisfy(field -> assertThat(
                                    runs.at("/" + kind + "/" + field).asDouble())
                            .isPositive());
        }
    }

    @Test
    void worksWithNoRecord() {
        JsonNode runs =
                json("runs", "--years", 100, "--q", 0.5, "--rho", 0, "--skew", 0, "--length", 6, "--samples", 500);
        assertThat(runs.at("/length/mean").asDouble()).isCloseTo(5.9918, within(5e-5));
        assertThat(runs.at("/length/recurrence_years").asDouble()).isEqualTo(128);
        assertThat(runs.at("/deficit/observed").isNull()).isTrue();
        assertThat(runs.get("droughts")).isEmpty();
    }

    @Test
    void printsBothConditionalsOfBothDroughtsAndNeverSaysFlowOfRain() throws IOException {
        Path rain = folder.resolve("rain.csv");
        Files.writeString(rain, Files.readString(NILE).replace("annual volume (10^8 m3)", "precipitation (mm)"));
        Run run = freshet("runs", rain, "--samples", 500);
        assertThat(run.out())
                .contains("Longest drought: its deficit", "Longest drought: its length")
                .contains("Largest deficit: its deficit", "Largest deficit: its length", "for comparison only");
        assertThat(run.out() + run.err()).doesNotContainIgnoringCase("flow").doesNotContain("NaN");
    }

    @Test
    void takesAnnualMeansFromDailyValues() throws IOException {
        int[] means = {5, 2, 3, 8, 9, 4, 7, 6};
        Path daily = folder.resolve("daily.csv");
        Files.writeString(
                daily,
                LocalDate.of(2001, 1, 1)
                        .datesUntil(LocalDate.of(2009, 1, 1))
                        .map(day -> day + "," + (means[day.getYear() - 2001] + swing(day)))
                        .collect(Collectors.joining("\n", "date,flow\n", "\n")));
        JsonNode first =
                json("runs", daily, "--threshold", 4.5, "--samples", 100).at("/droughts/0");
        assertThat(first.get("first_year").asInt()).isEqualTo(2002);
        assertThat(first.get("deficit_in_unit").asDouble()).isCloseTo(2.5 + 1.5, within(1e-9));
    }

    @Test
    void aSavedStudyGivesTheSameNumbers() {
        Path study = folder.resolve("nile.freshet");
        JsonNode first =
                json("runs", NILE, "--threshold", 850, "--rho", 0.2, "--samples", 300, "--seed", 9, "--save", study);
        assertThat(json("runs", study)).isEqualTo(first);
        assertThat(json("runs", study, "--seed", 10).at("/deficit/mean")).isNotEqualTo(first.at("/deficit/mean"));
        assertThat(json("runs", study, "--q", 0.3).get("q").asDouble()).isEqualTo(0.3);
    }

    @ParameterizedTest
    @EnumSource(RunPlot.class)
    void exportsEveryPlotEvenWhereDroughtsAreFew(RunPlot plot) throws IOException {
        Path picture = folder.resolve("plot.png");
        for (String source : List.of(NILE.toString(), "--years=2")) {
            Run run = freshet(
                    "runs",
                    source,
                    "--q",
                    0.001,
                    "--samples",
                    100,
                    "--figure",
                    plot.id(),
                    "--plot",
                    picture,
                    "--size",
                    "600x400",
                    "--dpi",
                    72);
            assertThat(run.status()).as(run.err()).isZero();
            assertThat(run.out()).doesNotContain("NaN");
            assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(600);
            Files.delete(picture);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "runs sample-data/red-emerson.csv|1|sorted by size",
                "runs sample-data/nile-aswan.csv --threshold 1|1|no droughts",
                "runs sample-data/nile-aswan.csv --threshold 900 --q 0.4|2|not both",
                "runs sample-data/nile-aswan.csv --length 4|2|no FILE",
                "runs|2|Give a FILE",
                "runs --years 50 --rho 1|2|-0.99 to 0.99",
                "runs --years 50 --q 50|2|0.001 to 0.999",
                "runs --years 50 --threshold 5|2|needs a FILE",
                "risk --years 50|2|Give two",
                "risk --years 50 --risk 10|2|10% is 0.1",
                "pmp --index-depth 30 --region Va --area 5 --hours 24|1|from 10 to 20,000"
            })
    void explainsWhatItCannotDo(String command, int status, String words) {
        Run run = freshet((Object[]) command.split(" "));
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(words);
    }

    @Test
    void runsTheCalculators() {
        JsonNode risk = json("risk", "--return-period", 2, "--years", 3, "--events", 2);
        assertThat(risk.get("risk").asDouble()).isCloseTo(0.875, within(1e-12));
        assertThat(risk.get("exactly").asDouble()).isCloseTo(0.375, within(1e-12));
        JsonNode storm = json("pmp", "--index-depth", 30, "--region", "Va", "--area", 1000, "--hours", 12);
        assertThat(storm.get("factor").asDouble()).isCloseTo(0.70, within(1e-12));
        assertThat(storm.get("depth").asDouble()).isCloseTo(21, within(1e-12));
    }

    /** One day of each year is 100 higher, and 100 days are 1 lower. */
    private static int swing(LocalDate day) {
        return day.getDayOfYear() == 200 ? 100 : day.getDayOfYear() <= 100 ? -1 : 0;
    }
}
