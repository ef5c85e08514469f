package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import org.freshet.analysis.FitSettings;
import org.freshet.importer.ReadOptions;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.curve.BayesPresentation;
import org.freshet.presentation.curve.FitPresentation;
import org.freshet.presentation.record.HistoryFigure;
import org.freshet.series.Extreme;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet fit}. */
@Command(description = "Fit a frequency curve and give its quantiles with their limits.")
final class FitCommand extends RecordCommand<FitPresentation> {
    @Mixin
    private FitOptions fit = new FitOptions();

    @Option(
            names = "--history-plot",
            paramLabel = "OUT.png|svg|pdf",
            description = "Export the floods in time, with their perception periods.")
    private @Nullable Path historyPlot;

    @Option(
            names = "--shape-plot",
            paramLabel = "OUT.png|svg|pdf",
            description = "For bayes: export the prior and posterior of the shape.")
    private @Nullable Path shapePlot;

    @Override
    Analysis<FitPresentation> analysis() {
        return FitPresentation.ANALYSIS;
    }

    @Override
    ReadOptions reading(ReadOptions options) {
        return fit.applyTo(options);
    }

    @Override
    Study applyTo(Study study) {
        return fit.applyTo(study);
    }

    @Override
    FitSettings usual(Extreme extreme) {
        return fit.usual(extreme);
    }

    @Override
    void export(FitPresentation shown, PlotOptions plot) {
        plot.write(historyPlot, () -> HistoryFigure.of(shown.result().series(), List.of()));
        plot.write(
                shapePlot,
                () -> BayesPresentation.of(shown.result())
                        .flatMap(BayesPresentation::shapeFigure)
                        .orElseThrow(
                                () -> new WrongUsage("--shape-plot needs --estimator bayes, and gev, glo or lp3.")));
    }

    @Override
    List<String> notInBatch() {
        return List.of("--history-plot", "--shape-plot");
    }
}
