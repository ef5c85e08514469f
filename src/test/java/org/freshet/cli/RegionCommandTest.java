package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.export.Table;
import org.freshet.message.Numbers;
import org.freshet.presentation.Rival;
import org.freshet.presentation.region.RegionPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionCommandTest {
    private static final Path REGION = Fixtures.samplePath("made-up-region");
    private static final Path STATIONS = Fixtures.samplePath("made-up-region-stations");
    /** The mean of Hazel's 14 floods in the sample file, which add up to 1017.8. */
    private static final double HAZEL_MEAN = 72.7;

    @TempDir
    Path folder;

    @Test
    void oregonAgreesWithLmomRfa() throws IOException {
        JsonNode peer = new ObjectMapper()
                .readTree(Fixtures.shared("region/expected.json").toFile())
                .at("/region-oregon.csv/cases/all");
        JsonNode json = Run.json("region", Fixtures.shared("region/region-oregon.csv"));
        assertThat(json.get("stations")).hasSize(23);
        for (int at = 0; at < 23; at++) {
            JsonNode ours = json.get("stations").get(at);
            JsonNode theirs = peer.get("stations").get(at);
            assertThat(ours.get("id").asText()).isEqualTo(theirs.get("station").asText());
            assertThat(ours.get("n")).isEqualTo(theirs.get("n"));
            assertThat(ours.get("mean").asDouble()).isCloseTo(theirs.get("mean").asDouble(), withinPercentage(0.01));
            Map.of("t", "t", "t3", "t3", "t4", "t4", "discordancy", "D")
                    .forEach((name, peers) -> assertThat(ours.get(name).asDouble())
                            .isCloseTo(theirs.get(peers).asDouble(), within(1e-7)));
        }
        assertThat(json.at("/regional/t3").asDouble())
                .isCloseTo(peer.at("/regional/t3").asDouble(), within(1e-7));
        IntStream.range(0, 3).forEach(at -> assertSimulated(json.at("/heterogeneity/" + at), peer.at("/H/" + at)));
        Map.of("glo", "glo", "gev", "gev", "lognormal3", "gno", "pearson3", "pe3", "gpa", "gpa")
                .forEach((name, peers) -> assertSimulated(json.at("/fit/" + name), peer.at("/Z/" + peers)));
        JsonNode gev = peer.at("/parameters/gev");
        double k = gev.get("k").asDouble();
        double growth = gev.get("xi").asDouble() + gev.get("alpha").asDouble() * (1 - Math.pow(-Math.log(0.99), k)) / k;
        assertThat(json.at("/growth/6/value").asDouble()).isCloseTo(growth, withinPercentage(0.01));
        assertThat(json.get("quantiles")).isEmpty();
    }

    @Test
    void aSitesFloodsAreTheGrowthCurveTimesItsMeanBesideItsOwnCurve() {
        JsonNode json = Run.json("region", REGION, "--site", "Hazel");
        JsonNode own = Run.json("fit", REGION, "--station", "Hazel").at("/quantiles/6");
        JsonNode flood = json.at("/quantiles/6");
        assertThat(flood.get("value").asDouble())
                .isCloseTo(HAZEL_MEAN * json.at("/growth/6/value").asDouble(), withinPercentage(1e-9))
                .isStrictlyBetween(
                        flood.get("lower").asDouble(), flood.get("upper").asDouble());
        assertThat(flood.get("own_value")).isEqualTo(own.get("value"));
        assertThat(flood.fieldNames()).toIterable().containsAll(() -> own.fieldNames());
        assertThat(Run.warnings(json)).containsExactly("heterogeneous-region", "discordant-station");
        assertThat(Run.json("region", REGION, "--site", "Hazel", "--seed", 2).at("/quantiles/6/upper"))
                .isNotEqualTo(flood.get("upper"));
        String advice = Run.freshet("region", REGION, "--site", "Hazel", "--leave-out", "Willow")
                .out();
        String[] words = advice.replaceFirst("(?s).*'freshet (.*)'.*", "$1").split(" ");
        assertThat(words).contains("--shape-prior");
        Run.json(Stream.concat(Stream.of(words), Stream.of(REGION, "--station", "Hazel"))
                .toArray());
        assertThat(Run.freshet("region", REGION, "--site", "Hazel", "--distribution", "pearson3")
                        .out())
                .doesNotContain("--shape-prior");
    }

    @Test
    void anUngaugedSiteWidensWithItsErrorAndFollowsAChangeOfUnit() {
        Path study = folder.resolve("site.freshet");
        JsonNode exact = Run.json("region", REGION, "--index-flood", 50);
        JsonNode rough = Run.json("region", REGION, "--index-flood", 50, "--index-error", 0.04, "--save", study);
        assertThat(Run.warnings(exact)).contains("index-error-omitted");
        assertThat(Run.warnings(rough)).doesNotContain("index-error-omitted");
        assertThat(rough.at("/quantiles/0/upper").asDouble())
                .isGreaterThan(1.2 * exact.at("/quantiles/0/upper").asDouble());
        assertThat(Run.json("region", study, "--to-unit", "l/s")
                        .at("/quantiles/6/value")
                        .asDouble())
                .isCloseTo(50_000 * exact.at("/growth/6/value").asDouble(), withinPercentage(1e-9));
    }

    @Test
    void aSavedRegionAnswersAlikeInTheCommandTheBatchRowTheReportAndCompare() {
        Path study = folder.resolve("region.freshet");
        Path table = folder.resolve("region.csv");
        Path plot = folder.resolve("region.svg");
        JsonNode json = Run.json(
                "region",
                REGION,
                "--stations",
                STATIONS,
                "--site",
                "Hazel",
                "--nearest",
                4,
                "--leave-out",
                "Damson",
                "--index",
                "median",
                "--distribution",
                "glo",
                "--save",
                study,
                "--table",
                table,
                "--plot",
                plot);
        // By the table's coordinates: Alder 7 km away, Maple 32, Damson 34, Birch 40, Cedar 44.
        assertThat(json.get("stations").findValuesAsText("id")).containsExactly("Alder", "Birch", "Hazel", "Maple");
        assertThat(Run.json("region", study)).isEqualTo(json);
        assertThat(table).content().contains("Pooled (m³/s)", "Damson");
        assertThat(plot).isNotEmptyFile();

        double flood = json.at("/quantiles/6/value").asDouble();
        assertThat(RegionPresentation.ANALYSIS.rivals().apply(StudyFile.read(study)))
                .singleElement()
                .satisfies(rival -> assertThat(rival.flow().applyAsDouble(0.01)).isEqualTo(flood));

        RegionPresentation shown = RegionPresentation.ANALYSIS.present(StudyFile.read(study));
        List<String> columns = RegionPresentation.ANALYSIS.columns().apply(List.of(100.0));
        assertThat(shown.row(List.of(100.0)))
                .hasSameSizeAs(columns)
                .element(columns.indexOf("T100"))
                .isEqualTo(Table.Cell.unrounded(flood));

        Run.json("report", study, "--analyses", "fit,region", "--out", folder.resolve("report.html"));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("Pooled estimate", "flood at Hazel is " + Numbers.flow(flood), "left out");
    }

    @Test
    void aBatchPoolsEachStationOfAStudyWithTheOthers() throws IOException {
        Path study = folder.resolve("region.freshet");
        JsonNode hazel = Run.json("region", REGION, "--site", "Hazel", "--band", "none", "--index", "median");
        Run.json("region", REGION, "--band", "none", "--save", study);
        Run.json("batch", study, "--command", "region", "--index", "median", "--out", folder);
        List<String> results = Files.readAllLines(folder.resolve("results.jsonl"));
        assertThat(results).hasSize(12);
        assertThat(new ObjectMapper().readTree(results.get(6)).get("quantiles")).isEqualTo(hazel.get("quantiles"));
    }

    @Test
    void compareGetsNoRivalFromOneStationAndTheReasonFromARegionThatCannotBePooled() {
        Study alone = Study.of(Fixtures.sample("teaching-peaks"));
        Study tiny = Study.of(AnnualSeries.of(Extreme.FLOOD, 3, 5)
                .withName("Tiny")
                .withUnit(alone.series().unit()));
        assertThat(RegionPresentation.ANALYSIS.rivals().apply(alone)).isEmpty();
        Rival rival = RegionPresentation.ANALYSIS
                .rivals()
                .apply(Study.of(List.of(alone, tiny), 0))
                .get(0);
        assertThat(rival.flow().applyAsDouble(0.01)).isNaN();
        assertThat(rival.warnings().get(0).message()).contains("Tiny cannot be pooled");
    }

    @Test
    void addedYearsAreNeitherPooledNorOverlaid() {
        Path study = folder.resolve("extended.freshet");
        Run.json("extend", REGION, "--station", "Hazel", "--from", "Alder", "--save", study);
        JsonNode before = Run.json("region", REGION, "--site", "Hazel");
        JsonNode after = Run.json("region", study);
        assertThat(after.get("stations")).isEqualTo(before.get("stations"));
        assertThat(after.at("/quantiles/6/upper")).isEqualTo(before.at("/quantiles/6/upper"));
        assertThat(Run.warnings(after)).contains("added-years-set-aside");
        assertThat(Run.json("region", study, "--overlay", "flows", "--draw", "Hazel")
                        .at("/stations/0/points"))
                .hasSize(14);
    }

    /** Hazel's largest flood is 167 m³/s, from 143 km². */
    @ParameterizedTest
    @CsvSource({"flows, 1", "area, 143", "index, 72.7"})
    void anOverlayDividesEachStation(String scale, double divisor) {
        JsonNode json = Run.json(
                "region",
                REGION,
                "--stations",
                STATIONS,
                "--overlay",
                scale,
                "--draw",
                "Hazel,Alder",
                "--plot",
                folder.resolve("overlay.svg"));
        assertThat(json.get("stations").findValuesAsText("id")).containsExactly("Alder", "Hazel");
        assertThat(json.at("/stations/1/points/0/value").asDouble()).isCloseTo(167 / divisor, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            teaching-peaks                    |                               | 1 | at least 2 stations
            made-up-region made-up-region     |                               | 1 | Alder is given twice
            made-up-region salmo-5-day-low    |                               | 1 | low flows
            made-up-region                    | --site Oak                    | 1 | no station 'Oak'
            made-up-region                    | --site Elm --leave-out Elm    | 1 | Elm is the site
            made-up-region                    | --site Elm --nearest 5        | 1 | coordinates
            made-up-region                    | --overlay area                | 1 | No area is known for Alder
            made-up-region                    | --site Elm --index-flood 5    | 2 | not both
            made-up-region                    | --index-error 0.1             | 2 | need --index-flood
            made-up-region                    | --index-flood 5 --index-error 20 | 2 | variance of its natural log
            made-up-region                    | --distribution lp3            | 2 | not one of glo, gev
            made-up-region                    | --nearest 1                   | 2 | at least the 2 nearest
            """)
    void saysWhatIsWrong(String samples, String options, int status, String message) {
        Stream<?> files = Stream.of(samples.split(" ")).map(Fixtures::samplePath);
        Stream<?> more = Stream.ofNullable(options).flatMap(text -> Stream.of(text.split(" ")));
        Run run = Run.freshet(Stream.of(Stream.of("region"), files, more)
                .flatMap(each -> each)
                .toArray());
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    private static void assertSimulated(JsonNode ours, JsonNode theirs) {
        assertThat(ours.isNumber()).isTrue();
        assertThat(ours.asDouble()).isCloseTo(theirs.asDouble(), within(0.2 + 0.15 * Math.abs(theirs.asDouble())));
    }
}
