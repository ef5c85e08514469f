package org.freshet.cli;

import java.util.List;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.chart.Figure;
import org.freshet.graphical.Paper;
import org.freshet.importer.ReadOptions;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet mixed}. */
@Command(description = "Test whether a flood record mixes two populations, and combine its seasons or causes.")
final class MixedCommand extends RecordCommand<MixedPresentation> {
    @Mixin
    private MixedOptions mixed = new MixedOptions();

    @Mixin
    private CauseOptions causes = new CauseOptions();

    @Mixin
    private SeasonOptions seasons = new SeasonOptions();

    @Option(
            names = "--paper",
            paramLabel = "NAME",
            description = "Plot only extremal, frechet or bounded paper. Default: all three, or the causes if given.")
    private @Nullable Paper paper;

    @Override
    Analysis<MixedPresentation> analysis() {
        return MixedPresentation.ANALYSIS;
    }

    @Override
    Study open(String file, ReadOptions options) {
        if (paper != null && !MixedAnalysis.PAPERS.contains(paper)) {
            throw new WrongUsage("--paper must be extremal, frechet or bounded here.");
        }
        return causes.study(file, options);
    }

    @Override
    Study applyTo(Study study) {
        Study read = seasons.applyTo(mixed.applyTo(study));
        return read.withFit(WrongUsage.ifRefused(() -> causes.applyTo(read)));
    }

    @Override
    Figure figure(MixedPresentation shown) {
        return paper == null ? shown.figure() : shown.paper(paper);
    }

    @Override
    List<String> notInBatch() {
        return List.of("--paper", "--causes", "--cause-file");
    }
}
