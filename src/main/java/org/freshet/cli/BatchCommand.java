package org.freshet.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.freshet.analysis.FitSettings;
import org.freshet.batch.Batch;
import org.freshet.batch.BatchTally;
import org.freshet.export.Json;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Progress;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet batch}. */
@Command(description = "Analyse every record in some files and folders, on every core.")
final class BatchCommand extends Subcommand {
    private static final String REPORT = "report";

    private final RecordCommand<?> command;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Records, saved studies, and folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for results.jsonl and summary.csv.")
    private Path folder = Path.of("");

    @Option(
            names = "--command",
            paramLabel = "NAME",
            description = "What to do with each record: any command that takes one (default fit). Its options apply,"
                    + " and 'batch --command NAME --help' lists them.")
    private String name = "fit";

    @Option(names = "--all-columns", description = "Take each column of values as a record.")
    private boolean allColumns;

    @Option(names = "--plots", description = "Draw each record's plot, in DIR/plots.")
    private boolean plots;

    @Option(
            names = "--plot-format",
            paramLabel = "png|svg|pdf",
            description = "Draw the plots in this format (default png).")
    private @Nullable String plotFormat;

    @Option(
            names = "--reports",
            paramLabel = "pdf|html",
            description = "Write each record's report, in DIR/reports. With --command report, the default is pdf.")
    private @Nullable String reportFormat;

    @Mixin
    private ReportOptions contents = new ReportOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PictureOptions picture = new PictureOptions();

    /** {@code command} is the one that {@code --command} names; see {@link #named}. */
    BatchCommand(RecordCommand<?> command) {
        this.command = command;
    }

    /** What {@code --command} says. It decides which other options there are, so it is found before they are read. */
    static String named(List<String> arguments) {
        return String.join("\n", arguments).replaceFirst("(?s)^.*?\n--command[=\n]([^\n]*).*|.*", "$1");
    }

    @Override
    void addOptions(CommandLine line) {
        line.addMixin("command", command);
        command.notInBatch()
                .forEach(option ->
                        line.getCommandSpec().remove(line.getCommandSpec().findOption(option)));
    }

    @Override
    Answer answer() {
        Analysis<?> analysis = name.equalsIgnoreCase(REPORT)
                ? contents.named().stream().findFirst().orElse(command.analysis())
                : WrongUsage.ifRefused(() -> Analyses.byId(name));
        ReadOptions options = command.reading(reading.options());
        // Wrong usage shows here once, rather than as a failure of every record.
        FitSettings usual = command.usual(Objects.requireNonNullElse(options.extreme(), Extreme.FLOOD));
        UnaryOperator<Study> choices = study -> command.applyTo(picture.applyTo(study));
        Batch batch = new Batch(
                inputs,
                options,
                allColumns,
                FitPresentation.inBatch(analysis, usual),
                choices,
                usual.returnPeriods(),
                folder,
                plots(),
                reports(),
                RemedyOptions::worded);
        boolean atTerminal = Ansi.AUTO.enabled();
        BatchTally tally = batch.run(atTerminal ? this::show : Progress.UNHEARD);
        Path results = folder.resolve(Batch.RESULTS);
        Path summary = folder.resolve(Batch.SUMMARY);
        Json.Fields found = Json.object()
                .put("records", tally.records())
                .put("with_warnings", tally.warned())
                .put("failed", tally.failed())
                .put("results", results.toString())
                .put("summary", summary.toString());
        String said = tally.sentence() + "\nSee " + summary + " and " + results + ".";
        return new Answer(found, tally.failures(), () -> new Findings().say(said), tally.failed() > 0 ? 1 : 0);
    }

    private Batch.@Nullable Plots plots() {
        if (!plots && plotFormat == null) {
            return null;
        }
        return WrongUsage.ifRefused(
                () -> new Batch.Plots(Objects.requireNonNullElse(plotFormat, "png"), picture.size()));
    }

    private Batch.@Nullable Reports reports() {
        if (reportFormat == null && !name.equalsIgnoreCase(REPORT)) {
            if (!contents.named().isEmpty()) {
                throw new WrongUsage("--analyses needs --reports.");
            }
            return null;
        }
        return WrongUsage.ifRefused(() -> new Batch.Reports(
                Objects.requireNonNullElse(reportFormat, "pdf"), contents.page(), contents::analyses));
    }

    private void show(double share) {
        PrintWriter err = spec.commandLine().getErr();
        err.print(share < 1 ? "\r" + (int) (100 * share) + "%" : "\r    \r");
        err.flush();
    }
}
