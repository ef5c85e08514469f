package org.freshet.cli;

import java.util.List;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedResult;
import org.freshet.export.MixedOutput;
import org.freshet.export.RecordTables;
import org.freshet.graphical.Paper;
import org.freshet.paper.Figure;
import org.freshet.paper.MixedFigure;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet mixed}. */
@Command(description = "Test whether a flood record mixes two populations.")
final class MixedCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Mixin
    private MixedOptions mixed = new MixedOptions();

    @Mixin
    private CauseOptions causes = new CauseOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--paper",
            paramLabel = "NAME",
            description = "Plot only extremal, frechet or bounded paper. Default: all three, or the causes if given.")
    private @Nullable Paper paper;

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    @Override
    Answer answer() {
        plot.check();
        if (paper != null && !MixedAnalysis.PAPERS.contains(paper)) {
            throw usage("--paper must be extremal, frechet or bounded here.");
        }
        Study read = mixed.applyTo(causes.study(file, reading.options()));
        Study study = read.withFit(plot.applyTo(fromOptions(() -> causes.applyTo(read))));
        MixedResult result = MixedAnalysis.of(study.series(), study.mixed(), study.fit());
        save.write(study);
        plot.write(() -> figure(result, study.fit().title()));
        table.write(() -> MixedOutput.tables(result));
        return new Answer(MixedOutput.json(result), result.warnings())
                .say(RecordTables.summary(result.series()))
                .say(result.series().provenance().assumptions())
                .show(MixedOutput.tables(result))
                .say(List.of(
                        result.evidence().explanation(),
                        "Next: " + result.evidence().nextStep()));
    }

    private Figure figure(MixedResult result, String title) {
        if (paper != null) {
            return MixedFigure.of(result, result.sheets().get(MixedAnalysis.PAPERS.indexOf(paper)), title);
        }
        MixedCauses fitted = result.causes();
        return fitted == null ? MixedFigure.of(result, title) : MixedFigure.of(result, fitted, title);
    }
}
