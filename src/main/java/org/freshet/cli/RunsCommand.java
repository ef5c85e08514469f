package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.RunAnalysis;
import org.freshet.analysis.RunResult;
import org.freshet.analysis.RunScenario;
import org.freshet.analysis.RunSettings;
import org.freshet.chart.Figure;
import org.freshet.message.Progress;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.runs.RunPlot;
import org.freshet.presentation.runs.RunPresentation;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet runs}. */
@Command(description = "Find how rare a multi-year drought was, from a record or from --years, --q, --rho and --skew.")
final class RunsCommand extends RecordCommand<RunPresentation> {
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

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            converter = PlotName.class,
            description = "The plot to export: droughts (default), distributions, joint, deficit-given-length,"
                    + " length-given-deficit or record-length.")
    private RunPlot figure = RunPlot.DROUGHTS;

    /** Reads the name of a plot. */
    static final class PlotName implements ITypeConverter<RunPlot> {
        @Override
        public RunPlot convert(String id) {
            return Converters.named(RunPlot.values(), id);
        }
    }

    @Override
    Analysis<RunPresentation> analysis() {
        return RunPresentation.ANALYSIS;
    }

    @Override
    Study applyTo(Study study) {
        if (years != null || length != null || deficit != null) {
            throw new WrongUsage("--years, --length and --deficit are for use with no FILE: a record has its own");
        }
        return study.withRuns(settings(study.runs())).withFit(seed.applyTo(study.fit()));
    }

    @Override
    Figure figure(RunPresentation shown) {
        return shown.figure(figure);
    }

    @Override
    Findings findings(RunPresentation shown) {
        return brief ? shown.answers() : shown.findings();
    }

    @Override
    Optional<Supplier<RunPresentation>> withoutRecord() {
        return Optional.of(() -> new RunPresentation(ofScenario()));
    }

    @Override
    List<String> notInBatch() {
        return List.of("--years", "--length", "--deficit", "--brief", "--figure");
    }

    private RunResult ofScenario() {
        Integer recordLength = years;
        if (recordLength == null) {
            throw new WrongUsage("Give a FILE, or --years with --q, --rho and --skew");
        }
        if (threshold != null) {
            throw new WrongUsage("--threshold needs a FILE");
        }
        RunScenario scenario = WrongUsage.ifRefused(() -> new RunScenario(recordLength, length, deficit));
        long chosenSeed = seed.applyTo(FitSettings.usual(Extreme.FLOOD)).seed();
        return RunAnalysis.of(scenario, settings(RunSettings.USUAL), chosenSeed, Progress.UNHEARD);
    }

    private RunSettings settings(RunSettings saved) {
        if (share != null && threshold != null) {
            throw new WrongUsage("Give --q or --threshold, not both");
        }
        return WrongUsage.ifRefused(() -> new RunSettings(
                Objects.requireNonNullElse(share, saved.q()),
                share != null || threshold != null ? threshold : saved.threshold(),
                rho == null ? saved.rho() : rho,
                skew == null ? saved.skew() : skew,
                Objects.requireNonNullElse(samples, saved.samples())));
    }
}
