package org.freshet.presentation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.freshet.analysis.RunRecord;
import org.freshet.chart.Box;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.drought.Drought;
import org.freshet.drought.Measure;
import org.freshet.drought.YearlyValues.Year;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.Unit;

/** A record in time, with its threshold and the droughts below it. */
public final class DroughtsFigure {
    /** The name under which the dragging of the threshold is reported. */
    public static final String THRESHOLD = "threshold";

    private DroughtsFigure() {}

    public static Figure of(RunRecord record) {
        AnnualSeries series = record.series();

        XyChart chart = XyChart.of(
                ChartAxis.years(record.dated() ? "Year" : "Place in the list"),
                ChartAxis.linear(record.valuesInWords()));
        shade(chart, record);
        trace(chart, record.values().years());
        chart.points("", dots(record), Mark.of(Mark.Symbol.CIRCLE, Pen.BLUE).scaled(0.6));
        chart.draggableLevel(THRESHOLD, "", record.threshold(), Pen.RED);
        return Figure.of(series.name().isBlank() ? "Droughts" : series.name() + ": droughts", chart.build())
                .withSubtitle("Threshold " + record.thresholdInWords() + ", q = "
                        + Numbers.significant(record.model().q(), 3))
                .withWarnings(record.warnings());
    }

    // The means of a daily record are not the rows of the grid, so they can be read but not selected.
    private static List<Dot> dots(RunRecord record) {
        AnnualSeries series = record.series();
        Set<Year> drawn = Set.copyOf(record.values().years());
        List<Dot> dots = new ArrayList<>();
        for (int index = 0; index < series.observations().size(); index++) {
            Observation each = series.observations().get(index);
            Integer year = each.year();
            Year point = new Year(record.dated() && year != null ? year : index + 1, each.value());
            if (each.exclusion() == null && drawn.contains(point)) {
                String readout = point.number() + ": " + Unit.amount(Numbers.flow(point.value()), series.unit());
                dots.add(Dot.of(point.number(), point.value(), series.daily() == null ? index : -1, readout));
            }
        }
        return dots;
    }

    // Each year is a bar from its value to the threshold, so that a drought's shaded area is its deficit.
    private static void shade(XyChart chart, RunRecord record) {
        chart.bars(
                "Deficit",
                record.values().years().stream()
                        .filter(year -> year.value() < record.threshold())
                        .map(year ->
                                new Box(year.number() - 0.5, year.number() + 0.5, year.value(), record.threshold()))
                        .toList(),
                Pen.AMBER);
        Optional<Drought> longest = record.worst(Measure.LENGTH);
        Optional<Drought> largest = record.worst(Measure.DEFICIT);
        if (longest.equals(largest)) {
            longest.ifPresent(both -> mark(chart, "Longest and largest", both, Pen.RED));
        } else {
            longest.ifPresent(drought -> mark(chart, "Longest", drought, Pen.GREY));
            largest.ifPresent(drought -> mark(chart, "Largest", drought, Pen.RED));
        }
    }

    private static void mark(XyChart chart, String name, Drought drought, Pen colour) {
        Box years = Box.span(drought.firstYear() - 0.5, drought.lastYear() + 0.5);
        chart.shade(name + ", " + drought.span(), List.of(years), colour);
    }

    // Steps, since each value holds for its whole year, broken at the gaps.
    private static void trace(XyChart chart, List<Year> years) {
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        int expected = years.get(0).number();
        for (Year year : years) {
            if (year.number() != expected) {
                across.add(expected);
                up.add(Double.NaN);
            }
            across.add(year.number() - 0.5).add(year.number() + 0.5);
            up.add(year.value()).add(year.value());
            expected = year.number() + 1;
        }
        chart.line("", across.build().toArray(), up.build().toArray(), Pen.BLUE.thin());
    }
}
