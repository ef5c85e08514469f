package org.freshet.paper;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.freshet.chart.Chart;
import org.freshet.chart.ChartBuilder;
import org.freshet.chart.Dot;
import org.freshet.chart.Dots;
import org.freshet.chart.Layer;
import org.freshet.chart.SideHistogram;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.axis.LogScale;
import org.freshet.chart.axis.RoundNumbers;
import org.freshet.chart.axis.Scale;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.graphical.FlowClass;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** Builds a chart on probability paper. It shows every point, and at least the 500-year event of each curve. */
public final class PaperChart extends ChartBuilder<PaperChart> {
    private final Ruling ruling;
    private final List<Pending> curves = new ArrayList<>();
    private ChartAxis flows;
    private @Nullable String probabilityTitle;
    private double rarest = 1 / 500.0;
    private double commonest = 0.98;
    private boolean forPencil;
    private Span record = Span.EMPTY;
    private List<FlowClass> classes = List.of();

    /** A curve, whose style is settled once the record and the other curves are known. */
    private record Pending(String label, DoubleUnaryOperator flow, Pen pen) {}

    private PaperChart(Ruling ruling, String flowTitle) {
        super(LogScale.of(ruling));
        this.ruling = ruling;
        this.flows = new ChartAxis(LogScale.of(ruling), flowTitle);
    }

    public static PaperChart on(Ruling ruling, String flowTitle) {
        return new PaperChart(ruling, flowTitle);
    }

    /** The record, each point with the mark of its role, in the colour of its label. */
    public PaperChart observed(String label, List<PlottedPoint> points) {
        return observed(label, points, point -> point.observation().label());
    }

    /** The record, coloured by a category of each point, which may be empty. */
    public PaperChart observed(String label, List<PlottedPoint> points, Function<PlottedPoint, String> category) {
        return observed(new ObservedPoints(label, points, category, Mark.USUAL));
    }

    /** The record in a mark of its own, for a paper that several records share. */
    public PaperChart observed(String label, List<PlottedPoint> points, Mark mark) {
        return observed(new ObservedPoints(label, points, point -> "", mark));
    }

    /** A curve from probability to flow, NaN where it has none. It changes style beyond the observed points. */
    public PaperChart curve(String label, DoubleUnaryOperator flow, Pen pen) {
        curves.add(new Pending(label, flow, pen));
        return this;
    }

    /** A lesser curve, such as a component. It keeps one style, and the axes hardly grow to hold it. */
    public PaperChart sideCurve(String label, DoubleUnaryOperator flow, Pen pen) {
        var style = new FrequencyCurve.Style(pen, pen, Span.ALL, Double.NaN);
        return add(new FrequencyCurve(label, ruling, flow, style, List.of()));
    }

    /** A translucent band, named in the legend by its level and method. */
    public PaperChart band(Band band, Pen colour) {
        return band(Numbers.percent(band.confidence()) + " confidence band (" + band.method() + ")", band, colour);
    }

    public PaperChart band(String label, Band band, Pen colour) {
        return add(new ConfidenceBand(label, ruling, band, colour));
    }

    /** The points of the class method, with their histogram beside the paper. */
    public PaperChart classes(List<FlowClass> classes) {
        this.classes = List.copyOf(classes);
        List<Dot> limits = classes.stream()
                .filter(each -> each.probability() > 0 && each.probability() < 1)
                .map(each -> Dot.at(each.probability(), each.flow()))
                .toList();
        String label = "Class limits, by the share of years at or " + (floods() ? "above" : "below");
        return points(label, limits, Mark.of(Mark.Symbol.SQUARE, Pen.AMBER).scaled(1.15));
    }

    /** Extends the paper and its curves to this probability. */
    public PaperChart reaching(double probability) {
        rarest = Math.min(rarest, probability);
        commonest = Math.max(commonest, probability);
        return this;
    }

    /** Fixes the flow axis, whatever the data. */
    public PaperChart flowsBetween(double low, double high) {
        flows = flows.between(low, high);
        return this;
    }

    /** For chances that are not annual: gives the probability axis this title and leaves out the return periods. */
    public PaperChart probabilityTitle(String title) {
        probabilityTitle = title;
        return this;
    }

    PaperChart forPencil() {
        forPencil = true;
        return this;
    }

    @Override
    public Chart build() {
        Scale scale = new ProbabilityScale(ruling);
        String annual = floods() ? "Annual exceedance probability (%)" : "Annual non-exceedance probability (%)";
        ChartAxis across = new ChartAxis(scale, probabilityTitle == null ? annual : probabilityTitle);
        ChartAxis top = new ChartAxis(new ReturnPeriodScale(ruling), "Return period (years)");
        Chart.Axes axes = new Chart.Axes(covering(across), flows, probabilityTitle == null ? top : null, forPencil);

        List<Layer> all = new ArrayList<>();
        for (int i = 0; i < curves.size(); i++) {
            Pending curve = curves.get(i);
            // Dashes tell several curves apart, so they cannot also mark where the record ends.
            Pen beyond =
                    curves.size() == 1 && curve.pen.dash() == Pen.Dash.SOLID ? curve.pen.dashed() : curve.pen.thin();
            var style = new FrequencyCurve.Style(curve.pen, beyond, record.isEmpty() ? Span.ALL : record, rarest);
            all.add(new FrequencyCurve(
                    curve.label,
                    ruling,
                    curve.flow,
                    style,
                    i == curves.size() - 1 ? extrapolation(beyond) : List.of()));
        }
        all.addAll(layers);
        return build(axes, all, new SideHistogram(classes));
    }

    @Override
    protected PaperChart self() {
        return this;
    }

    private PaperChart observed(ObservedPoints observed) {
        List<Dots> groups = observed.groups();
        if (groups.stream().noneMatch(group -> group.label().equals(observed.label()))
                && !observed.label().isEmpty()) {
            pointKeys.add(LegendKey.remark(observed.label() + ":"));
        }
        groups.forEach(this::add);
        pointKeys.addAll(observed.intervalKey());
        observed.usedProbabilities().forEach(p -> record = record.including(ruling.variate(p)));
        return this;
    }

    private List<LegendKey> extrapolation(Pen beyond) {
        if (record.isEmpty()) {
            return List.of();
        }
        return List.of(
                curves.size() == 1
                        ? LegendKey.line("Extrapolated beyond the record", beyond)
                        : LegendKey.line("Thin where extrapolated beyond the record", Pen.GREY.thin()));
    }

    /** The axis from a little beyond the commonest point to a little beyond the rarest. */
    private ChartAxis covering(ChartAxis across) {
        DoubleSummaryStatistics plotted = dots.stream()
                .flatMap(group -> group.dots().stream())
                .mapToDouble(Dot::x)
                .filter(p -> p > 0 && p < 1)
                .summaryStatistics();
        double rare = Math.min(rarest, plotted.getMin());
        double common = 1 - Math.max(commonest, plotted.getMax());
        return across.covering(roundBelow(rare / 1.2)).covering(1 - roundBelow(common / 1.2));
    }

    private static double roundBelow(double probability) {
        return RoundNumbers.step(RoundNumbers.stepAtLeast(probability) - 1);
    }

    private boolean floods() {
        return ruling.extreme() == Extreme.FLOOD;
    }
}
