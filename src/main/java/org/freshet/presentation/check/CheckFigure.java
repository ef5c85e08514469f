package org.freshet.presentation.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.freshet.analysis.CheckResult;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.message.Numbers;
import org.freshet.paper.Captions;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;
import org.freshet.screening.Chronology;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;
import org.freshet.series.Unit;

/** A record in time, with its trend, its shift if it has one, and its outliers. */
public final class CheckFigure {
    /** An outlier limit further than this share of the record's range beyond it would only squash the points. */
    private static final double NEAR = 0.25;

    private final CheckResult result;
    private final AnnualSeries series;
    private final double[] times;
    private final double[] values;
    private final XyChart chart;

    private CheckFigure(CheckResult result) {
        this.result = result;
        series = result.series();
        times = result.chronology().times();
        values = result.chronology().values();
        ChartAxis across = switch (result.chronology().order()) {
            case BY_YEAR -> ChartAxis.years("Year");
            case AS_ENTERED -> ChartAxis.counts("Order entered, taken as consecutive years");
            case NONE -> ChartAxis.counts("Place in the sorted list (the order in time is unknown)");
        };
        chart = XyChart.of(across, ChartAxis.linear(series.axisLabel()));
    }

    /** An empty title gives the record's name. */
    public static Figure of(CheckResult result, String title) {
        CheckFigure figure = new CheckFigure(result);
        figure.drawRecord();
        figure.drawTrend();
        figure.drawShift();
        figure.drawLimit(CheckKind.HIGH_OUTLIERS, "High");
        figure.drawLimit(CheckKind.LOW_OUTLIERS, "Low");
        return Figure.of(Captions.title(result.series(), title), figure.chart.build())
                .withSubtitle(Captions.describe(result.series()) + " · Checks of the record")
                .withWarnings(result.warnings());
    }

    private void drawRecord() {
        IdentityHashMap<Observation, Double> timeOf = new IdentityHashMap<>();
        for (int i = 0; i < times.length; i++) {
            timeOf.put(result.chronology().observations().get(i), times[i]);
        }
        double high = result.check(CheckKind.HIGH_OUTLIERS).detail("limit");
        double low = result.check(CheckKind.LOW_OUTLIERS).detail("limit");
        List<Dot> usual = new ArrayList<>();
        List<Dot> outliers = new ArrayList<>();
        List<Dot> leftOut = new ArrayList<>();
        for (int index = 0; index < series.observations().size(); index++) {
            Observation each = series.observations().get(index);
            Double time = timeOf.get(each);
            if (time != null) {
                boolean outlier = each.value() > high || (each.value() > 0 && each.value() < low);
                (outlier ? outliers : usual).add(dot(time, index));
            } else if (each.year() != null && result.chronology().order() == Chronology.Order.BY_YEAR) {
                leftOut.add(dot(each.year(), index));
            }
        }
        if (result.chronology().ordered()) {
            joinConsecutiveYears();
        }
        chart.points("Observed", usual, Mark.USUAL)
                .points(
                        "Outlier",
                        outliers,
                        Mark.of(Mark.Symbol.DIAMOND, Pen.RED).scaled(1.2))
                .points("Left out of the checks", leftOut, Mark.USUAL.hollow());
    }

    private Dot dot(double time, int index) {
        Observation each = series.observations().get(index);
        Supplier<String> readout = () -> (each.year() == null ? "" : each.year() + ": ")
                + Unit.amount(Numbers.flow(each.value()), series.unit());
        return new Dot(time, each.value(), index, readout, "", each.interval());
    }

    private void joinConsecutiveYears() {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < times.length; i++) {
            if (i > 0 && times[i] - times[i - 1] > 1) {
                x.add(times[i]);
                y.add(Double.NaN);
            }
            x.add(times[i]);
            y.add(values[i]);
        }
        chart.line("", x.build().toArray(), y.build().toArray(), Pen.GREY.thin());
    }

    private void drawTrend() {
        Check trend = result.check(CheckKind.MANN_KENDALL);
        if (!trend.made()) {
            return;
        }
        double slope = trend.detail("slope");
        double intercept = trend.detail("intercept");
        double first = times[0];
        double last = times[times.length - 1];
        String label = "Sen's slope, " + Numbers.significant(slope, 3) + " a year"
                + (trend.failed() ? "" : " (within chance)");
        Pen pen = trend.failed() ? Pen.BLUE : Pen.BLUE.thin().with(Pen.Dash.LONG);
        chart.segment(label, first, intercept + slope * first, last, intercept + slope * last, pen);
    }

    private void drawShift() {
        Check shift = result.check(CheckKind.PETTITT);
        if (!shift.failed()) {
            return;
        }
        int position = (int) shift.detail("position");
        double between = (times[position - 1] + times[position]) / 2;
        double before = shift.detail("mean_before");
        double after = shift.detail("mean_after");
        chart.line(
                "Means either side of the shift after " + result.chronology().when(position - 1),
                new double[] {times[0], between, between, times[times.length - 1]},
                new double[] {before, before, after, after},
                Pen.GREEN.with(Pen.Dash.DASH_DOT));
    }

    private void drawLimit(CheckKind kind, String end) {
        double limit = result.check(kind).detail("limit");
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        double margin = NEAR * (range.getMax() - range.getMin());
        if (limit > range.getMin() - margin && limit < range.getMax() + margin) {
            chart.level(
                    end + "-outlier limit " + Numbers.flow(limit),
                    limit,
                    Pen.RED.thin().dashed());
        }
    }
}
