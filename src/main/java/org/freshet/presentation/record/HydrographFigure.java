package org.freshet.presentation.record;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.chart.Box;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.freshet.series.Unit;

/** A daily record in time, with each year's pick marked and the years that are left out shaded. */
public final class HydrographFigure {
    private final AnnualSeries series;
    private final DailyFlows flows;
    private final AnnualRule rule;

    private HydrographFigure(AnnualSeries series, DailySource daily) {
        this.series = series;
        this.flows = daily.flows();
        this.rule = daily.rule();
    }

    /** Low flows are lost at the foot of a linear axis. */
    public static boolean suitsLogAxis(AnnualSeries series) {
        return series.daily() != null && series.daily().rule().statistic() == AnnualRule.Statistic.MINIMUM;
    }

    public static Figure of(AnnualSeries series, boolean logAxis) {
        DailySource daily = series.daily();
        if (daily == null) {
            throw new Refusal("A hydrograph needs daily flows. Open a record with a date and a flow for each day.");
        }
        return new HydrographFigure(series, daily).figure(logAxis);
    }

    private Figure figure(boolean logAxis) {
        String noun = series.kind().noun();
        String title = series.withQuantity((series.kind().isSummed() ? "Daily " : "Daily mean ") + noun)
                .axisLabel();
        boolean log = logAxis && IntStream.range(0, flows.length()).anyMatch(day -> flows.flow(day) > 0);
        XyChart chart = XyChart.of(
                ChartAxis.dates("Date"),
                log ? ChartAxis.log(title) : ChartAxis.linear(title).covering(0));
        shadeGaps(chart);
        trace(chart, log);
        markPicks(chart);
        return Figure.of(
                        series.name().isBlank() ? "Daily " + noun + "s" : series.name() + ": daily " + noun + "s",
                        chart.build())
                .withSubtitle(rule.yearsInWords())
                .withWarnings(SeriesWarnings.of(series));
    }

    private void shadeGaps(XyChart chart) {
        List<Box> years = series.gaps().stream()
                .map(Gap::year)
                .filter(Objects::nonNull)
                .map(year -> Box.span(
                        (double) Math.max(
                                rule.firstDayOf(year).toEpochDay(),
                                flows.firstDay().toEpochDay()),
                        Math.min(
                                        rule.lastDayOf(year).toEpochDay(),
                                        flows.lastDay().toEpochDay())
                                + 1.0))
                .toList();
        if (!years.isEmpty()) {
            chart.shade("Left out for missing days", years, Pen.AMBER);
        }
    }

    private void trace(XyChart chart, boolean log) {
        double[] days = new double[flows.length()];
        double[] values = new double[flows.length()];
        double first = (double) flows.firstDay().toEpochDay();
        int dry = 0;
        for (int day = 0; day < days.length; day++) {
            boolean offAxis = log && flows.flow(day) <= 0;
            days[day] = first + day;
            values[day] = offAxis ? Double.NaN : flows.flow(day);
            dry += offAxis ? 1 : 0;
        }
        chart.line("Daily " + series.kind().noun(), days, values, new Pen(Pen.BLUE.rgb(), Pen.Dash.SOLID, 0.5));
        if (dry > 0) {
            chart.remark("Not drawn: " + Numbers.count(dry, "day") + " without flow");
        }
    }

    /** A pick stands at the middle of the days that it averages, on a bar that spans them. */
    private void markPicks(XyChart chart) {
        List<Dot> used = new ArrayList<>();
        List<Dot> excluded = new ArrayList<>();
        DoubleStream.Builder across = DoubleStream.builder();
        DoubleStream.Builder up = DoubleStream.builder();
        for (int i = 0; i < series.observations().size(); i++) {
            Observation pick = series.observations().get(i);
            if (pick.year() == null) {
                continue;
            }
            LocalDate first = pick.date() == null ? rule.firstDayOf(pick.year()) : pick.date();
            LocalDate last = pick.date() == null ? rule.lastDayOf(pick.year()) : first.plusDays(rule.days() - 1L);
            String readout = pick.year() + ": " + Unit.amount(Numbers.flow(pick.value()), series.unit()) + ", " + first
                    + (last.equals(first) ? "" : " to " + last);
            (pick.systematic() ? used : excluded)
                    .add(Dot.of((first.toEpochDay() + last.toEpochDay()) / 2.0, pick.value(), i, readout));
            if (!last.equals(first) && pick.value() > 0) {
                across.add((double) first.toEpochDay())
                        .add((double) last.toEpochDay())
                        .add((double) last.toEpochDay());
                up.add(pick.value()).add(pick.value()).add(Double.NaN);
            }
        }
        Mark mark = Mark.of(Mark.Symbol.CIRCLE, Pen.RED);
        chart.line("", across.build().toArray(), up.build().toArray(), Pen.RED).points(rule.quantity(), used, mark);
        if (!excluded.isEmpty()) {
            chart.points("Excluded", excluded, mark.hollow());
        }
    }
}
