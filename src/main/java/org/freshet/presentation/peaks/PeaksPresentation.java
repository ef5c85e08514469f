package org.freshet.presentation.peaks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.chart.Figure;
import org.freshet.estimate.Band;
import org.freshet.estimate.Estimator;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.Rival;
import org.freshet.series.AnnualSeries;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;
import org.freshet.threshold.ExcessFamily;
import org.freshet.threshold.PeakRecord;
import org.freshet.threshold.Recurrence;
import org.freshet.threshold.ThresholdAnalysis;
import org.freshet.threshold.ThresholdBand;
import org.freshet.threshold.ThresholdCurve;
import org.freshet.threshold.ThresholdResult;
import org.freshet.threshold.ThresholdSettings;
import org.jspecify.annotations.Nullable;

/**
 * The peaks over a threshold and their curve, beside that of the annual maxima.
 *
 * @param band null until it has been simulated
 * @param digits of the estimates in its tables
 */
public record PeaksPresentation(
        PeakBasis basis, ThresholdResult result, @Nullable ThresholdBand band, Digits digits) implements Presentation {
    private static final String TITLE = "Peaks over a threshold";

    public static final Analysis<PeaksPresentation> ANALYSIS = Analysis.of(
                    "peaks", TITLE, PeaksPresentation::of, PeaksPresentation::columns, PeakChoices.SECTION)
            .rivalledBy(PeaksPresentation::rivals);

    /** Why the analysis cannot apply to this record, in one line. */
    public static Optional<String> unsuited(AnnualSeries series) {
        return PeakRecord.unsuited(series);
    }

    public static PeaksPresentation of(Inputs inputs) {
        return curve(PeakBasis.of(inputs.series(), inputs.fit()), inputs.settings(PeakChoices.SECTION))
                .withBand(Progress.UNHEARD);
    }

    /** Without the band, and so quick enough to follow a drag. */
    public static PeaksPresentation curve(PeakBasis basis, PeakChoices choices) {
        PeakRecord record = basis.record();
        return new PeaksPresentation(
                basis,
                ThresholdAnalysis.of(record.flows(), choices.settings(basis.fit(), record)),
                null,
                Digits.of(basis.series().values()));
    }

    public PeaksPresentation withBand(Progress progress) {
        return new PeaksPresentation(basis, result, ThresholdAnalysis.band(result, progress), digits);
    }

    /** With the fewer digits of the window and the report. */
    public PeaksPresentation briefly() {
        return new PeaksPresentation(basis, result, band, digits.briefly());
    }

    public Figure figure(PeakPlot plot) {
        Figure figure = switch (plot) {
            case HYDROGRAPH -> PeakFigures.hydrograph(basis, result.curve().threshold(), result.peaks());
            case CURVE -> PeakFigures.paper(this);
            case DIAGNOSTICS -> ThresholdFigure.of(this);
        };
        // The curve's warnings come and go during a drag, and would move the hydrograph under the pointer.
        return figure.withSubtitle(summary()).withWarnings(plot == PeakPlot.HYDROGRAPH ? basis.warnings() : warnings());
    }

    /** Such as "161 peaks over 5,000 cfs in 65.6 years, 2.45 a year". */
    public String summary() {
        return Numbers.count(result.peaks().size(), "independent peak") + " over "
                + basis.amount(result.curve().threshold()) + " in "
                + Numbers.significant(result.record().years(), 3) + " years, "
                + Numbers.significant(result.curve().rate(), 3) + " a year";
    }

    String method() {
        ThresholdSettings settings = result.settings();
        return settings.family() == ExcessFamily.EXPONENTIAL
                ? settings.family().title()
                : settings.family().title()
                        + (settings.estimator() == Estimator.L_MOMENTS ? ", L-moments" : ", likelihood");
    }

    /** How floods were told apart, as a sentence. */
    public String independence() {
        String days = Numbers.significant(result.separation(), 4) + (result.separation() == 1 ? " day" : " days");
        if (result.record().listed()) {
            return result.separation() == 0
                    ? "The listed peaks are taken as independent."
                    : "Of listed peaks less than " + days + " apart, the larger is kept.";
        }
        return switch (result.settings().rule()) {
            case RUNS -> "A new flood starts when the threshold is passed more than " + days + " after it last was.";
            case WRC ->
                "Peaks are at least " + days + " apart, and the river falls below ¾ of the smaller between them"
                        + " (US Water Resources Council).";
            case FEH ->
                "Peaks are at least " + days + " apart, and the river falls below ⅔ of the earlier between them"
                        + " (UK Flood Estimation Handbook).";
        };
    }

    Band.Limits limits(Recurrence recurrence) {
        return band == null ? new Band.Limits(Double.NaN, Double.NaN) : band.limits(recurrence);
    }

    @Override
    public Json.Fields json() {
        return PeakJson.of(this);
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(result.warnings().stream(), basis.warnings().stream())
                .sorted(Comparator.comparing(warning -> !warning.prominent()))
                .toList();
    }

    @Override
    public Figure figure() {
        return figure(PeakPlot.CURVE);
    }

    @Override
    public List<Table> tables() {
        return Stream.of(
                        PeakTables.quantiles(this),
                        PeakTables.recurrences(this),
                        PeakTables.parameters(this),
                        PeakTables.peaks(this),
                        PeakTables.gaps(this),
                        PeakTables.about(this))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    @Override
    public Findings findings() {
        return new Findings()
                .say(List.of(basis.title() + ": " + summary() + ".", independence(), methodWithBand()))
                .say(basis.series().provenance().assumptions())
                .show(PeakTables.quantiles(this))
                .show(PeakTables.recurrences(this))
                .say(PeakTables.TWO_MEASURES)
                .show(PeakTables.parameters(this));
    }

    @Override
    public Findings report() {
        return new Findings()
                .heading(TITLE)
                .say(summary() + ". " + independence() + " " + methodWithBand())
                .plot("The curve of the peaks, beside that of the annual maxima", figure(), 345)
                .say(PeakTables.TWO_MEASURES)
                .show(PeakTables.quantiles(briefly()))
                .show(PeakTables.recurrences(briefly()))
                .show(PeakTables.parameters(this))
                .plot("The threshold and the independent peaks", figure(PeakPlot.HYDROGRAPH), 240)
                .say(ThresholdFigure.READING)
                .plot("What other thresholds would give", figure(PeakPlot.DIAGNOSTICS), 345)
                .show(PeakTables.gaps(this))
                .show(PeakTables.peaks(this));
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        ThresholdCurve curve = result.curve();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.words(result.settings().family().id()),
                Cell.words(result.settings().estimator().id()),
                Cell.unrounded(curve.threshold()),
                Cell.unrounded(result.record().years()),
                Cell.unrounded(curve.rate())));
        for (double period : returnPeriods) {
            Recurrence recurrence = Recurrence.ofReturnPeriod(period);
            Band.Limits limits = limits(recurrence);
            DoubleStream.of(curve.flow(recurrence), limits.lower(), limits.upper())
                    .forEach(flow -> cells.add(Cell.unrounded(flow)));
        }
        return cells;
    }

    String methodWithBand() {
        return method() + ", with a " + Numbers.percent(result.settings().confidence()) + " calibrated band.";
    }

    private static List<String> columns(List<Double> returnPeriods) {
        return Stream.concat(
                        Stream.of("distribution", "estimator", "threshold", "gauged_years", "rate"),
                        returnPeriods.stream()
                                .map(period -> "T" + Numbers.exact(period))
                                .flatMap(name -> Stream.of(name, name + "_lower", name + "_upper")))
                .toList();
    }

    private static List<Rival> rivals(Inputs inputs) {
        if (unsuited(inputs.series()).isPresent()) {
            return List.of();
        }
        PeakRecord record = PeakRecord.of(inputs.series());
        ThresholdResult result = ThresholdAnalysis.of(
                record.flows(), inputs.settings(PeakChoices.SECTION).settings(inputs.fit(), record));
        List<Warning> known = SeriesWarnings.of(inputs.series());
        return List.of(new Rival(
                "Peaks over "
                        + Unit.amount(
                                Digits.of(inputs.series().values())
                                        .text(result.curve().threshold()),
                                inputs.series().unit()),
                probability -> result.curve().flow(Recurrence.ofProbability(probability)),
                Stream.concat(result.warnings().stream(), record.warnings().stream())
                        .filter(warning -> !known.contains(warning))
                        .toList()));
    }
}
