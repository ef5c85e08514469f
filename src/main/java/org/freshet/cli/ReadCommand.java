package org.freshet.cli;

import org.freshet.export.RecordJson;
import org.freshet.export.RecordTables;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code freshet read}. */
@Command(description = "Show the annual series in a file, what was assumed and what was left out.")
final class ReadCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    Answer answer() {
        AnnualSeries series = Input.study(file, reading.options()).series();
        return new Answer(RecordJson.of(series), SeriesWarnings.of(series))
                .say(RecordTables.summary(series))
                .say(series.provenance().assumptions())
                .show(RecordTables.observations(series))
                .show(RecordTables.leftOut(series));
    }
}
