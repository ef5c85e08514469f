package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** The files in inputs/field give the values that were worked out for them without this reader. */
class ReadingOptionsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(files = "src/test/resources/inputs/field/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void givesTheExpectedSeries(String file, String options, int n, int first, int last, double sum, String unit) {
        JsonNode read = Run.json(words("read", file, options));
        List<JsonNode> years = read.get("observations").findValues("year");
        assertThat(years).hasSize(n);
        assertThat(years.stream().map(JsonNode::asInt).sorted())
                .startsWith(first)
                .endsWith(last);
        assertThat(read.get("observations").findValues("value").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isCloseTo(sum, within(5e-5));
        assertThat(read.get("unit").textValue()).isEqualTo(unit);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            usgs-waterdata-peaks.csv  |                      | 740.9 |
            historic-column.csv       |                      | 740.9 |
            gauge-lost-after-flood.csv|                      | 252.4 | severe-year-left-out
            gauge-lost-after-flood.csv| --max-missing auto   | 813.3 | incomplete-years
            gap-over-flood-season.csv | --max-missing auto   | 252.4 | years-left-out
            rain-3-day.csv            | --days 3             | 282.9 |
            rain-3-day.csv            | --days 3 --quantity other | 94.3 |
            sub-daily-peaks.csv       |                      | 132.2 | sub-daily
            sub-daily-peaks.csv       | --peaks              | 491.4 |
            seasonal-gauge.csv        | --season 03-01:10-31 | 266.7 |
            """)
    void givesTheHundredYearValue(String file, String options, double value, String warning) {
        JsonNode fit =
                Run.json(words("fit", file, (options == null ? "" : options) + " --return-periods 100 --band none"));
        assertThat(fit.at("/quantiles/0/value").asDouble()).isCloseTo(value, within(0.05));
        if (warning != null) {
            assertThat(Run.warnings(fit)).contains(warning);
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource(delimiter = '|', textBlock = """
            peakfq.psf                        |                     | PeakFQ specification
            peakfq.psf                        |                     | it names: PK99999999.TXT
            nve-station-in-two-columns.txt    | --column fine_ams   | 2.1, 2.11, 12.1
            historic-column.csv               | --column 2 --station 7 | no column was found that names stations
            historic-column.csv               | --peaks             | one value a year
            historic-column.csv               | --quantity level    | they are not levels
            historic-column.csv               | --rows 40:50        | it ends at 23
            historic-column.csv               | --rows 9:3          | no range
            rain-3-day.csv                    | --peaks             | one value a day
            rain-3-day.csv                    | --max-missing -1    | cannot be negative
            sub-daily-peaks.csv               | --peaks --days 7    | single reading
            """)
    void refuses(String file, String options, String words) {
        Run run = Run.freshet(words("read", file, options));
        assertThat(run.status()).isNotZero();
        assertThat(run.err().replaceAll("\\s+", " ")).contains(words);
    }

    @Test
    void marksAndCodesAreOptions() {
        JsonNode read = Run.json(words(
                "read",
                "ranked-two-blocks.txt",
                "--rows 8: --time-column 5 --column 6 --flag-column 4 --missing -9,140"));
        assertThat(read.get("observations").findValuesAsText("year")).containsExactly("1993", "1998");
        assertThat(read.at("/observations/1/flags/0").asText()).isEqualTo("20");
    }

    @Test
    void aSavedStudySwitchesBetweenPeaksAndDailyMeans() {
        Path study = folder.resolve("means.freshet");
        Run.json("fit", field("sub-daily-peaks.csv"), "--band", "none", "--save", study);
        assertThat(Run.json("fit", study, "--peaks", "--return-periods", 100, "--save", study)
                        .at("/quantiles/0/value")
                        .asDouble())
                .isCloseTo(491.4, within(0.05));
        assertThat(Run.json("fit", study, "--no-peaks").at("/quantiles/0/value").asDouble())
                .isCloseTo(132.2, within(0.05));
        assertThat(Run.freshet("fit", study, "--missing", 2).err()).contains("has been read already");
        assertThat(Run.warnings(Run.json("fit", study, "--column", "stage"))).contains("option-unused");
    }

    private static Path field(String file) {
        return Fixtures.resource("inputs/field/" + file);
    }

    private static Object[] words(String command, String file, String options) {
        Stream<String> given =
                options == null ? Stream.empty() : Stream.of(options.strip().split(" "));
        return Stream.concat(Stream.of(command, field(file)), given).toArray();
    }
}
