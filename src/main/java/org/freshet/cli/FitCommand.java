package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.export.FitJson;
import org.freshet.export.FitTables;
import org.freshet.export.RecordTables;
import org.freshet.paper.FrequencyFigure;
import org.freshet.paper.HistoryFigure;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet fit}. */
@Command(description = "Fit a frequency curve and give its quantiles with their limits.")
final class FitCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Mixin
    private FitOptions fit = new FitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Option(
            names = "--history-plot",
            paramLabel = "OUT.png|svg|pdf",
            description = "Export the floods in time, with their perception periods.")
    private @Nullable Path historyPlot;

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    @Override
    Answer answer() {
        plot.check();
        Study study = fit.forOneFit(Input.study(file, reading.options()));
        FitResult result = FrequencyAnalysis.of(study.series(), study.fit());
        save.write(study.withFit(plot.applyTo(study.fit())));
        plot.write(() -> FrequencyFigure.of(result));
        plot.write(historyPlot, () -> HistoryFigure.of(result.series(), List.of()));
        table.write(() -> FitTables.withPoints(result));
        return new Answer(FitJson.of(result), result.warnings())
                .say(List.of(RecordTables.summary(result.series()), FitTables.method(result)))
                .say(result.series().provenance().assumptions())
                .show(FitTables.all(result))
                .say(result.remarks());
    }
}
