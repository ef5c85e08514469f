package org.freshet.presentation.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.MixedBounds;
import org.freshet.chart.Figure;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Method;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.mixed.MixedPresentation;
import org.freshet.presentation.mixed.MixedTables;
import org.freshet.presentation.record.HistoryFigure;

/** A frequency curve. */
public record FitPresentation(FitResult result) implements Presentation {
    public static final Analysis<FitPresentation> ANALYSIS = Analysis.of(
                    "fit", "Frequency curve", FitPresentation::of, FitPresentation::columns, FitSection.SECTION)
            .reportedFor(series -> true);

    public static FitPresentation of(Inputs inputs) {
        return new FitPresentation(MixedPresentation.designCurve(inputs)
                .orElseGet(() -> FrequencyAnalysis.tested(FrequencyAnalysis.of(inputs.series(), inputs.fit()))));
    }

    /** The sentences that belong beside the parameters. */
    public List<String> remarks() {
        return Stream.concat(
                        BayesPresentation.of(result).stream().flatMap(bayes -> bayes.remarks().stream()),
                        result.remarks().stream())
                .toList();
    }

    /** For a batch. A Bayesian one also has columns for the predictive floods, which are those to design for. */
    public static Analysis<?> inBatch(Analysis<?> analysis, FitSettings settings) {
        if (!analysis.equals(ANALYSIS) || settings.method().estimator() != Estimator.BAYES) {
            return analysis;
        }
        return Analysis.of(
                ANALYSIS.id(),
                ANALYSIS.title(),
                ANALYSIS.presenter(),
                periods -> Stream.concat(
                                columns(periods).stream(),
                                periods.stream().map(period -> "T" + Numbers.exact(period) + "_predictive"))
                        .toList());
    }

    private static List<String> columns(List<Double> returnPeriods) {
        List<String> headings = new ArrayList<>(List.of("distribution", "estimator", "band", "confidence"));
        for (double period : returnPeriods) {
            String name = "T" + Numbers.exact(period);
            headings.addAll(List.of(name, name + "_lower", name + "_upper"));
        }
        return headings;
    }

    @Override
    public Json.Fields json() {
        return FitJson.of(result);
    }

    @Override
    public List<Warning> warnings() {
        return result.warnings();
    }

    @Override
    public Figure figure() {
        return FrequencyFigure.of(result);
    }

    @Override
    public List<Table> tables() {
        return FitTables.withPoints(result);
    }

    @Override
    public Findings findings() {
        return Findings.about(result.series(), FitTables.method(result))
                .show(FitTables.all(result))
                .say(remarks());
    }

    @Override
    public Findings report() {
        Findings report = new Findings()
                .heading("Result")
                .plot("The frequency curve", figure(), 345)
                .show(FitTables.quantiles(result))
                .say(BayesPresentation.of(result)
                        .map(bayes -> String.join(" ", bayes.remarks()))
                        .orElse(""))
                .show(FitTables.flows(result));
        MixedBounds.of(result).ifPresent(bounds -> report.show(MixedTables.bounds(bounds, result.series())));
        report.heading("Method").add(MethodText.of(result)).show(FitTables.parameters(result));
        BayesPresentation.of(result)
                .flatMap(BayesPresentation::shapeFigure)
                .ifPresent(shape -> report.plot("What the record says of the shape", shape, 220));
        return report.say(String.join(" ", result.remarks()))
                .show(FitTables.statistics(result))
                .show(Deviations.table(result.deviations()))
                .show(FitTables.classes(result));
    }

    @Override
    public String headline() {
        return Captions.subject(result.series()) + " frequency analysis · " + result.title();
    }

    @Override
    public Findings data() {
        Table leftOut = DataTables.leftOut(result);
        Table periods = DataTables.periods(result);
        Findings data = new Findings()
                .say(leftOut.rows().isEmpty() ? "No year was left out." : "")
                .show(leftOut)
                .show(periods);
        if (!periods.rows().isEmpty()) {
            data.plot("The record and its history", HistoryFigure.of(result.series(), List.of()), 240);
        }
        return data.show(DataTables.used(result)).show(DataTables.noted(result));
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        Method method = result.fit().method();
        Band band = result.band();
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.words(method.family().id()),
                Cell.words(method.estimator().id()),
                Cell.words(band == null ? BandKind.NONE.id() : band.method()),
                Cell.unrounded(band == null ? Double.NaN : band.confidence())));
        // A saved study keeps its own return periods, but its row must match the summary's headings.
        for (double period : returnPeriods) {
            Band.Limits limits = result.quantiles().stream()
                    .filter(each -> each.returnPeriod() == period)
                    .map(each -> new Band.Limits(each.lower(), each.upper()))
                    .findAny()
                    .orElseGet(() -> band == null ? new Band.Limits(Double.NaN, Double.NaN) : band.limits(1 / period));
            DoubleStream.of(result.fit().flow(1 / period), limits.lower(), limits.upper())
                    .mapToObj(Cell::unrounded)
                    .forEach(cells::add);
        }
        BayesFit bayes = result.details().bayes();
        returnPeriods.forEach(
                period -> cells.add(Cell.unrounded(bayes == null ? Double.NaN : bayes.predictive(1 / period))));
        return cells;
    }
}
