package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.freshet.export.Json;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Presentation;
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
    private ReportOptions contents = new ReportOptions();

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
        Study study = plot.applyTo(fit.applyTo(Input.study(file, fit.applyTo(reading.options()))));
        List<Analysis<?>> analyses = contents.analyses(study.series());
        Presentation first = analyses.get(0).present(study);
        Report report = Report.of(
                study,
                analyses,
                first,
                spec.root().commandLine().getParseResult().originalArgs());
        plot.write(first::figure);
        report.write(out, contents.page());
        save.write(study);
        table.write(first::tables);
        return new Answer(
                Json.object().put("report", out.toString()),
                Stream.concat(report.warnings().stream(), plot.warnings().stream())
                        .toList(),
                "Wrote " + out);
    }
}
