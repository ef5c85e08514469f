package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.Fixtures;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Remedy;
import org.freshet.message.Setting;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Rival;
import org.freshet.presentation.check.CheckPresentation;
import org.freshet.presentation.trend.TrendChoices;
import org.freshet.presentation.trend.TrendPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrendCommandTest {
    private static final Path NILE = Fixtures.samplePath("nile-aswan");

    @TempDir
    Path folder;

    @Test
    void agreesWithEvdOnTheAberjona() {
        JsonNode json = Run.json(
                "trend", Fixtures.shared("threshold-and-trend/aberjona-winchester.csv"), "--life", "2025:2074");
        assertThat(json.get("log_likelihood").asDouble()).isCloseTo(-509.6454, within(0.001));
        assertThat(json.get("deviance").asDouble()).isCloseTo(8.6515, within(0.001));
        assertThat(json.get("at").asInt()).isEqualTo(2015);
        assertThat(json.at("/quantiles/6/value").asDouble()).isCloseTo(2242, within(0.5));
        assertThat(json.at("/quantiles/6/upper").asDouble()).isCloseTo(4090, withinPercentage(7));
        assertThat(json.at("/design_life/level").asDouble()).isCloseTo(4149, within(0.5));
        assertThat(Run.warnings(json)).contains("beyond-record");
    }

    @Test
    void aLognormalStepGivesEachSidesGeometricMean() {
        double[] flows = Fixtures.sample("nile-aswan").values();
        JsonNode json = Run.json("trend", NILE, "--distribution", "lognormal", "--covariate", "shift", "--at", 1880);
        assertThat(json.get("covariate").asText()).isEqualTo("step:1899");
        assertThat(json.at("/quantiles/0/value").asDouble())
                .isCloseTo(StatUtils.geometricMean(flows, 0, 28), withinPercentage(1e-5));
        assertThat(json.at("/stationary_quantiles/0/value").asDouble())
                .isCloseTo(StatUtils.geometricMean(flows), withinPercentage(1e-5));
        assertThat(json.get("p_value").asDouble()).isLessThan(0.05);
        assertThat(json.get("design_life").isNull()).isTrue();
        for (String table : List.of("quantiles", "stationary_quantiles")) {
            assertThat(json.get(table).get(0).fieldNames())
                    .toIterable()
                    .contains("return_period", "probability", "value", "lower", "upper", "risk");
        }
    }

    @Test
    void aColumnIsKeptInTheStudyWithItsFuture() throws IOException {
        // A straight line in the year gives the year's own fit.
        Path file = withColumn(year -> String.valueOf((year - 1900) / 10.0));
        Path study = folder.resolve("s.freshet");
        JsonNode json = Run.json("trend", file, "--covariate", "paving", "--life", "1971:1980", "--save", study);
        JsonNode byYear = Run.json("trend", NILE, "--life", "1971:1980");
        assertThat(json.get("at").asDouble()).isEqualTo(7);
        assertThat(json.at("/design_life/level").asDouble())
                .isCloseTo(byYear.at("/design_life/level").asDouble(), withinPercentage(0.001));
        assertThat(Run.json("trend", study, "--covariate", "paving")).isEqualTo(json);
        assertThat(Run.json("trend", NILE, "--covariate", "paving", "--covariate-file", file)
                        .get("deviance"))
                .isEqualTo(json.get("deviance"));
        assertThat(Run.freshet("trend", study, "--life", "1971:1990").err()).contains("no value for 1981", "--hold");
        assertThat(Run.warnings(Run.json("trend", study, "--life", "1971:1990", "--hold")))
                .doesNotContain("beyond-record");
    }

    @Test
    void refusesWhatItCannotAnswer() throws IOException {
        assertRefused(1, "There is no column 'dams'", NILE, "--covariate", "dams");
        assertRefused(1, "A constant cannot", withColumn(year -> "3"), "--covariate", "paving");
        assertRefused(1, "only 11 of", withColumn(year -> year < 1960 ? "" : "" + year % 7), "--covariate", "paving");
        assertRefused(
                1, "is not a number", withColumn(year -> year == 1900 ? "1x" : "" + year % 7), "--covariate", "paving");
        assertRefused(1, "floods only", NILE, "--low");
        assertRefused(1, "at least 20", Fixtures.samplePath("nottawasaga-baxter"));
        assertRefused(2, "names no year", NILE, "--covariate", "step:soon");
        assertRefused(2, "run forwards", NILE, "--life", "2074:2025");
        assertRefused(2, "A trend needs the GEV", NILE, "--distribution", "weibull");
    }

    @Test
    void theChecksThatSeeOneChangeMakeOneNoticeThatLeadsHere() {
        List<Warning> notices = Analyses.notices(Study.of(Fixtures.sample("nile-aswan")));
        assertThat(notices)
                .filteredOn(each -> each.code().matches("check-(mann|pettitt|wald).*"))
                .hasSize(4)
                .extracting(Warning::message)
                .containsOnly(notices.get(0).message());
        assertThat(notices.get(0).message()).endsWith("after 1898. 3 other checks see the same fall.");
        assertThat(notices.get(0).remedies().get(0).value()).isEqualTo("shift");

        AnnualSeries rising = AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, 40)
                        .mapToObj(i -> Observation.of(1980 + i, 100 + 3 * i + i * 7 % 11))
                        .toList());
        Warning rise =
                CheckPresentation.ANALYSIS.screening().apply(Study.of(rising)).get(0);
        assertThat(rise.message()).startsWith("The values rise with time").endsWith("the same rise.");
        assertThat(rise.remedies().get(0).value()).isEqualTo("year");
        assertThat(Analyses.notices(Study.of(rising.withExtreme(Extreme.LOW_FLOW)))
                        .get(0)
                        .remedies())
                .extracting(Remedy::setting)
                .containsExactly(Setting.ANALYSIS);
    }

    @Test
    void joinsTheBatchTheReportAndCompare() throws IOException {
        Run.json("batch", NILE, "--out", folder, "--command", "trend", "--at", 1950, "--return-periods", 100);
        List<String> summary = Files.readAllLines(folder.resolve("summary.csv"));
        assertThat(summary.get(0)).contains("stated,p_value,T100,T100_lower,T100_upper,T100_stationary");
        assertThat(summary.get(1)).contains("gev,location,year,in 1950");

        Path report = folder.resolve("r.html");
        Run.json("report", NILE, "--out", report, "--analyses", "fit,trend");
        assertThat(Files.readString(report)).contains("Floods in 1970", "Stationary");

        Function<Inputs, List<Rival>> rivals = TrendPresentation.ANALYSIS.rivals();
        assertThat(rivals.apply(Study.of(Fixtures.sample("nile-aswan"))))
                .extracting(Rival::title)
                .containsExactly("Step in 1899: floods in 1970");
        Study steady = Study.of(RecordReader.read(Source.of(Fixtures.samplePath("made-up-daily")), ReadOptions.USUAL));
        assertThat(rivals.apply(steady)).isEmpty();
        assertThat(rivals.apply(steady.with(TrendChoices.SECTION, TrendChoices.USUAL.with(draft -> draft.at = 2000.0))))
                .extracting(Rival::title)
                .containsExactly("Trend: floods in 2000");
    }

    /** The Nile with a made-up column, which runs ten years past the floods. */
    private Path withColumn(IntFunction<String> value) throws IOException {
        double[] flows = Fixtures.sample("nile-aswan").values();
        return Files.writeString(
                folder.resolve("paving.csv"),
                IntStream.rangeClosed(1871, 1980)
                        .mapToObj(
                                year -> year + "," + (year > 1970 ? "" : flows[year - 1871]) + "," + value.apply(year))
                        .collect(Collectors.joining("\n", "year,Nile,paving\n", "\n")));
    }

    private static void assertRefused(int status, String words, Object... arguments) {
        Run run = Run.freshet(
                Stream.concat(Stream.of("trend"), Stream.of(arguments)).toArray());
        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(status);
    }
}
