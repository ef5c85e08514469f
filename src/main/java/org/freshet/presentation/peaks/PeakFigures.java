package org.freshet.presentation.peaks;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.FitResult;
import org.freshet.chart.Box;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.paper.PaperChart;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.threshold.DatedFlow;
import org.freshet.threshold.FloodPeak;
import org.freshet.threshold.GaugedFlows;
import org.freshet.threshold.Recurrence;
import org.freshet.threshold.ThresholdBand;
import org.freshet.threshold.ThresholdResult;

/** The peaks in time, and on probability paper. */
public final class PeakFigures {
    private static final Mark PEAK = Mark.of(Mark.Symbol.CIRCLE, Pen.RED).scaled(0.9);

    /** Peaks that nearly every year brings would stretch the paper to no purpose. */
    private static final double COMMONEST = 0.999;

    private PeakFigures() {}

    /** The record with its threshold alone, which can be dragged back from where nothing can be fitted. */
    public static Figure hydrograph(PeakBasis basis, double threshold) {
        return hydrograph(basis, threshold, List.of());
    }

    static Figure hydrograph(PeakBasis basis, double threshold, List<FloodPeak> peaks) {
        GaugedFlows flows = basis.record().flows();
        ChartAxis up = ChartAxis.linear(basis.axisLabel(basis.record().quantity()));
        XyChart chart = XyChart.of(
                ChartAxis.dates("Date")
                        .covering(day(flows.period().start()))
                        .covering(day(flows.period().end())),
                basis.series().kind().mayBeNegative() ? up : up.covering(0));
        if (!flows.gaps().isEmpty()) {
            chart.shade(
                    "Gap, not counted as time",
                    flows.gaps().stream()
                            .map(gap -> Box.span(day(gap.start()), day(gap.end())))
                            .toList(),
                    Pen.AMBER);
        }
        trace(chart, basis);
        if (!peaks.isEmpty()) {
            chart.points(
                    "Independent peak",
                    peaks.stream().map(peak -> dot(peak, basis)).toList(),
                    PEAK);
        }
        // Words along the line would be lost among the floods, so it is named in the legend.
        chart.draggableLevel("threshold", "", threshold, Pen.BLACK.dashed())
                .line("Threshold, " + basis.amount(threshold), new double[0], new double[0], Pen.BLACK.dashed());
        return Figure.of(basis.title(), chart.build());
    }

    static Figure paper(PeaksPresentation shown) {
        PeakBasis basis = shown.basis();
        ThresholdResult result = shown.result();
        FitResult annual = basis.annual();
        Paper paper =
                annual != null && CompareResult.PAPERS.contains(annual.ruling().paper())
                        ? annual.ruling().paper()
                        : Paper.EXTREMAL;
        List<PlottedPoint> points = result.peaks().stream()
                .filter(peak -> peak.recurrence().probability() < COMMONEST)
                .map(peak -> new PlottedPoint(
                        -1,
                        Observation.of(basis.record().years().yearOf(peak.date()), peak.flow()),
                        peak.rank(),
                        peak.recurrence().probability(),
                        PlottedPoint.Role.GAUGED))
                .toList();
        PaperChart chart = PaperChart.on(new Ruling(paper, Extreme.FLOOD, 0), basis.axisLabel(""));
        if (annual != null) {
            chart.points(
                    "Annual maxima",
                    maxima(annual, basis),
                    Mark.of(Mark.Symbol.SQUARE, Pen.GREY).hollow());
        }
        chart.observed("Peaks over the threshold", points, PEAK)
                .curve(
                        "Peaks: " + shown.method(),
                        probability -> result.curve().flow(Recurrence.ofProbability(probability)),
                        Pen.BLUE);
        ThresholdBand band = shown.band();
        if (band != null) {
            chart.band(band, Pen.BLUE);
        }
        if (annual != null) {
            chart.sideCurve("Annual maxima: " + annual.title(), annual.fit()::flow, Pen.GREY.with(Pen.Dash.DASH_DOT));
        }
        int undrawn = result.peaks().size() - points.size();
        if (undrawn > 0) {
            chart.remark("Not drawn: the " + Numbers.count(undrawn, "smallest peak"));
        }
        result.settings().returnPeriods().forEach(period -> chart.reaching(1 / period));
        return Figure.of(basis.title(), chart.build());
    }

    private static List<Dot> maxima(FitResult annual, PeakBasis basis) {
        return annual.pointsInFit().stream()
                .map(point -> Dot.of(
                        point.probability(),
                        point.value(),
                        point.index(),
                        "Largest of " + point.observation().year() + ": " + basis.amount(point.value())))
                .toList();
    }

    /** Readings make a line that breaks at each gap; listed peaks are stalks. */
    private static void trace(XyChart chart, PeakBasis basis) {
        GaugedFlows flows = basis.record().flows();
        DoubleStream.Builder days = DoubleStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        double before = Double.NaN;
        for (int i = 0; i < flows.size(); i++) {
            DatedFlow reading = flows.get(i);
            double day = day(reading.time());
            if (flows.listed() || day - before > 1) {
                days.add(day);
                values.add(Double.NaN);
            }
            if (flows.listed()) {
                days.add(day);
                values.add(Math.min(reading.flow(), flows.completeAbove()));
            }
            days.add(day);
            values.add(reading.flow());
            before = day;
        }
        chart.line(
                flows.listed() ? "Listed peak" : basis.record().quantity(),
                days.build().toArray(),
                values.build().toArray(),
                Pen.solid(Pen.BLUE.rgb(), 0.5));
    }

    private static Dot dot(FloodPeak peak, PeakBasis basis) {
        return new Dot(
                day(peak.time()),
                peak.flow(),
                -1,
                () -> peak.date() + ": " + basis.amount(peak.flow()) + ", rank " + peak.rank()
                        + (peak.besideGap() ? "\nBeside a gap" : ""),
                "",
                null);
    }

    /** The record holds whole days, as the axis does. */
    private static double day(LocalDateTime time) {
        return (double) time.toLocalDate().toEpochDay();
    }
}
