package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.export.FitTables;
import org.freshet.export.Json;
import org.freshet.paper.FrequencyFigure;
import org.freshet.report.Report;
import org.freshet.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code freshet report}. */
@Command(description = "Write a PDF or HTML report that a reviewer can check.")
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = Input.HELP)
    private String file = "";

    @Option(names = "--out", required = true, paramLabel = "OUT.pdf|html", description = "The report to write.")
    private Path out = Path.of("");

    @Mixin
    private PageOption page = new PageOption();

    @Mixin
    private FitOptions fit = new FitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private PlotOptions plot = new PlotOptions();

    @Mixin
    private TableOption table = new TableOption();

    @Mixin
    private SaveOption save = new SaveOption();

    @Override
    Answer answer() {
        Report.checkName(out);
        plot.check();
        Study read = fit.forOneFit(Input.study(file, reading.options()));
        Study study = read.withFit(plot.applyTo(read.fit()));
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        Report report = Report.of(study, arguments);
        report.write(out, page.size());
        save.write(study);
        plot.write(() -> FrequencyFigure.of(FrequencyAnalysis.of(study.series(), study.fit())));
        table.write(() -> FitTables.withPoints(FrequencyAnalysis.of(study.series(), study.fit())));
        return new Answer(Json.object().put("report", out.toString()), report.warnings()).say("Wrote " + out);
    }
}
