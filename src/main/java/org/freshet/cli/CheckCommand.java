package org.freshet.cli;

import java.util.List;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.CheckResult;
import org.freshet.export.CheckOutput;
import org.freshet.export.RecordTables;
import org.freshet.paper.CheckFigure;
import org.freshet.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code freshet check}. */
@Command(description = "Check a record for trend, shift, dependence and outliers.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private TableOption table = new TableOption();

    @Override
    Answer answer() {
        plot.check();
        Study study = Input.study(file, reading.options());
        CheckResult result = CheckAnalysis.of(study.series());
        plot.write(() -> CheckFigure.of(result, study.fit().title()));
        table.write(() -> List.of(CheckOutput.explained(result)));
        return new Answer(CheckOutput.json(result), result.warnings())
                .say(RecordTables.summary(result.series()))
                .say(result.series().provenance().assumptions())
                .show(CheckOutput.table(result))
                .say(CheckOutput.sentences(result));
    }
}
