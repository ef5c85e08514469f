package org.freshet.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.freshet.Fixtures;
import org.freshet.ui.model.Workspace;
import org.junit.jupiter.api.Test;

class BatchWindowTest extends WindowTest {
    private void add(Path... files) {
        menu("Batch of stations…");
        picks.addAll(List.of(files));
        clickOn("#batch-files");
    }

    private void run() {
        picks.add(folder.resolve("out"));
        clickOn("#batch-run");
    }

    private String notes() {
        await(() -> !lookup("#batch-run").query().isDisabled());
        return words("#batch-notes");
    }

    @Test
    void aBatchFitsEachRecordAndListsWhatFailed() throws IOException {
        add(Fixtures.samplePath("nottawasaga-baxter"), Files.writeString(folder.resolve("short.csv"), "1\n2\n"));
        choose("batch-band", "None");
        enter("batch-periods", "100");
        run();
        assertThat(notes()).contains("Analysed 1 of 2 records", "short.csv: ");
        assertThat(Files.readAllLines(folder.resolve("out/summary.csv")).get(1))
                .contains("gumbel,finite-sample,none,,1322");
        assertThat(study()).isEqualTo(Workspace.blank());
    }

    @Test
    void aBatchNamesTheUnitLeavesOutYearsAndDrawsInTheChosenFormat() throws IOException {
        add(Files.writeString(
                folder.resolve("creek.csv"),
                "year,flow\n2001,1000\n2002,9000\n2003,2000\n2004,3000\n2005,8000\n2006,4000\n2007,5000\n"));
        enter("batch-unit", "l/s");
        enter("batch-to-unit", "m3/s");
        enter("batch-exclude", "2002,2005");
        choose("batch-plots", "SVG");
        run();
        assertThat(notes()).contains("Analysed 1 record");
        assertThat(Files.readString(folder.resolve("out/results.jsonl")))
                .containsPattern("\"n\": ?5\\b")
                .containsPattern("\"mean\": ?3(\\.0)?,");
        assertThat(folder.resolve("out/plots")).isDirectoryContaining("glob:**.svg");
    }

    @Test
    void aBatchTakesMarkedRowsAndMissingCodes() throws IOException {
        add(Files.writeString(
                folder.resolve("creek.csv"), "10,2001\n20,2002\n77,2003\n30,2004\n40,2005\n50,2006\n900,2007\n"));
        enter("batch-rows", "1:6");
        enter("batch-time-column", "2");
        enter("batch-missing", "77");
        enter("batch-max-missing", "auto");
        run();
        assertThat(notes()).contains("Analysed 1 record");
        assertThat(Files.readString(folder.resolve("out/results.jsonl"))).containsPattern("\"mean\": ?30(\\.0)?,");
    }

    @Test
    void aBadEntryIsExplainedBeforeAnythingRuns() {
        add(Fixtures.samplePath("red-emerson"));
        enter("batch-year-start", "13-01");
        run();
        assertThat(notes()).contains("'13-01' is not a day of the year");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aLongBatchCanBeStopped() throws IOException {
        Path many = Files.createDirectory(folder.resolve("many"));
        for (int copy = 0; copy < 1000; copy++) {
            Files.copy(Fixtures.samplePath("red-emerson"), many.resolve(copy + ".csv"));
        }
        add(many);
        choose("batch-plots", "PNG");
        run();
        clickOn("#batch-stop");
        assertThat(notes()).contains("Cancelled");
        await(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("batch")));
        assertThat(folder.resolve("out/summary.csv")).doesNotExist();
    }
}
