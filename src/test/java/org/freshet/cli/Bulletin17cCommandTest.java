package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fit --distribution lp3 --estimator ema}. */
class Bulletin17cCommandTest {
    private static final Path PEAKS = Fixtures.resource("bulletin17c/made-up-peaks.rdb");

    /** The figures are those of PeakFQ 7.4. */
    @Test
    void fitsAnIntervalTableWithAWeightedSkew() {
        JsonNode json = Run.json(ema(
                Fixtures.resource("bulletin17c/hist-interval-weighted/record.csv"),
                "--regional-skew",
                -0.2,
                "--regional-skew-mse",
                0.15,
                "--return-periods",
                100));

        assertThat(json.at("/parameters/skew").asDouble()).isCloseTo(0.056526346, within(5e-4));
        assertThat(json.at("/parameters/low_outlier_threshold").isNull()).isTrue();
        assertThat(json.at("/quantiles/0/value").asDouble()).isCloseTo(7311.781, withinPercentage(0.01));
        assertThat(json.at("/quantiles/0/upper").asDouble()).isCloseTo(11_210.618, withinPercentage(0.2));
        assertThat(json.at("/band/method").asText()).isEqualTo("classic");
    }

    @Test
    void asksForThePeriodOfAHistoricPeakAndTakesEitherAnswer(@TempDir Path folder) {
        Run asked = Run.freshet(ema(PEAKS));
        assertThat(asked.status()).isEqualTo(1);
        assertThat(asked.err()).contains("--historical 1902:1949:21000", "--exclude 1902");

        Path plot = folder.resolve("history.svg");
        JsonNode withPeriod = Run.json(ema(PEAKS, "--historical", "1902:1949:21000", "--history-plot", plot));
        assertThat(withPeriod.at("/parameters/years_used").asInt()).isEqualTo(48 + 30);
        assertThat(plot).content().contains("Historical flood", "1902");
        assertThat(Run.json(ema(PEAKS, "--exclude", 1902))
                        .at("/parameters/years_used")
                        .asInt())
                .isEqualTo(30);
    }

    private static Object[] ema(Path file, Object... options) {
        return Stream.concat(Stream.of("fit", file, "--distribution", "lp3", "--estimator", "ema"), Stream.of(options))
                .toArray();
    }
}
