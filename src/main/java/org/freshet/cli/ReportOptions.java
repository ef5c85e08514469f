package org.freshet.cli;

import java.util.ArrayList;
import java.util.List;
import org.freshet.export.PageSize;
import org.freshet.presentation.Analyses;
import org.freshet.presentation.Analysis;
import org.freshet.series.AnnualSeries;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a report holds and what it is printed on. */
final class ReportOptions {
    @Option(
            names = "--analyses",
            paramLabel = "COMMAND",
            split = ",",
            description = "The analyses in the report, by their commands, such as fit,compare,runs."
                    + " Default: fit, check and, for floods, mixed.")
    private List<String> analyses = new ArrayList<>();

    @Mixin
    private PageOption page = new PageOption();

    /** Those named; empty if none was. */
    List<Analysis<?>> named() {
        return WrongUsage.ifRefused(() ->
                analyses.stream().<Analysis<?>>map(Analyses::byId).distinct().toList());
    }

    List<Analysis<?>> analyses(AnnualSeries series) {
        return analyses.isEmpty() ? Analyses.reported(series) : named();
    }

    PageSize page() {
        return page.size();
    }
}
