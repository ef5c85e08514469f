package org.freshet.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.export.TableFiles;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.peaks.PeakChoices;
import org.freshet.presentation.peaks.PeakPlot;
import org.freshet.presentation.peaks.PeakTables;
import org.freshet.presentation.peaks.PeaksPresentation;
import org.freshet.series.DaySpan;
import org.freshet.series.PeakCoverage;
import org.freshet.study.Study;
import org.freshet.threshold.ExcessFamily;
import org.freshet.threshold.Independence;
import org.freshet.threshold.Threshold;
import org.freshet.threshold.ThresholdSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet peaks}. */
@Command(description = "Fit every independent flood over a threshold, from daily or finer flows or a list of peaks.")
final class PeaksCommand extends RecordCommand<PeaksPresentation> {
    @Option(names = "--threshold", paramLabel = "FLOW", description = "Only peaks above this flow count.")
    private @Nullable Double threshold;

    @Option(names = "--per-year", paramLabel = "R", description = "Or the floods in an average year (default 2).")
    private @Nullable Double perYear;

    @Option(names = "--rule", paramLabel = "NAME", description = "Of independence: runs (default), wrc or feh.")
    private @Nullable String rule;

    @Option(
            names = "--separation",
            paramLabel = "DAYS",
            description = "Between floods: 7 by default for runs; 5 + ln(square miles) for wrc; three times the time"
                    + " to rise for feh.")
    private @Nullable Double separation;

    @Option(names = "--distribution", paramLabel = "NAME", description = "gpa (default) or exponential.")
    private @Nullable String family;

    @Option(names = "--estimator", paramLabel = "NAME", description = "l-moments (default) or ml.")
    private @Nullable Estimator estimator;

    @Option(
            names = "--recurrences",
            paramLabel = "YEARS",
            split = ",",
            description = "Average recurrence intervals, which may be under a year (default 0.5,1,2,5,10,20,50,100).")
    private @Nullable List<Double> recurrences;

    @Option(
            names = "--period",
            paramLabel = "FIRST:LAST",
            description = "For a list of peaks: the days that it covers, such as 1990-10-01:1998-09-30.")
    private @Nullable String period;

    @Option(
            names = "--gaps",
            paramLabel = "FIRST:LAST",
            split = ",",
            description = "For a list: the days that it misses.")
    private @Nullable List<String> gaps;

    @Option(names = "--complete-above", paramLabel = "FLOW", description = "For a list: it has every peak above this.")
    private @Nullable Double completeAbove;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "The plot to export: curve (default), hydrograph or diagnostics.")
    private String figure = PeakPlot.CURVE.id();

    @Option(names = "--export-peaks", paramLabel = "OUT.csv|xlsx", description = "Export the independent peaks alone.")
    private @Nullable Path peaksFile;

    @Mixin
    private SharedCurveOptions curve = new SharedCurveOptions();

    @Override
    Analysis<PeaksPresentation> analysis() {
        return PeaksPresentation.ANALYSIS;
    }

    @Override
    Study applyTo(Study study) {
        plot();
        if (threshold != null && perYear != null) {
            throw new WrongUsage("Give --threshold or --per-year, not both");
        }
        PeakChoices choices =
                WrongUsage.ifRefused(() -> study.settings(PeakChoices.SECTION).with(this::change));
        PeakCoverage coverage =
                WrongUsage.ifRefused(() -> coverage(study.series().coverage()));
        if (study.series().daily() != null && !coverage.equals(PeakCoverage.UNSTATED)) {
            throw new Refusal(
                    "--period, --gaps and --complete-above are for a list of peaks. Daily flows show their own.");
        }
        return curve.applyTo(study.with(PeakChoices.SECTION, choices))
                .withSeries(study.series().withCoverage(coverage));
    }

    @Override
    Figure figure(PeaksPresentation shown) {
        return shown.figure(plot());
    }

    @Override
    void export(PeaksPresentation shown, PlotOptions plot) {
        if (peaksFile != null) {
            TableFiles.write(PeakTables.peaks(shown), peaksFile);
        }
    }

    @Override
    List<String> notInBatch() {
        return List.of("--figure", "--export-peaks");
    }

    private PeakPlot plot() {
        return WrongUsage.ifRefused(() -> Named.byId(PeakPlot.values(), figure));
    }

    private void change(ThresholdSettings.Draft draft) {
        if (threshold != null) {
            draft.threshold = new Threshold.AtFlow(threshold);
        } else if (perYear != null) {
            draft.threshold = new Threshold.PerYear(perYear);
        }
        draft.rule = rule == null ? draft.rule : Named.byId(Independence.values(), rule);
        draft.separation = separation == null ? draft.separation : separation;
        draft.family = family == null ? draft.family : Named.byId(ExcessFamily.values(), family);
        draft.estimator = Objects.requireNonNullElse(estimator, draft.estimator);
        draft.recurrences = Objects.requireNonNullElse(recurrences, draft.recurrences);
    }

    private PeakCoverage coverage(PeakCoverage known) {
        return new PeakCoverage(
                period == null ? known.period() : DaySpan.parse(period),
                gaps == null ? known.gaps() : gaps.stream().map(DaySpan::parse).toList(),
                completeAbove == null ? known.completeAbove() : completeAbove);
    }
}
