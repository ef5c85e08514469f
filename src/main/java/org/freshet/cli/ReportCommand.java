package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.freshet.export.Json;
import org.freshet.report.Report;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--title", paramLabel = "TEXT", description = "Its title (default: the record's name).")
    private @Nullable String title;

    @Mixin
    private PageOption page = new PageOption();

    @Mixin
    private FitOptions fit = new FitOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    Answer answer() {
        Report.checkName(out);
        Study study = fit.applyTo(Input.study(file, reading.options()));
        FitSettings titled = study.fit().with(draft -> draft.title = Objects.requireNonNullElse(title, draft.title));
        List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
        Report report = Report.of(study.withFit(titled), arguments);
        report.write(out, page.size());
        return new Answer(Json.object().put("report", out.toString()), report.warnings()).say("Wrote " + out);
    }
}
