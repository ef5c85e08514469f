package org.freshet.cli;

import java.util.List;
import org.freshet.chart.Figure;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.record.RecordPresentation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code freshet read}. */
@Command(description = "Show the annual series in a file, what was assumed and what was left out.")
final class ReadCommand extends RecordCommand<RecordPresentation> {
    @Option(names = "--log-axis", negatable = true, description = "Plot on a log axis (default for low flows).")
    private @Nullable Boolean logAxis;

    @Override
    Analysis<RecordPresentation> analysis() {
        return RecordPresentation.ANALYSIS;
    }

    @Override
    Figure figure(RecordPresentation shown) {
        return logAxis == null ? shown.figure() : shown.hydrograph(logAxis);
    }

    @Override
    List<String> notInBatch() {
        return List.of("--log-axis");
    }
}
