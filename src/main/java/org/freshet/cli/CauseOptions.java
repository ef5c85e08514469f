package org.freshet.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freshet.analysis.CauseSeries;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.MixedAnalysis;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that give a separate annual series for each cause of floods, and say how to fit them. */
final class CauseOptions {
    @Option(
            names = "--causes",
            paramLabel = "COLUMN",
            split = ",",
            description = "The columns of FILE that each hold one cause's annual peaks. Without --column, the record"
                    + " is their largest in each year.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--cause-file", paramLabel = "PATH", description = "A file of one cause's peaks. May repeat.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--distribution", paramLabel = "NAME", description = "That of each cause (default gumbel).")
    private @Nullable Family family;

    @Option(names = "--estimator", paramLabel = "NAME", description = "Default: the distribution's usual one.")
    private @Nullable Estimator estimator;

    @Option(
            names = "--return-periods",
            paramLabel = "T",
            split = ",",
            description = "For the causes. Default: 2,5,10,20,25,50,100,200,500.")
    private @Nullable List<Double> returnPeriods;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "Of the combined band (default 0.90).")
    private @Nullable Double confidence;

    /** The study in FILE, with the causes named. */
    Study study(String file, ReadOptions options) {
        List<AnnualSeries> causes = new ArrayList<>();
        Study study = columns.isEmpty() ? Input.study(file, options) : fromColumns(file, options, causes);
        // What picks a record out of FILE does not apply to another file.
        ReadOptions general = options.with(draft -> {
            draft.column = null;
            draft.sheet = null;
            draft.station = null;
            draft.labelColumn = null;
        });
        files.forEach(path -> causes.add(RecordReader.read(Source.of(path), general)));
        return causes.isEmpty() ? study : study.withMixed(study.mixed().withCauses(causes));
    }

    /** The settings with the options given, which mean nothing without causes. */
    FitSettings applyTo(Study study) {
        boolean none = study.mixed().causes().isEmpty() && !MixedAnalysis.hasCauses(study.series(), study.mixed());
        if (none && (family != null || estimator != null || returnPeriods != null || confidence != null)) {
            throw new Refusal("--distribution, --estimator, --return-periods and --confidence are for separate causes"
                    + " (--causes or --seasons)."
                    + " To fit the record itself, use freshet fit.");
        }
        if ((family != null && !Fits.covers(Method.of(family)))
                || (estimator != null && estimator.implied().isPresent())) {
            throw new Refusal(
                    "Each cause is one population of gauged peaks, so tcev, two-population and ema do not apply.");
        }
        return (family == null ? study.fit() : study.fit().withFamily(family)).with(draft -> {
            draft.method = estimator == null ? draft.method : Method.of(draft.method.family(), estimator);
            draft.returnPeriods = Objects.requireNonNullElse(returnPeriods, draft.returnPeriods);
            draft.confidence = Objects.requireNonNullElse(confidence, draft.confidence);
        });
    }

    private Study fromColumns(String file, ReadOptions options, List<AnnualSeries> causes) {
        Source source = file.equals("-") ? Source.of("standard input", System.in) : Source.of(Path.of(file));
        for (String column : columns) {
            causes.add(RecordReader.read(source, options.with(draft -> draft.column = column)));
        }
        return Study.of(
                options.column() == null && columns.size() > 1
                        ? CauseSeries.largestOf(causes)
                        : RecordReader.read(source, options));
    }
}
