package org.freshet.cli;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.freshet.analysis.Experiment;
import org.freshet.analysis.ExperimentResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.Truth;
import org.freshet.estimate.Family;
import org.freshet.export.Table;
import org.freshet.message.Progress;
import org.freshet.presentation.Findings;
import org.freshet.presentation.experiment.ExperimentPresentation;
import org.freshet.series.Extreme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet experiment}. */
@Command(description = "Measure the bias, error and band coverage of a method on made-up records.")
final class ExperimentCommand extends Subcommand {
    @Option(
            names = "--truth",
            paramLabel = "NAME:VALUES",
            required = true,
            completionCandidates = Forms.class,
            description = "The true distribution, such as gev:100,30,-0.15 (a negative shape is a heavy tail)."
                    + " One of ${COMPLETION-CANDIDATES}.")
    private String truth = "";

    @Option(names = "--zero-share", paramLabel = "FRACTION", description = "The true chance of a dry year (default 0).")
    private double zeroShare;

    @Option(names = "--n", paramLabel = "YEARS", description = "The length of each record (default 30).")
    private int years = 30;

    @Option(names = "--samples", paramLabel = "COUNT", description = "The number of records (default 2000).")
    private int samples = 2000;

    @Option(names = "--low", description = "The values are minima: low flows.")
    private boolean low;

    @Mixin
    private FitOptions fit = new FitOptions();

    @Mixin
    private TableOption table = new TableOption();

    /** Each distribution with its parameters, for the help. */
    static final class Forms implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Family.values())
                    .map(family -> family.id() + ":" + String.join(",", family.parameters()))
                    .iterator();
        }
    }

    @Override
    Answer answer() {
        for (String option : List.of("--historical", "--by-eye", "--flows", "--expected-probability")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new WrongUsage(option + " has no part in an experiment. Leave it out.");
            }
        }
        Extreme extreme = low ? Extreme.LOW_FLOW : Extreme.FLOOD;
        FitSettings settings = fit.usual(extreme);
        ExperimentResult result = WrongUsage.ifRefused(
                        () -> new Experiment(Truth.parse(truth, zeroShare), extreme, years, samples, settings))
                .run(Progress.UNHEARD);
        List<Table> tables = List.of(ExperimentPresentation.table(result));
        table.write(() -> tables);
        return new Answer(
                ExperimentPresentation.json(result),
                result.warnings(),
                () -> new Findings().say(result.summary()).show(tables));
    }
}
