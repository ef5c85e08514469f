package org.freshet.presentation.trend;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.freshet.analysis.CompareResult;
import org.freshet.chart.Box;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.paper.PaperChart;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.Unit;
import org.freshet.trend.AdjustedFlood;
import org.freshet.trend.TrendResult;

/** Floods that change: in time, on the paper of the stated year, and with the change taken out. */
final class TrendCharts {
    private static final List<Integer> PERIODS = List.of(100, 10, 2);
    private static final Pen STATIONARY = new Pen(Pen.GREY.rgb(), Pen.Dash.DOTTED, 1.2);
    private static final int MOST_YEARS_DRAWN = 400;

    private TrendCharts() {}

    static Chart inTime(TrendPresentation shown) {
        TrendResult result = shown.result();
        List<AdjustedFlood> floods = result.floods();
        List<Integer> years = years(result, floods);
        double[] across = years.stream().mapToDouble(year -> year).toArray();
        double first = across[0];
        double last = across[across.length - 1];
        XyChart chart = XyChart.of(
                        ChartAxis.years("Year"),
                        ChartAxis.linear(result.series().axisLabel()))
                .points("Observed", dots(result, floods, AdjustedFlood::year, AdjustedFlood::flow), Mark.USUAL);
        for (int period : PERIODS) {
            double probability = 1.0 / period;
            Pen pen = Pen.series(PERIODS.indexOf(period));
            double steady = result.stationaryCurve().upperQuantile(probability);
            chart.line(
                    period + "-year flood",
                    across,
                    years.stream()
                            .mapToDouble(year -> result.floodIn(year, probability))
                            .toArray(),
                    pen);
            shown.band(false)
                    .map(band -> band.limitsIn(years, probability))
                    .ifPresent(limits -> chart.area(
                            "",
                            across,
                            limits.stream().mapToDouble(Band.Limits::lower).toArray(),
                            limits.stream().mapToDouble(Band.Limits::upper).toArray(),
                            pen));
            chart.segment("", first, steady, last, steady, new Pen(pen.rgb(), STATIONARY.dash(), STATIONARY.width()));
        }
        chart.line("The same, if stationary", new double[0], new double[0], STATIONARY);
        result.designLife()
                .ifPresent(level -> chart.segment(
                        "Level for a " + Numbers.percent(level.risk()) + " risk over "
                                + level.life().inWords(),
                        level.life().firstYear() - 0.5,
                        level.level(),
                        level.life().lastYear() + 0.5,
                        level.level(),
                        Pen.solid(Pen.BLACK.rgb(), 2.2)));
        int end = floods.get(floods.size() - 1).year();
        if (last > end) {
            chart.shade("Beyond the record", List.of(Box.span(end + 0.5, last)), Pen.GREY);
        }
        return chart.remark(
                        "Coloured bands: " + Numbers.percent(result.settings().confidence()) + " confidence")
                .build();
    }

    static Chart paper(TrendPresentation shown) {
        TrendResult result = shown.result();
        Paper chosen = shown.fit().paper();
        Paper paper = chosen != null && CompareResult.PAPERS.contains(chosen)
                ? chosen
                : result.settings().family().paper();
        Map<Integer, Integer> places = places(result.series());
        List<PlottedPoint> points = result.floods().stream()
                .map(flood -> new PlottedPoint(
                        places.getOrDefault(flood.year(), -1),
                        Observation.of(flood.year(), flood.adjusted()),
                        flood.rank(),
                        flood.probability(),
                        PlottedPoint.Role.GAUGED))
                .toList();
        String when = result.stated().inWords();
        PaperChart chart = PaperChart.on(
                        new Ruling(paper, Extreme.FLOOD, 0), result.series().axisLabel())
                .observed("Observed, adjusted to their size " + when, points)
                .curve("Floods " + when, result.curve()::upperQuantile, Pen.BLUE);
        shown.band(false)
                .ifPresent(band -> chart.band(Numbers.percent(band.confidence()) + " confidence band", band, Pen.BLUE));
        result.settings().returnPeriods().forEach(period -> chart.reaching(1 / period));
        return chart.sideCurve("Stationary", result.stationaryCurve()::upperQuantile, STATIONARY)
                .build();
    }

    static Chart residuals(TrendPresentation shown) {
        TrendResult result = shown.result();
        boolean normal =
                List.of(Family.LOGNORMAL, Family.LP3).contains(result.settings().family());
        Distribution standard = normal ? Normal.STANDARD : new Gev(0, 1, 0);
        return XyChart.of(
                        ChartAxis.years("Year"),
                        ChartAxis.linear("Residual, as a standard " + (normal ? "normal" : "Gumbel") + " variate"))
                .points("", dots(result, result.floods(), AdjustedFlood::year, AdjustedFlood::residual), Mark.USUAL)
                .level("1 in 20 above", standard.quantile(0.95), Pen.GREY.thin().dashed())
                .level("Median", standard.quantile(0.5), Pen.BLUE.thin())
                .level("1 in 20 below", standard.quantile(0.05), Pen.GREY.thin().dashed())
                .remark("If the model is right, no drift or step is left")
                .build();
    }

    /** The record's years, and those out to the stated year and the design life. */
    private static List<Integer> years(TrendResult result, List<AdjustedFlood> floods) {
        IntSummaryStatistics span =
                floods.stream().mapToInt(AdjustedFlood::year).summaryStatistics();
        Optional.ofNullable(result.stated().year()).ifPresent(span::accept);
        Optional.ofNullable(result.settings().life())
                .ifPresent(life -> life.years().forEach(span));
        long length = (long) span.getMax() - span.getMin();
        long steps = Math.min(length, MOST_YEARS_DRAWN);
        return LongStream.rangeClosed(0, steps)
                .mapToObj(step -> (int) (span.getMin() + step * length / steps))
                .toList();
    }

    private static List<Dot> dots(
            TrendResult result,
            List<AdjustedFlood> floods,
            ToDoubleFunction<AdjustedFlood> across,
            ToDoubleFunction<AdjustedFlood> up) {
        Map<Integer, Integer> places = places(result.series());
        return floods.stream()
                .map(flood -> Dot.of(
                        across.applyAsDouble(flood),
                        up.applyAsDouble(flood),
                        places.getOrDefault(flood.year(), -1),
                        flood.year() + ": "
                                + Unit.amount(
                                        Numbers.significant(flood.flow(), 7),
                                        result.series().unit())))
                .toList();
    }

    /** Where each year's flood stands in the record, by which it is selected. */
    private static Map<Integer, Integer> places(AnnualSeries series) {
        Map<Integer, Integer> places = new HashMap<>();
        for (int i = 0; i < series.observations().size(); i++) {
            Observation flood = series.observations().get(i);
            if (flood.systematic() && flood.year() != null) {
                places.put(flood.year(), i);
            }
        }
        return places;
    }
}
