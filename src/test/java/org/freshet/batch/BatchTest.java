package org.freshet.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.freshet.analysis.FitSettings;
import org.freshet.estimate.BandKind;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Progress;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    Path folder;

    private Path network(int stations) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("station,year,flow\n");
        for (int station = 0; station < stations; station++) {
            for (int year = 1990; year < 2005 + station % 20; year++) {
                text.append("S" + (stations - station) + "," + year + "," + (100 + random.nextInt(900)) + "\n");
            }
        }
        return Files.writeString(folder.resolve("network.csv"), text);
    }

    private Batch batch(Path input, UnaryOperator<Study> choices) {
        List<Double> periods = FitSettings.usual(Extreme.FLOOD).returnPeriods();
        return new Batch(
                List.of(input),
                ReadOptions.USUAL,
                false,
                FitPresentation.ANALYSIS,
                choices,
                periods,
                folder.resolve("out"),
                null,
                null,
                warning -> warning);
    }

    private static Study withoutBand(Study study) {
        return study.withFit(study.fit().with(draft -> draft.band = BandKind.NONE));
    }

    private List<String> results() throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(Batch.RESULTS));
    }

    @Test
    void resultsAreInInputOrderAndTheSameOnAnyNumberOfThreads() throws IOException {
        Batch batch = batch(network(400), BatchTest::withoutBand);
        batch.run(Progress.UNHEARD, 1);
        List<String> alone = results();
        List<Double> shares = new ArrayList<>();
        batch.run(shares::add, 5);
        assertThat(results()).isEqualTo(alone).hasSize(400);
        for (int line = 0; line < 400; line++) {
            assertThat(alone.get(line)).contains("network.csv#S" + (400 - line) + "\"");
        }
        assertThat(shares).isSorted().endsWith(1.0);
    }

    @Test
    void workRunsOnlyALittleAheadOfWhatIsWritten() throws IOException {
        AtomicInteger begun = new AtomicInteger();
        Batch batch = batch(network(400), study -> {
            begun.incrementAndGet();
            return withoutBand(study);
        });
        batch.run(share -> assertThat(begun.get() - 400 * share).isLessThanOrEqualTo(2 * 64), 2);
        assertThat(begun).hasValue(400);
    }

    @Test
    void aFaultOfOursInOneStationDoesNotStopTheRest() throws IOException {
        BatchTally tally = batch(network(3), study -> {
                    if (study.series().name().contains("S2")) {
                        throw new IllegalStateException("broken");
                    }
                    return withoutBand(study);
                })
                .run(Progress.UNHEARD);
        assertThat(tally.failed()).isEqualTo(1);
        assertThat(results()).extracting(line -> line.contains("\"error\"")).containsExactly(false, true, false);
    }

    @Test
    void cancellingLeavesEarlierResultsAsTheyWere() throws IOException {
        batch(network(2), BatchTest::withoutBand).run(Progress.UNHEARD);
        List<String> before = results();
        Batch longer = batch(network(50), BatchTest::withoutBand);
        try {
            assertThatThrownBy(() -> longer.run(share -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(results()).isEqualTo(before);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder(Batch.RESULTS, Batch.SUMMARY);
    }

    @Test
    void plotNamesAreSafeAndShort() {
        BatchRecord station = new BatchRecord("", () -> null, 7, 1);
        assertThat(station.fileName("../../CON: <b>Rivière</b>?")).isEqualTo("0007-CON-b-Rivière-b");
        assertThat(station.fileName("///")).isEqualTo("0007");
        assertThat(station.fileName("黄".repeat(500)).getBytes(StandardCharsets.UTF_8).length)
                .isLessThan(200);
    }
}
