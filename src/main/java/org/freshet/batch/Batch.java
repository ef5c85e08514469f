package org.freshet.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.freshet.chart.Figure;
import org.freshet.chart.FigureStyle;
import org.freshet.export.AtomicFile;
import org.freshet.export.Json;
import org.freshet.export.PageSize;
import org.freshet.export.PictureSize;
import org.freshet.export.Pictures;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.FigureStyles;
import org.freshet.presentation.Presentation;
import org.freshet.report.Report;
import org.freshet.series.AnnualSeries;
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
 * @param reports null for none
 * @param wording how the front end words a warning with its remedies
 */
public record Batch(
        List<Path> inputs,
        ReadOptions reading,
        boolean allColumns,
        Analysis<?> analysis,
        UnaryOperator<Study> choices,
        List<Double> returnPeriods,
        Path folder,
        @Nullable Plots plots,
        @Nullable Reports reports,
        UnaryOperator<Warning> wording) {

    public static final String RESULTS = "results.jsonl";
    public static final String SUMMARY = "summary.csv";
    static final String PLOTS = "plots";
    static final String REPORTS = "reports";

    /** How the plots are drawn: {@code extension} is png, svg or pdf. */
    public record Plots(String extension, PictureSize size) {
        public Plots {
            if (!List.of("png", "svg", "pdf").contains(extension)) {
                throw new Refusal("Plots can be png, svg or pdf, not '" + extension + "'.");
            }
        }
    }

    /** How the reports are written: {@code extension} is pdf or html. They open with the batch's own analysis. */
    public record Reports(String extension, PageSize page, Function<AnnualSeries, List<Analysis<?>>> analyses) {
        public Reports {
            if (!List.of("pdf", "html").contains(extension)) {
                throw new Refusal("Reports can be pdf or html, not '" + extension + "'.");
            }
        }
    }

    /** What is written about one record. */
    private record Outcome(
            String json, String row, boolean warned, BatchTally.@Nullable Failure failure, double share) {}

    public Batch {
        inputs = List.copyOf(inputs);
        returnPeriods = List.copyOf(returnPeriods);
    }

    /** Writes the results, on every core. If it is cancelled, earlier results in the folder stay as they were. */
    public BatchTally run(Progress progress) {
        return run(progress, Runtime.getRuntime().availableProcessors());
    }

    BatchTally run(Progress progress, int threads) {
        List<Path> files = BatchRecords.files(inputs, folder);
        makeFolder(plots == null ? folder : folder.resolve(PLOTS));
        makeFolder(reports == null ? folder : folder.resolve(REPORTS));
        BatchTally tally = new BatchTally();
        BatchSummary table = new BatchSummary(analysis.columns().apply(returnPeriods), plots != null);
        try (WorkerPool workers = new WorkerPool(threads)) {
            BatchRecords records = new BatchRecords(files, reading, allColumns, workers);
            AtomicFile.write(
                    folder.resolve(SUMMARY),
                    summary -> AtomicFile.write(
                            folder.resolve(RESULTS),
                            results -> analyse(records, workers, table, results, summary, tally, progress)));
        }
        table.markIfNotAscii(folder.resolve(SUMMARY));
        return tally;
    }

    private void analyse(
            BatchRecords records,
            WorkerPool workers,
            BatchSummary table,
            OutputStream results,
            OutputStream summary,
            BatchTally tally,
            Progress progress)
            throws IOException {
        summary.write(table.header().getBytes(StandardCharsets.UTF_8));
        int reported = 0;
        while (records.hasMore()) {
            for (Outcome outcome : workers.inOrder(records.more(), station -> outcome(station, table))) {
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

    private Outcome outcome(BatchRecord station, BatchSummary table) {
        Json.Fields json = Json.object().put("source", station.source());
        try {
            Study study = choices.apply(station.study().get());
            Presentation shown = analysis.present(study);
            List<Warning> warnings = new ArrayList<>(shown.warnings());
            json.putAll(shown.json());
            String name = station.fileName(study.series().name());
            String plot = "";
            if (plots != null) {
                plot = PLOTS + "/" + name + "." + plots.extension();
                Figure figure = shown.figure();
                FigureStyle style = FigureStyles.of(study, analysis.id(), figure);
                Pictures.write(style.applyTo(figure, study.series()), folder.resolve(plot), plots.size());
                warnings.addAll(style.warnings(figure, study.series()));
                json.put("plot", plot);
            }
            if (reports != null) {
                String report = REPORTS + "/" + name + "." + reports.extension();
                List<Analysis<?>> held = Stream.concat(
                                Stream.of(Analyses.byId(analysis.id())),
                                reports.analyses().apply(study.series()).stream())
                        .distinct()
                        .toList();
                Report.of(study, held, shown, List.of()).write(folder.resolve(report), reports.page());
                json.put("report", report);
            }
            warnings.replaceAll(wording);
            return new Outcome(
                    Json.text(json.warnings(warnings)) + "\n",
                    table.row(station.source(), study.series(), shown.row(returnPeriods), warnings, plot),
                    !warnings.isEmpty(),
                    null,
                    station.share());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            String why = wording.apply(Refusal.asWarning(e)).message();
            return new Outcome(
                    Json.text(Json.object().put("source", station.source()).put("error", why)) + "\n",
                    table.failure(station.source(), why),
                    false,
                    new BatchTally.Failure(station.source(), why),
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
