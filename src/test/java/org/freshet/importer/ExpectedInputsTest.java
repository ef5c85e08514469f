package org.freshet.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each example file gives the annual series that was worked out for it without this reader. */
class ExpectedInputsTest {
    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(files = "src/test/resources/inputs/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
    void givesTheExpectedSeries(String file, String flags, int n, Integer firstYear, Integer lastYear, double sum) {
        Path path = file.startsWith("usgs/")
                ? Fixtures.shared("inputs/" + file)
                : Fixtures.resource(file.replace("invented/", "inputs/"));
        String given = flags == null ? "" : flags;
        AnnualSeries series = RecordReader.read(Source.of(path), ReadOptions.USUAL.with(draft -> {
            draft.extreme = given.contains("--low") ? Extreme.LOW_FLOW : null;
            draft.days = given.contains("--days 7") ? 7 : null;
            draft.column = given.contains("--column") ? "Middle" : null;
        }));

        List<Observation> used = series.systematic();
        assertThat(used).hasSize(n);
        assertThat(used.get(0).year()).isEqualTo(firstYear);
        assertThat(used.get(n - 1).year()).isEqualTo(lastYear);
        assertThat(Arrays.stream(series.values()).sum()).isCloseTo(sum, within(5e-5));
    }

    @Test
    void samplesReadAsTheFixturesDo() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("sample-data"))) {
            List<String> names = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".csv") && !name.startsWith("made-up"))
                    .map(name -> name.replace(".csv", ""))
                    .toList();
            assertThat(names).hasSizeGreaterThan(10);
            for (String name : names) {
                AnnualSeries expected = Fixtures.sample(name);
                AnnualSeries read = RecordReader.read(Source.of(Fixtures.samplePath(name)), ReadOptions.USUAL);
                assertThat(read.observations()).as(name).isEqualTo(expected.observations());
                assertThat(read.name()).isEqualTo(expected.name());
                assertThat(read.quantity()).isEqualTo(expected.quantity());
                assertThat(read.unit()).isEqualTo(expected.unit());
                assertThat(read.looksLikeLowFlows()).isEqualTo(name.endsWith("low"));
            }
        }
    }
}
