package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PeaksCommandTest {
    private static final Path DAILY = Fixtures.samplePath("made-up-daily");

    /** Made up: ten peaks over 20 in five water years, one of them mild, with a gap and a rejected month. */
    private static final String NRFA = """
            [STATION NUMBER]
            99001
            [END]
            [POT Details]
            Record Period,01 Oct 1990,30 Sep 1995
            Threshold,   20.000
            [End]
            [POT Gaps]
            03 Jul 1993,14 Jul 1993
            [End]
            [POT Rejected]
            01 Jun 1991,30 Jun 1991
            [End]
            [POT Values]
            15 Nov 1990,   44.0,    1.4
            14 Jan 1991,   26.0,    0.8
            24 Mar 1991,   48.0,    1.6
            10 Jun 1991,  999.0,    9.9
            27 Nov 1991,   38.0,    1.6
            23 Jan 1992,   21.0,    0.8
            25 Mar 1992,   34.0,    1.1
            23 Nov 1992,   31.0,    1.0
            26 Jan 1993,   71.0,    1.7
            21 Nov 1993,   23.0,    1.2
            13 Jan 1994,   24.0,    0.8
            [End]
            """;

    @TempDir
    Path folder;

    @Test
    void agreesWithEvdOnWildcatCreek() {
        Path wildcat = Fixtures.shared("inputs/usgs/wildcat-daily.txt");
        JsonNode json = Run.json("peaks", wildcat, "--threshold", 5000, "--estimator", "ml", "--recurrences", 100);
        assertThat(json.get("peaks")).hasSize(161);
        assertThat(json.get("years").asDouble()).isCloseTo(65.61807, within(1e-5));
        assertThat(json.at("/recurrences/0/value").asDouble()).isCloseTo(24_850, within(5.0));
        assertThat(json.at("/recurrences/0/lower").asDouble()).isCloseTo(20_560, withinPercentage(4));
    }

    @Test
    void takesThePeriodGapsAndThresholdOfAnNrfaFileIntoTheStudy() throws IOException {
        Path study = folder.resolve("s.freshet");
        Path file = write("a.pt", NRFA);
        JsonNode json = Run.json(
                "peaks",
                file,
                "--threshold",
                20,
                "--distribution",
                "exponential",
                "--recurrences",
                "0.25,10",
                "--save",
                study);
        double years = (1826 - 12 - 30) / 365.25;
        assertThat(json.get("years").asDouble()).isCloseTo(years, within(1e-12));
        assertThat(json.get("peaks")).hasSize(10);
        // The ten excesses add up to 160.
        assertThat(json.at("/recurrences/1/value").asDouble())
                .isCloseTo(20 + 16 * Math.log(10 * 10 / years), within(1e-9));
        assertThat(json.at("/recurrences/0/value").isNull()).isTrue();
        assertThat(json.at("/quantiles/0/value").asDouble())
                .isCloseTo(20 + 16 * Math.log(10 / years / Math.log(2)), within(1e-9));
        assertThat(Run.warnings(json)).contains("annual-curve").doesNotContain("period-assumed", "several-a-year");
        assertThat(Run.json("peaks", study)).isEqualTo(json);
        assertThat(Run.json("peaks", study, "--to-unit", "l/s").get("threshold").asDouble())
                .isCloseTo(20_000, within(1e-6));
        assertThat(Run.freshet("peaks", study, "--to-unit", "l/s", "--threshold", 19_000)
                        .err())
                .contains("only above 20,000");
        assertThat(Run.freshet("peaks", file, "--per-year", 3).err()).contains("--per-year 2.04");
        assertThat(Run.json("peaks", file, "--threshold", 20, "--exclude", 1994)
                        .get("years")
                        .asDouble())
                .isCloseTo(years - 365 / 365.25, within(1e-12));
    }

    @Test
    void exportedPeaksAreAListThatGivesTheSameCurve() {
        Path list = folder.resolve("peaks.csv");
        JsonNode daily = Run.json("peaks", DAILY, "--threshold", 100, "--export-peaks", list);
        JsonNode assumed = Run.json("peaks", list, "--threshold", 100);
        assertThat(Run.warnings(assumed)).contains("period-assumed", "level-assumed");
        assertThat(assumed.get("years").asDouble()).isEqualTo(40);
        String gap = daily.at("/gaps/0/first").asText() + ":"
                + daily.at("/gaps/0/last").asText();
        JsonNode stated = Run.json(
                "peaks",
                list,
                "--threshold",
                100,
                "--period",
                "1985-01-01:2024-12-31",
                "--gaps",
                gap,
                "--complete-above",
                100);
        assertThat(stated.get("recurrences")).isEqualTo(daily.get("recurrences"));
        assertThat(Run.warnings(stated)).doesNotContain("period-assumed", "level-assumed");
    }

    @Test
    void anExcludedYearLosesItsPeaksAndItsTime() {
        // 1997 has a gap of six days, and so no annual maximum.
        JsonNode json = Run.json("peaks", DAILY, "--threshold", 60, "--exclude", "1988,1997");
        assertThat(json.get("years").asDouble()).isCloseTo((14_610 - 366 - 365) / 365.25, within(1e-12));
        assertThat(json.get("peaks").findValuesAsText("date")).noneMatch(date -> date.matches("(1988|1997).*"));
    }

    @Test
    void finerReadingsGiveTheirCrestsAndTheirTroughs() throws IOException {
        // Each month has two crests, four days apart. Only the nights between them fall far enough to part them.
        StringBuilder text = new StringBuilder("time,flow\n");
        LocalDate.of(2001, 1, 1).datesUntil(LocalDate.of(2002, 1, 1)).forEach(day -> {
            int date = day.getDayOfMonth();
            int crest = 100 + day.getMonthValue() * day.getMonthValue();
            int noon = date == 10 ? crest : date == 14 ? crest + 5 : date > 10 && date < 14 ? crest - 1 : 10;
            text.append(day + " 00:00,10\n" + day + " 12:00," + noon + "\n");
        });
        JsonNode json = Run.json(
                "peaks", write("t.csv", text.toString()), "--threshold", 90, "--rule", "wrc", "--separation", 3);
        assertThat(json.get("peaks")).hasSize(24);
        assertThat(json.at("/peaks/1/value").asDouble()).isEqualTo(106);
    }

    @Test
    void quantilesHaveTheFieldsOfAFit() {
        JsonNode json = Run.json("peaks", DAILY);
        assertThat(json.at("/quantiles/0").fieldNames())
                .toIterable()
                .contains("return_period", "probability", "value", "lower", "upper", "risk");
        assertThat(json.at("/quantiles/0/annual_maxima"))
                .isEqualTo(Run.json("fit", DAILY).at("/quantiles/0/value"));
        assertThat(Run.warnings(json)).contains("regular-floods");
    }

    @Test
    void refusesWhatItCannotAnswer() {
        assertRefused(1, "low flows", DAILY, "--low");
        assertRefused(1, "no duration or season", DAILY, "--days", 3);
        assertRefused(1, "daily or finer", Fixtures.samplePath("nile-aswan"));
        assertRefused(1, "needs at least 10", DAILY, "--threshold", 250);
        assertRefused(1, "The most that", DAILY, "--per-year", 50);
        assertRefused(1, "--separation", DAILY, "--rule", "feh");
        assertRefused(1, "list of peaks", DAILY, "--complete-above", 5);
        assertRefused(2, "not both", DAILY, "--threshold", 50, "--per-year", 2);
        assertRefused(2, "gpa, exponential", DAILY, "--distribution", "gev");
        assertRefused(2, "does not exist", DAILY, "--period", "1990-02-30:1991-01-01");
    }

    @Test
    void joinsTheBatchTheReportAndCompare() throws IOException {
        Run.json("batch", DAILY, "--out", folder, "--command", "peaks", "--threshold", 100, "--return-periods", 100);
        List<String> summary = Files.readAllLines(folder.resolve("summary.csv"));
        assertThat(summary.get(0)).contains("threshold,gauged_years,rate,T100,T100_lower");
        JsonNode json = Run.json("peaks", DAILY, "--threshold", 100, "--return-periods", 100);
        assertThat(summary.get(1)).contains(json.at("/quantiles/0/value").asText());

        Path report = folder.resolve("r.html");
        Run.json("report", DAILY, "--out", report, "--analyses", "peaks");
        assertThat(Files.readString(report)).contains("Independent peaks", "What other thresholds would give");

        Study study = Study.of(RecordReader.read(Source.of(DAILY), ReadOptions.USUAL));
        assertThat(PeaksPresentation.ANALYSIS
                        .rivals()
                        .apply(study)
                        .get(0)
                        .flow()
                        .applyAsDouble(0.5))
                .isEqualTo(Run.json("peaks", DAILY).at("/quantiles/0/value").asDouble());
        assertThat(PeaksPresentation.ANALYSIS.rivals().apply(Study.of(Fixtures.sample("nile-aswan"))))
                .isEmpty();
    }

    private static void assertRefused(int status, String words, Object... arguments) {
        Run run = Run.freshet(
                Stream.concat(Stream.of("peaks"), Stream.of(arguments)).toArray());
        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(status);
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
