package org.freshet.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Figure;
import org.freshet.estimate.Family;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.trend.CovariateText;
import org.freshet.presentation.trend.TrendChoices;
import org.freshet.presentation.trend.TrendPlot;
import org.freshet.presentation.trend.TrendPresentation;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.study.CovariateColumns;
import org.freshet.study.Study;
import org.freshet.study.StudyFile;
import org.freshet.trend.Covariate;
import org.freshet.trend.DesignLife;
import org.freshet.trend.TrendChange;
import org.freshet.trend.TrendSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code freshet trend}. */
@Command(description = "Fit floods that change with the year, at a step, or with another column.")
final class TrendCommand extends RecordCommand<TrendPresentation> {
    @Option(names = "--distribution", paramLabel = "NAME", description = "gev (default), gumbel, lognormal or lp3.")
    private @Nullable Family family;

    @Option(names = "--change", paramLabel = "WHAT", description = "location (default) or location+scale.")
    private @Nullable String change;

    @Option(
            names = "--covariate",
            paramLabel = "WHAT",
            description = "year (default); step:YEAR, the first year after a known change; shift, a step that the"
                    + " record chooses; or a column's heading or number.")
    private @Nullable String covariate;

    @Option(names = "--covariate-file", paramLabel = "PATH", description = "The file with that column, if not FILE.")
    private @Nullable Path covariateFile;

    @Option(
            names = "--at",
            paramLabel = "VALUE",
            description = "The year, or the column's value, for which floods are stated (default: the last year's).")
    private @Nullable Double at;

    @Option(names = "--life", paramLabel = "FIRST:LAST", description = "The years of a design life.")
    private @Nullable String life;

    @Option(names = "--risk", paramLabel = "P", description = "Of a larger flood in that life (default 0.1).")
    private @Nullable Double risk;

    @Option(names = "--hold", description = "After the record, hold the river as in its last year.")
    private boolean hold;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "The plot to export: time (default), curve or residuals.")
    private String figure = TrendPlot.TIME.id();

    @Mixin
    private SharedCurveOptions curve = new SharedCurveOptions();

    @Override
    Analysis<TrendPresentation> analysis() {
        return TrendPresentation.ANALYSIS;
    }

    /** A column of FILE is read with the floods, and stays in the study. */
    @Override
    Study open(String file, ReadOptions options) {
        String column = column();
        boolean saved = Files.isRegularFile(Path.of(file)) && StudyFile.isStudy(Path.of(file));
        if (column == null || covariateFile != null || saved) {
            return super.open(file, options);
        }
        Source source = file.equals("-") ? Source.of("standard input", System.in) : Source.of(Path.of(file));
        Study study = Study.of(floods(source, options, column));
        return study.with(
                TrendChoices.SECTION,
                TrendChoices.USUAL.withCovariate(CovariateColumns.read(source, options, column, study.series())));
    }

    @Override
    Study applyTo(Study study) {
        return applyTo(study, covariate(study));
    }

    @Override
    FitSettings usual(Extreme extreme) {
        return applyTo(
                        Study.of(AnnualSeries.of(extreme)),
                        column() == null ? new Covariate.Time() : new Covariate.Measured("", List.of()))
                .fit();
    }

    @Override
    Figure figure(TrendPresentation shown) {
        return shown.figure(plot());
    }

    @Override
    List<String> notInBatch() {
        return List.of("--figure");
    }

    private Study applyTo(Study study, Covariate chosen) {
        plot();
        TrendChoices choices = WrongUsage.ifRefused(
                () -> study.settings(TrendChoices.SECTION).withCovariate(chosen).with(this::change));
        return curve.applyTo(study.with(TrendChoices.SECTION, choices));
    }

    private void change(TrendSettings.Draft draft) {
        draft.family = Objects.requireNonNullElse(family, draft.family);
        draft.change = change == null ? draft.change : Named.byId(TrendChange.values(), change);
        draft.at = at == null ? draft.at : at;
        draft.life = life == null ? draft.life : DesignLife.parse(life);
        draft.risk = Objects.requireNonNullElse(risk, draft.risk);
        draft.held |= hold;
    }

    private TrendPlot plot() {
        return WrongUsage.ifRefused(() -> Named.byId(TrendPlot.values(), figure));
    }

    /** Null unless the covariate asked for is a column. */
    private @Nullable String column() {
        String text = covariate;
        boolean named = text != null
                && WrongUsage.ifRefused(() -> CovariateText.parse(text)).isEmpty();
        if (covariateFile != null && !named) {
            throw new WrongUsage("--covariate-file needs --covariate with the name of a column");
        }
        return named ? text : null;
    }

    private Covariate covariate(Study study) {
        Covariate kept = study.settings(TrendChoices.SECTION).covariate();
        String column = column();
        if (column == null) {
            return covariate == null ? kept : CovariateText.parse(covariate).orElseThrow();
        }
        if (covariateFile != null) {
            return CovariateColumns.read(Source.of(covariateFile), ReadOptions.USUAL, column, study.series());
        }
        if (kept instanceof Covariate.Measured measured
                && measured.name().equalsIgnoreCase(CovariateColumns.name(column))) {
            return kept;
        }
        throw new Refusal("No covariate '" + column + "' is kept with this record, which is a study or one of a batch."
                + " Name the file that has the column with --covariate-file.");
    }

    /** Of two columns that could be the floods, it is not the covariate. */
    private static AnnualSeries floods(Source source, ReadOptions options, String column) {
        try {
            return RecordReader.read(source, options);
        } catch (Ambiguity ambiguity) {
            List<Ambiguity.Choice> others = ambiguity.choices().stream()
                    .filter(choice -> !column.equalsIgnoreCase(choice.options().column()))
                    .filter(choice -> !"all".equals(choice.options().column()))
                    .toList();
            if (others.size() != 1) {
                throw ambiguity;
            }
            return RecordReader.read(source, others.get(0).options());
        }
    }
}
