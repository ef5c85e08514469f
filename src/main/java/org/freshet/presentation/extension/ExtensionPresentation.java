package org.freshet.presentation.extension;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.extension.AddedYears;
import org.freshet.extension.ExtensionLine;
import org.freshet.extension.ExtensionMethod;
import org.freshet.extension.ExtensionResult;
import org.freshet.extension.ImprovedMoments;
import org.freshet.extension.PairedYear;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.record.RecordJson;
import org.freshet.presentation.record.RecordTables;
import org.freshet.presentation.record.StationDetails;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;

/** The years that a long station adds to the record in front. */
public final class ExtensionPresentation implements Presentation {
    public static final Analysis<ExtensionPresentation> ANALYSIS = Analysis.of(
            "extend",
            "Record extension",
            inputs -> of(inputs, LongStation.chosen(LongStation.all(inputs), inputs)),
            periods -> List.of("from", "method", "correlation", "shared_years", "added_years"),
            ExtensionChoices.SECTION);

    private final Inputs inputs;
    private final String id;
    private final String from;
    private final ExtensionResult result;
    private final List<Warning> warnings;

    private ExtensionPresentation(Inputs inputs, String from, ExtensionResult result) {
        this.inputs = inputs;
        this.id = StationDetails.idOf(inputs);
        this.from = from;
        this.result = result;
        List<Warning> all = new ArrayList<>(result.warnings());
        int others = inputs.checkedStations().size() - 1;
        if (others > 1 && !inputs.settings(ExtensionChoices.SECTION).from().equals(from)) {
            all.add(new Warning(
                    "long-station-assumed",
                    from + " is taken as the long station only because it is the most closely correlated of those"
                            + " that can serve. Among " + others
                            + ", one may agree by chance; see that it is near and alike."));
        }
        this.warnings = List.copyOf(all);
    }

    public static ExtensionPresentation of(Inputs inputs, LongStation source) {
        ExtensionResult result = source.extension();
        if (result == null) {
            throw new Refusal(
                    StationDetails.idOf(inputs) + " cannot be extended from " + source.id() + ". " + source.fault());
        }
        return new ExtensionPresentation(inputs, source.id(), result);
    }

    public ExtensionResult result() {
        return result;
    }

    /** The station as it is kept, not as it was checked for analysis, with these years in place of any added before. */
    public ExtendedRecord extended(Inputs kept) {
        return ExtendedRecord.observed(kept).extended(result, from);
    }

    /** Whether the record has just these years already. */
    public boolean applied() {
        List<Observation> present = AddedYears.of(inputs.series());
        List<PairedYear> added = result.added();
        // A change of unit moves the last digits.
        return present.size() == added.size()
                && IntStream.range(0, added.size())
                        .allMatch(at -> Objects.equals(
                                        present.get(at).year(), added.get(at).year())
                                && Math.abs(present.get(at).value()
                                                        / added.get(at).shortFlow()
                                                - 1)
                                        < 1e-9);
    }

    public List<String> sentences() {
        String years = SeriesWarnings.years(
                result.added().stream().map(PairedYear::year).toList());
        String gain = result.method() == ExtensionMethod.MOVE3
                ? from + " has " + Numbers.count(result.spareYears(), "year") + " that " + id + " lacks. At this"
                        + " correlation MOVE.3 counts them as worth "
                        + result.added().size() + ", and estimates " + years + "."
                : "MOVE.1 estimates the " + Numbers.count(result.added().size(), "year") + " that only " + from
                        + " has: " + years + ".";
        return List.of(
                id + " and " + from + " share " + Numbers.count(result.shared().size(), "year")
                        + ", in which the correlation of their logs is " + result.correlationInWords() + ".",
                gain,
                "Added years improve the mean and the spread of the logs. They are not what flowed in those years.");
    }

    public Table added() {
        return years("Years added to " + id, result.added(), "Added");
    }

    @Override
    public Json.Fields json() {
        ImprovedMoments improved = result.improved();
        return Json.object()
                .put("record", RecordJson.brief(result.extended()))
                .put("station", id)
                .put("from", from)
                .put("method", result.method())
                .put("correlation", result.correlation())
                .put("shared_years", result.shared().size())
                .put("spare_years", result.spareYears())
                .put("intercept", result.line().intercept())
                .put("slope", result.line().slope())
                .put("log_mean", improved == null ? null : improved.mean())
                .put("log_variance", improved == null ? null : improved.variance())
                .put(
                        "added",
                        result.added(),
                        each -> Json.object()
                                .put("year", each.year())
                                .put("value", each.shortFlow())
                                .put("from_value", each.longFlow()));
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Figure figure() {
        AnnualSeries series = result.extended();
        DoubleSummaryStatistics reach = Stream.concat(result.shared().stream(), result.added().stream())
                .mapToDouble(PairedYear::longFlow)
                .summaryStatistics();
        double low = reach.getMin();
        double high = reach.getMax();
        ExtensionLine line = result.line();
        Chart chart = XyChart.of(
                        ChartAxis.log(RecordTables.withUnit(from, series)),
                        ChartAxis.log(RecordTables.withUnit(id, series)))
                .points(
                        Numbers.count(result.added().size(), "added year"),
                        dots(result.added(), " (added)"),
                        Mark.of(Mark.Symbol.SQUARE, Pen.RED).hollow())
                .points(
                        Numbers.count(result.shared().size(), "year") + " observed at both",
                        dots(result.shared(), ""),
                        Mark.USUAL)
                .segment(
                        result.method().title() + " line",
                        low,
                        line.shortFlow(low),
                        high,
                        line.shortFlow(high),
                        Pen.BLUE.thin())
                .build();
        String title = inputs.fit().title();
        return Figure.of(title.isBlank() ? id + " extended from " + from : title, chart)
                .withSubtitle(
                        series.withUnit("").axisLabel() + " · correlation of the logs " + result.correlationInWords())
                .withWarnings(warnings());
    }

    @Override
    public List<Table> tables() {
        List<List<Cell>> notes = Stream.concat(
                        sentences().stream(), warnings().stream().map(each -> "Warning: " + each.message()))
                .map(sentence -> List.of(Cell.words(sentence)))
                .toList();
        return List.of(
                added(),
                years("Years observed at both", result.shared(), id),
                RecordTables.observations(result.extended()),
                new Table("Method", List.of("Note"), notes));
    }

    @Override
    public Findings findings() {
        return new Findings().say(sentences()).show(added());
    }

    @Override
    public Findings report() {
        String state = applied()
                ? "These years are in the record that this report analyses."
                : "The record that this report analyses does not hold these years as they are given here.";
        return new Findings()
                .heading("Record extension")
                .say(String.join(" ", sentences()) + " " + state)
                .plot("The two records, year by year", figure(), 320)
                .show(added());
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        return List.of(
                Cell.words(from),
                Cell.words(result.method().id()),
                Cell.unrounded(result.correlation()),
                Cell.unrounded(result.shared().size()),
                Cell.unrounded(result.added().size()));
    }

    private Table years(String title, List<PairedYear> years, String heading) {
        return Table.of(title, years)
                .column("Year", each -> Cell.year(each.year()))
                .column(RecordTables.withUnit(from, result.extended()), each -> Cell.flow(each.longFlow()))
                .column(RecordTables.withUnit(heading, result.extended()), each -> Cell.flow(each.shortFlow()))
                .build();
    }

    /** A year that is in the record shares its selection with the grid. */
    private List<Dot> dots(List<PairedYear> years, String remark) {
        List<Integer> rows = inputs.series().observations().stream()
                .map(each -> Objects.requireNonNullElse(each.year(), Integer.MIN_VALUE))
                .toList();
        return years.stream()
                .map(each -> Dot.of(
                        each.longFlow(),
                        each.shortFlow(),
                        rows.indexOf(each.year()),
                        each.year() + "\n" + from + ": " + Numbers.flow(each.longFlow()) + "\n" + id + ": "
                                + Numbers.flow(each.shortFlow()) + remark))
                .toList();
    }
}
