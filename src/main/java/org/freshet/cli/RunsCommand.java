package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.RunAnalysis;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.analysis.RunScenario;
import org.freshet.analysis.RunSettings;
import org.freshet.drought.Measure;
import org.freshet.export.RunJson;
import org.freshet.export.RunTables;
import org.freshet.export.RunWords;
import org.freshet.message.Progress;
import org.freshet.paper.RunFigures;
import org.freshet.paper.RunPlot;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet runs}. */
@Command(description = "Find how rare a multi-year drought was, from a record or from --years, --q, --rho and --skew.")
final class RunsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = Input.HELP)
    private @Nullable String file;

    @Option(names = "--q", paramLabel = "Q", description = "The share of years below the threshold (default 0.5).")
    private @Nullable Double share;

    @Option(names = "--threshold", paramLabel = "FLOW", description = "Or the demand, in the record's unit.")
    private @Nullable Double threshold;

    @Option(names = "--rho", paramLabel = "R", description = "The lag-one correlation (default: the record's, or 0).")
    private @Nullable Double rho;

    @Option(names = "--skew", paramLabel = "G", description = "The skew (default: the record's, or 0).")
    private @Nullable Double skew;

    @Option(names = "--years", paramLabel = "N", description = "With no FILE: the length of record.")
    private @Nullable Integer years;

    @Option(names = "--length", paramLabel = "L", description = "With no FILE: a drought's length, in years.")
    private @Nullable Integer length;

    @Option(names = "--deficit", paramLabel = "D", description = "With no FILE: its deficit, in standard deviations.")
    private @Nullable Double deficit;

    @Option(names = "--samples", paramLabel = "N", description = "The records to simulate (default 100000).")
    private @Nullable Integer samples;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Option(names = "--brief", description = "Print only the answers and the droughts, without the distributions.")
    private boolean brief;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            converter = PlotName.class,
            description = "The plot to export: droughts (default), distributions, joint, deficit-given-length,"
                    + " length-given-deficit or record-length.")
    private RunPlot figure = RunPlot.DROUGHTS;

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    /** Reads the name of a plot. */
    static final class PlotName implements ITypeConverter<RunPlot> {
        @Override
        public RunPlot convert(String id) {
            return Converters.named(RunPlot.values(), id);
        }
    }

    @Override
    Answer answer() {
        plot.check();
        if (share != null && threshold != null) {
            throw usage("Give --q or --threshold, not both");
        }
        RunResult result = file == null ? withoutRecord() : ofRecord(file);
        plot.write(() -> RunFigures.of(result, figure));
        table.write(() -> RunTables.all(result));

        RunRecord record = result.record();
        Answer answer = new Answer(RunJson.of(result), result.warnings());
        if (record != null) {
            answer.say(RunWords.about(record)).say(record.series().provenance().assumptions());
        }
        answer.say(result.modelInWords());
        for (Measure measure : Measure.values()) {
            answer.say(RunWords.answer(result, measure)).show(RunTables.summary(result, measure));
        }
        return answer.show(record == null ? List.of() : List.of(RunTables.droughts(record)))
                .show(brief ? List.of() : RunTables.details(result));
    }

    private RunResult ofRecord(String path) {
        if (years != null || length != null || deficit != null) {
            throw usage("--years, --length and --deficit are for use with no FILE: a record has its own");
        }
        Study read = Input.study(path, reading.options());
        Study study = read.withRuns(settings(read.runs())).withFit(seed.applyTo(read.fit()));
        RunRecord record = RunAnalysis.droughts(study.series(), study.runs());
        RunResult result =
                RunAnalysis.of(record, study.runs().samples(), study.fit().seed(), Progress.UNHEARD);
        save.write(study);
        return result;
    }

    private RunResult withoutRecord() {
        Integer recordLength = years;
        if (recordLength == null) {
            throw usage("Give a FILE, or --years with --q, --rho and --skew");
        }
        if (threshold != null || spec.commandLine().getParseResult().hasMatchedOption("--save")) {
            throw usage((threshold == null ? "--save" : "--threshold") + " needs a FILE");
        }
        RunScenario scenario = fromOptions(() -> new RunScenario(recordLength, length, deficit));
        long chosenSeed = seed.applyTo(FitSettings.usual(Extreme.FLOOD)).seed();
        return RunAnalysis.of(scenario, settings(RunSettings.USUAL), chosenSeed, Progress.UNHEARD);
    }

    private RunSettings settings(RunSettings saved) {
        return fromOptions(() -> new RunSettings(
                Objects.requireNonNullElse(share, saved.q()),
                share != null || threshold != null ? threshold : saved.threshold(),
                rho == null ? saved.rho() : rho,
                skew == null ? saved.skew() : skew,
                Objects.requireNonNullElse(samples, saved.samples())));
    }
}
