package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FigureOptionsTest {
    private static final Path RIVER = Fixtures.samplePath("nottawasaga-baxter");

    @TempDir
    Path folder;

    private String plot(Object... arguments) throws IOException {
        Path file = folder.resolve("plot.svg");
        Run.json(Stream.concat(Arrays.stream(arguments), Stream.of("--plot", file))
                .toArray());
        return Files.readString(file);
    }

    @Test
    void aStyleIsSavedAndComesBackInPlotsBatchesAndReports() throws IOException {
        Path study = folder.resolve("river.freshet");
        String first = plot(
                "fit",
                RIVER,
                "--title",
                "Baxter",
                "--subtitle",
                "For <the> client",
                "--flow-label",
                "Peak (cfs)",
                "--flow-range",
                "0:25000",
                "--period-range",
                "1.02:200",
                "--label-years",
                3,
                "--legend",
                "below",
                "--greyscale",
                "--save",
                study);
        assertThat(first)
                .contains(">Baxter<", "For &lt;the&gt; client", ">Peak (cfs)<", ">25,000<", ">1951<")
                .doesNotContain(">500<", "rgb(0,114,178)");
        assertThat(plot("fit", study)).isEqualTo(first);
        assertThat(plot("fit", study, "--legend", "none"))
                .contains(">Peak (cfs)<")
                .doesNotContain("Observed (Weibull plotting positions)<");
        assertThat(plot("compare", study)).contains("rgb(0,114,178)").doesNotContain("Peak (cfs)");

        Run.json("batch", study, "--out", folder, "--plot-format", "svg");
        try (Stream<Path> plots = Files.list(folder.resolve("plots"))) {
            assertThat(plots.findFirst().orElseThrow()).hasContent(first);
        }
        assertThat(plot("report", study, "--out", folder.resolve("first.html"))).isEqualTo(first);
        Path report = folder.resolve("report.html");
        Run.json("report", study, "--out", report);
        assertThat(Files.readString(report)).containsOnlyOnce(">Peak (cfs)<").contains("rgb(0,114,178)");
        Run.json("report", RIVER, "--out", report, "--analyses", "compare,fit", "--greyscale", "--flow-label", "Peak");
        assertThat(Files.readString(report))
                .containsOnlyOnce(">Peak<")
                .contains(">L-kurtosis")
                .doesNotContain("rgb(0,114,178)");
    }

    @Test
    void aBatchStylesTheAnalysisThatItRuns() throws IOException {
        Run.json(
                "batch",
                RIVER,
                "--out",
                folder,
                "--command",
                "compare",
                "--plot-format",
                "svg",
                "--flow-range",
                "2000:");
        assertThat(Files.readString(folder.resolve("results.jsonl"))).contains("2 observations lie outside");
    }

    /** 25,000 cfs is 707.92 m³/s. */
    @Test
    void theRangeAndTheLabelFollowAChangeOfUnit() throws IOException {
        Path study = folder.resolve("river.freshet");
        Run.json("fit", RIVER, "--flow-label", "Peak (cfs)", "--flow-range", "0:25000", "--save", study);
        Path metric = folder.resolve("metric.freshet");
        assertThat(plot("fit", study, "--to-unit", "m3/s", "--save", metric)).contains(">Peak (m³/s)<", ">700<");
        assertThat(Files.readString(metric)).contains("707.9211648");
        Run.json("fit", RIVER, "--flow-label", "Cubic feet per second", "--save", study);
        assertThat(plot("fit", study, "--to-unit", "m3/s"))
                .contains("flow (m³/s)<")
                .doesNotContain("feet");
    }

    @Test
    void aRangeThatHidesObservationsSaysSo() {
        assertThat(Run.warnings(Run.json("fit", RIVER, "--flow-range", "0:8000", "--plot", folder.resolve("a.svg"))))
                .contains("range-hides-observations");
    }

    @Test
    void blankPaperTakesTheStyle() throws IOException {
        Path sheet = folder.resolve("sheet.svg");
        Run.json(
                "paper",
                "--out",
                sheet,
                "--flow-range",
                "2000:9000",
                "--flow-label",
                "Débit",
                "--period-range",
                "2:100");
        assertThat(Files.readString(sheet)).contains(">Débit<", ">9,000<").doesNotContain(">1,000<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit --flow-range 900:100 | from 900 to 100
            fit --flow-range 900 | is not a range
            fit --flow-range 0:NaN | plain numbers
            fit --flow-range 0:9000 --paper lognormal | only values above zero
            fit --flow-range 0:1e9 --paper bounded | below its bound
            fit --period-range 1:100 | above 1 year
            fit --label-years 500 | not 500
            fit --legend middle | top-left
            check --period-range 2:100 | probability paper
            compare --ratios --flow-range 0:9000 | axis of flows
            """)
    void whatCannotBeIsRefusedAndNothingIsWritten(String command, String why) {
        Run run = Run.freshet(Stream.concat(
                        Stream.of(command.split(" ")),
                        Stream.of(RIVER, "--plot", folder.resolve("a.png"), "--save", folder.resolve("a.freshet")))
                .toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(why);
        assertThat(folder).isEmptyDirectory();
    }
}
