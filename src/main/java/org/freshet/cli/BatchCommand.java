package org.freshet.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedSettings;
import org.freshet.batch.Batch;
import org.freshet.batch.Subject;
import org.freshet.batch.Tally;
import org.freshet.estimate.BoundChoice;
import org.freshet.export.Json;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** {@code freshet batch}. */
@Command(description = "Analyse every record in some files and folders, on every core.")
final class BatchCommand extends Subcommand {
    /** The options of a fit that the search for two populations takes too. */
    private static final Set<String> SHARED = Set.of("--bound", "--positions", "--seed");

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Records, saved studies, and folders of them.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The folder for results.jsonl and summary.csv.")
    private Path folder = Path.of("");

    @Option(names = "--command", paramLabel = "fit|mixed", description = "What to do with each record (default fit).")
    private String command = Subject.FIT.id();

    @Option(names = "--all-columns", description = "Take each column of values as a record.")
    private boolean allColumns;

    @Option(names = "--plots", description = "Draw each record's plot, in DIR/plots.")
    private boolean plots;

    @Option(
            names = "--plot-format",
            paramLabel = "png|svg|pdf",
            description = "Draw the plots in this format (default png).")
    private @Nullable String plotFormat;

    @Mixin(name = "fit")
    private FitOptions fit = new FitOptions();

    @Option(names = "--break", paramLabel = "FLOW", description = "For mixed: where the limbs meet.")
    private @Nullable Double breakFlow;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PictureOptions picture = new PictureOptions();

    @Override
    Answer answer() {
        Subject subject = fromOptions(() -> Named.byId(Subject.values(), command));
        refuseOptionsOfTheOther(subject);
        ReadOptions options = reading.options();
        Extreme extreme = Objects.requireNonNullElse(options.extreme(), Extreme.FLOOD);
        // Wrong usage shows here once, rather than as a failure of every record.
        FitSettings usual = fit.applyTo(FitSettings.usual(extreme));
        UnaryOperator<Study> choices = subject == Subject.FIT ? this::forFit : this::forMixed;
        Batch batch = new Batch(inputs, options, allColumns, subject, choices, usual.returnPeriods(), folder, plots());

        boolean atTerminal = Ansi.AUTO.enabled();
        Tally tally = batch.run(atTerminal ? this::show : Progress.UNHEARD);
        Path results = folder.resolve(Batch.RESULTS);
        Path summary = folder.resolve(Batch.SUMMARY);
        Json.Fields found = Json.object()
                .put("records", tally.records())
                .put("with_warnings", tally.warned())
                .put("failed", tally.failed())
                .put("results", results.toString())
                .put("summary", summary.toString());
        return new Answer(found, tally.failures())
                .say(tally.sentence() + "\nSee " + summary + " and " + results + ".")
                .failedIf(tally.failed() > 0);
    }

    private void refuseOptionsOfTheOther(Subject subject) {
        if (subject == Subject.FIT && breakFlow != null) {
            throw usage("--break needs --command mixed.");
        }
        for (OptionSpec option :
                Objects.requireNonNull(spec.mixins().get("fit")).options()) {
            String name = option.longestName();
            if (subject == Subject.MIXED && given(name) && !SHARED.contains(name)) {
                throw usage(name + " does not apply to --command mixed.");
            }
        }
    }

    private boolean given(String option) {
        return spec.commandLine().getParseResult().hasMatchedOption(option);
    }

    private Study forFit(Study study) {
        try {
            return fit.applyTo(study.withFit(picture.applyTo(study.fit())));
        } catch (ParameterException clash) {
            throw new Refusal(String.valueOf(clash.getMessage()), clash);
        }
    }

    /** Here the bound is that of the paper, and not of a distribution. */
    private Study forMixed(Study study) {
        FitSettings chosen = forFit(study).fit();
        MixedSettings saved = study.mixed();
        Double bound = chosen.method().bound() instanceof BoundChoice.Fixed fixed ? fixed.bound() : null;
        return study.withFit(chosen.with(draft -> draft.method = study.fit().method()))
                .withMixed(new MixedSettings(
                        given("--bound") ? bound : saved.bound(),
                        breakFlow == null ? saved.breakFlow() : breakFlow,
                        saved.causes()));
    }

    private Batch.@Nullable Plots plots() {
        if (!plots && plotFormat == null) {
            return null;
        }
        return fromOptions(() -> new Batch.Plots(Objects.requireNonNullElse(plotFormat, "png"), picture.size()));
    }

    private void show(double share) {
        PrintWriter err = spec.commandLine().getErr();
        err.print(share < 1 ? "\r" + (int) (100 * share) + "%" : "\r    \r");
        err.flush();
    }
}
