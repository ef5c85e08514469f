package org.freshet.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Figure;
import org.freshet.importer.ReadOptions;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Presentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.Study;

/** What is particular to the command of one analysis: its own options. {@link SingleRun} and a batch do the rest. */
abstract class RecordCommand<P extends Presentation> {
    abstract Analysis<P> analysis();

    Study open(String file, ReadOptions options) {
        return Input.study(file, reading(options));
    }

    /** The reading options with any that its own imply. */
    ReadOptions reading(ReadOptions options) {
        return options;
    }

    /** The study with the options given. One that is not given leaves the usual or the saved setting alone. */
    Study applyTo(Study study) {
        return study;
    }

    /** The fit's settings with those options that need no record. It is where a batch finds wrong usage, once. */
    FitSettings usual(Extreme extreme) {
        return applyTo(Study.of(AnnualSeries.of(extreme))).fit();
    }

    Figure figure(P shown) {
        return shown.figure();
    }

    Findings findings(P shown) {
        return shown.findings();
    }

    /** Writes whatever else its options ask for. */
    void export(P shown, PlotOptions plot) {}

    /** How it answers with no FILE, if it can. */
    Optional<Supplier<P>> withoutRecord() {
        return Optional.empty();
    }

    /** The options that make no sense for many records at once. */
    List<String> notInBatch() {
        return List.of();
    }
}
