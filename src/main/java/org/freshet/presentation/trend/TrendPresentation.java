package org.freshet.presentation.trend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.estimate.Band;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.Rival;
import org.freshet.presentation.check.ChangeNotice;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.freshet.trend.ChangeVerdict;
import org.freshet.trend.Covariate;
import org.freshet.trend.TrendAnalysis;
import org.freshet.trend.TrendBand;
import org.freshet.trend.TrendResult;
import org.jspecify.annotations.Nullable;

/**
 * Floods that change, always with their year and beside the stationary answer.
 *
 * @param evidence null until the test and the bands have been simulated
 * @param digits of its estimates
 */
public record TrendPresentation(
        TrendResult result, FitSettings fit, @Nullable Evidence evidence, Digits digits) implements Presentation {
    private static final String TITLE = "Trend";
    private static final Band.Limits UNKNOWN = new Band.Limits(Double.NaN, Double.NaN);

    public static final Analysis<TrendPresentation> ANALYSIS = Analysis.of(
                    "trend", TITLE, TrendPresentation::of, TrendPresentation::columns, TrendChoices.SECTION)
            .rivalledBy(TrendPresentation::rivals);

    /** What takes longer than the curve. */
    public record Evidence(ChangeVerdict verdict, TrendBand band, TrendBand stationaryBand) {}

    /** Why the analysis cannot apply to this record, in one line. */
    public static Optional<String> unsuited(AnnualSeries series) {
        return TrendAnalysis.unsuited(series);
    }

    public static TrendPresentation of(Inputs inputs) {
        return curve(inputs).withEvidence(Progress.UNHEARD);
    }

    /** Without the test and the bands, and so at once. */
    public static TrendPresentation curve(Inputs inputs) {
        return curve(inputs, inputs.settings(TrendChoices.SECTION));
    }

    public TrendPresentation withEvidence(Progress progress) {
        return new TrendPresentation(
                result,
                fit,
                new Evidence(
                        TrendAnalysis.test(result, done -> progress.report(done / 3)),
                        TrendAnalysis.band(result, done -> progress.report((1 + done) / 3)),
                        TrendAnalysis.stationaryBand(result, done -> progress.report((2 + done) / 3))),
                digits);
    }

    /** With the fewer digits of the window and the report. */
    public TrendPresentation briefly() {
        return new TrendPresentation(result, fit, evidence, digits.briefly());
    }

    public Figure figure(TrendPlot plot) {
        Chart chart = switch (plot) {
            case TIME -> TrendCharts.inTime(this);
            case CURVE -> TrendCharts.paper(this);
            case RESIDUALS -> TrendCharts.residuals(this);
        };
        String stated =
                plot == TrendPlot.CURVE ? "Floods " + result.stated().inWords() : Captions.describe(result.series());
        String chance = evidence == null
                ? ""
                : (evidence.verdict().significant() ? " · beyond chance" : " · could be chance") + " (p = "
                        + Numbers.significant(pValue(), 3) + ")";
        return Figure.of(Captions.title(result.series(), fit.title()), chart)
                .withSubtitle(stated + " · " + method() + chance)
                .withWarnings(warnings());
    }

    /** Such as "GEV, location changing with the year". */
    public String method() {
        String with = " with the year";
        if (result.covariate() instanceof Covariate.Step step) {
            with = " at a step in " + step.year();
        } else if (result.covariate() instanceof Covariate.Measured measured) {
            with = " with " + measured.name();
        }
        return result.settings().family().title() + ", "
                + result.settings().change().title().toLowerCase(Locale.ROOT) + " changing" + with;
    }

    /** The verdict of the shuffle test; empty until it is in. */
    public String verdict() {
        return evidence == null ? "" : evidence.verdict().sentence();
    }

    /** The flood for the design life, as a sentence; empty if there is none. */
    public String designLife() {
        return result.designLife()
                .map(level -> "For a " + Numbers.percent(level.risk()) + " risk over "
                        + level.life().inWords()
                        + (result.settings().held() ? ", with the river held as in its last year: " : ": ")
                        + Unit.amount(
                                digits.text(level.level()), result.series().unit())
                        + (evidence == null
                                ? ""
                                : " (" + Numbers.percent(fit.confidence()) + " limits "
                                        + digits.text(lifeLimits(false).lower()) + " to "
                                        + digits.text(lifeLimits(false).upper()) + ")")
                        + ". Stationary: " + digits.text(level.stationary()) + ".")
                .orElse("");
    }

    Band.Limits limits(double returnPeriod, boolean stationary) {
        return band(stationary).map(band -> band.limits(1 / returnPeriod)).orElse(UNKNOWN);
    }

    Band.Limits lifeLimits(boolean stationary) {
        return band(stationary).flatMap(TrendBand::designLife).orElse(UNKNOWN);
    }

    Optional<TrendBand> band(boolean stationary) {
        return Optional.ofNullable(evidence).map(found -> stationary ? found.stationaryBand() : found.band());
    }

    double pValue() {
        return evidence == null ? Double.NaN : evidence.verdict().pValue();
    }

    @Override
    public Json.Fields json() {
        return TrendJson.of(this);
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(result.warnings().stream(), SeriesWarnings.of(result.series()).stream())
                .sorted(Comparator.comparing(warning -> !warning.prominent()))
                .toList();
    }

    @Override
    public Figure figure() {
        return figure(TrendPlot.TIME);
    }

    @Override
    public List<Table> tables() {
        return Stream.concat(
                        TrendTables.answers(this).stream(),
                        Stream.of(TrendTables.floods(this), TrendTables.about(this)))
                .toList();
    }

    @Override
    public Findings findings() {
        return Findings.about(result.series(), method() + ".")
                .say(verdict())
                .say(designLife())
                .show(TrendTables.answers(this))
                .say(TrendTables.STATIONARY);
    }

    @Override
    public Findings report() {
        return new Findings()
                .heading("Floods that change")
                .say(method() + ". " + verdict())
                .say(briefly().designLife())
                .plot("The floods in time", figure(), 300)
                .show(TrendTables.answers(briefly()))
                .say(TrendTables.STATIONARY)
                .plot("The frequency curve " + result.stated().inWords(), figure(TrendPlot.CURVE), 345)
                .plot("What the change leaves unexplained", figure(TrendPlot.RESIDUALS), 200);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.words(result.settings().family().id()),
                Cell.words(result.settings().change().id()),
                Cell.words(CovariateText.of(result.covariate())),
                Cell.words(result.stated().inWords()),
                Cell.unrounded(pValue())));
        for (double period : returnPeriods) {
            Band.Limits limits = limits(period, false);
            DoubleStream.of(
                            result.curve().upperQuantile(1 / period),
                            limits.lower(),
                            limits.upper(),
                            result.stationaryCurve().upperQuantile(1 / period))
                    .forEach(flow -> cells.add(Cell.unrounded(flow)));
        }
        Optional<TrendResult.LifeLevel> life = result.designLife();
        cells.add(Cell.words(life.map(level -> level.life().inWords()).orElse("")));
        cells.add(Cell.unrounded(life.map(TrendResult.LifeLevel::level).orElse(Double.NaN)));
        cells.add(Cell.unrounded(life.map(TrendResult.LifeLevel::stationary).orElse(Double.NaN)));
        return cells;
    }

    private static List<String> columns(List<Double> returnPeriods) {
        List<String> headings = new ArrayList<>(List.of("distribution", "change", "covariate", "stated", "p_value"));
        for (double period : returnPeriods) {
            Stream.of("", "_lower", "_upper", "_stationary")
                    .forEach(end -> headings.add("T" + Numbers.exact(period) + end));
        }
        headings.addAll(List.of("life", "life_level", "life_level_stationary"));
        return headings;
    }

    private static TrendPresentation curve(Inputs inputs, TrendChoices choices) {
        return new TrendPresentation(
                TrendAnalysis.of(inputs.series(), choices.settings(inputs.fit())),
                inputs.fit(),
                null,
                Digits.of(inputs.series().values()));
    }

    /** The trend that the user has set up, or else the one that the checks point to. */
    private static List<Rival> rivals(Inputs inputs) {
        if (unsuited(inputs.series()).isPresent()) {
            return List.of();
        }
        TrendChoices chosen = inputs.settings(TrendChoices.SECTION);
        Optional<TrendChoices> wanted = chosen.equals(TrendChoices.USUAL)
                ? ChangeNotice.covariate(CheckAnalysis.of(inputs.series())).map(chosen::withCovariate)
                : Optional.of(chosen);
        return wanted.map(choices -> curve(inputs, choices).rival()).stream().toList();
    }

    private Rival rival() {
        String name = result.covariate() instanceof Covariate.Step step ? "Step in " + step.year() : TITLE;
        return new Rival(
                name + ": floods " + result.stated().inWords(), result.curve()::upperQuantile, result.warnings());
    }
}
