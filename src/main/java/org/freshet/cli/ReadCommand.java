package org.freshet.cli;

import java.util.List;
import org.freshet.export.RecordJson;
import org.freshet.export.RecordTables;
import org.freshet.paper.HydrographFigure;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet read}. */
@Command(description = "Show the annual series in a file, what was assumed and what was left out.")
final class ReadCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Option(names = "--log-axis", negatable = true, description = "Plot on a log axis (default for low flows).")
    private @Nullable Boolean logAxis;

    @Mixin
    private TableOption table = new TableOption();

    @Override
    Answer answer() {
        plot.check();
        AnnualSeries series = Input.study(file, reading.options()).series();
        plot.write(
                () -> HydrographFigure.of(series, logAxis == null ? HydrographFigure.suitsLogAxis(series) : logAxis));
        table.write(() -> RecordTables.all(series));
        return new Answer(RecordJson.of(series).put("quantity", series.quantity()), SeriesWarnings.of(series))
                .say(List.of(RecordTables.summary(series), series.axisLabel()))
                .say(series.provenance().assumptions())
                .show(RecordTables.all(series));
    }
}
