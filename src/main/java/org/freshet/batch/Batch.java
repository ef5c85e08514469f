package org.freshet.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.freshet.export.AtomicFile;
import org.freshet.export.Json;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;

/**
 * One analysis of every record in some files and folders. The command and the window both run this.
 *
 * @param inputs files and folders; {@code -} is standard input
 * @param allColumns whether each column of values in a table is a record
 * @param choices applies the user's choices to each record's usual or saved settings
 * @param returnPeriods those that the summary has columns for
 * @param plots null for none
 */
public record Batch(
        List<Path> inputs,
        ReadOptions reading,
        boolean allColumns,
        Subject subject,
        UnaryOperator<Study> choices,
        List<Double> returnPeriods,
        Path folder,
        @Nullable Plots plots) {

    public static final String RESULTS = "results.jsonl";
    public static final String SUMMARY = "summary.csv";
    static final String PLOTS = "plots";

    /** How the plots are drawn: {@code extension} is png, svg or pdf. */
    public record Plots(String extension, PictureSize size) {
        public Plots {
            if (!List.of("png", "svg", "pdf").contains(extension)) {
                throw new Refusal("Plots can be png, svg or pdf, not '" + extension + "'.");
            }
        }
    }

    /** What is written about one record. */
    private record Outcome(String json, String row, boolean warned, Tally.@Nullable Failure failure, double share) {}

    public Batch {
        inputs = List.copyOf(inputs);
        returnPeriods = List.copyOf(returnPeriods);
    }

    /** Writes the results, on every core. If it is cancelled, earlier results in the folder stay as they were. */
    public Tally run(Progress progress) {
        return run(progress, Runtime.getRuntime().availableProcessors());
    }

    Tally run(Progress progress, int threads) {
        List<Path> files = Network.files(inputs, folder);
        makeFolder(plots == null ? folder : folder.resolve(PLOTS));
        Tally tally = new Tally();
        Summary table = new Summary(subject.headings(returnPeriods), plots != null);
        try (Crew crew = new Crew(threads)) {
            Network network = new Network(files, reading, allColumns, crew);
            AtomicFile.write(
                    folder.resolve(SUMMARY),
                    summary -> AtomicFile.write(
                            folder.resolve(RESULTS),
                            results -> analyse(network, crew, table, results, summary, tally, progress)));
        }
        table.markIfNotAscii(folder.resolve(SUMMARY));
        return tally;
    }

    private void analyse(
            Network network,
            Crew crew,
            Summary table,
            OutputStream results,
            OutputStream summary,
            Tally tally,
            Progress progress)
            throws IOException {
        summary.write(table.header().getBytes(StandardCharsets.UTF_8));
        int reported = 0;
        while (network.hasMore()) {
            for (Outcome outcome : crew.inOrder(network.more(), station -> outcome(station, table))) {
                results.write(outcome.json().getBytes(StandardCharsets.UTF_8));
                summary.write(outcome.row().getBytes(StandardCharsets.UTF_8));
                tally.add(outcome.warned(), outcome.failure());
                int thousandths = (int) (1000 * outcome.share());
                if (thousandths > reported) {
                    reported = thousandths;
                    progress.report(outcome.share());
                }
            }
        }
    }

    private Outcome outcome(Station station, Summary table) {
        Json.Fields json = Json.object().put("source", station.source());
        try {
            Study study = choices.apply(station.study().get());
            Finding finding = subject.analyse(study, returnPeriods);
            json.putAll(finding.json());
            String plot = "";
            if (plots != null) {
                plot = PLOTS + "/" + station.plotName(study.series().name()) + "." + plots.extension();
                Pictures.write(finding.figure().get(), folder.resolve(plot), plots.size());
                json.put("plot", plot);
            }
            return new Outcome(
                    Json.text(json.warnings(finding.warnings())) + "\n",
                    table.row(station.source(), study.series(), finding, plot),
                    !finding.warnings().isEmpty(),
                    null,
                    station.share());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String why = Refusal.explain(e);
            return new Outcome(
                    Json.text(Json.object().put("source", station.source()).put("error", why)) + "\n",
                    table.failure(station.source(), why),
                    false,
                    new Tally.Failure(station.source(), why),
                    station.share());
        }
    }

    private static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder.toAbsolutePath());
        } catch (IOException e) {
            throw new Refusal("Cannot make the folder " + folder + ". Choose a place where you may write.", e);
        }
    }
}
