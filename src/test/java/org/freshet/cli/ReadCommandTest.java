package org.freshet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.freshet.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadCommandTest {
    private static final Path DAILY = Fixtures.samplePath("made-up-daily");

    @Test
    void givesTheValuesUsedAndThoseLeftOut() {
        JsonNode json = Run.json("read", Fixtures.resource("inputs/nrfa.am"), "--exclude", "2001", "--to-unit", "l/s");
        assertThat(json.get("format").asText()).isEqualTo("nrfa-am");
        assertThat(json.get("unit").asText()).isEqualTo("l/s");
        assertThat(json.get("observations")).hasSize(json.get("n").asInt()).hasSize(14);
        assertThat(json.at("/observations/0/value").asDouble()).isCloseTo(908_500, within(1e-6));
        assertThat(json.get("left_out").findValuesAsText("year")).containsExactly("1993", "1994", "2001");
    }

    @Test
    void anAmbiguityNamesItsOption() {
        Run run = Run.freshet("read", Fixtures.resource("inputs/three-stations.csv"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("Upper, Middle, Lower", "--column");
    }

    @Test
    void aDailyRecordStatesItsYearsAndExportsItsHydrograph(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("days.svg");
        Path table = folder.resolve("years.csv");
        Run run = Run.freshet(
                "read", DAILY, "--low", "--days", 7, "--year-start", "04-01", "--plot", plot, "--table", table);
        assertThat(run.out()).contains("Annual minimum 7-day flow", "Years start on 1 April", "6 of 365 days missing");
        assertThat(Files.readString(plot)).contains("Annual minimum 7-day flow");
        assertThat(Files.readString(table)).contains("1986");
        assertThat(Run.freshet("read", Fixtures.samplePath("teaching-peaks"), "--plot", plot)
                        .err())
                .contains("needs daily flows");
    }
}
