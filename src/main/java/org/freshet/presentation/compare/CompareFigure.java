package org.freshet.presentation.compare;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.estimate.Family;
import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.paper.Captions;
import org.freshet.paper.PaperChart;
import org.freshet.presentation.Rival;
import org.freshet.series.Extreme;

/** The two plots of a comparison: several fits on one paper, and the L-moment ratio diagram. */
public final class CompareFigure {
    private static final int MOST_WARNINGS = 3;
    private static final int STEPS = 80;

    private CompareFigure() {}

    /** The fits chosen, over the range of all those that the record does not reject. */
    public static Figure curves(CompareResult result, List<Rival> others) {
        double design = 1 / result.choices().designPeriod();
        PaperChart chart = PaperChart.on(result.ruling(), result.series().axisLabel())
                .observed("Observed (" + result.settings().positions().title() + " positions)", result.points())
                .reaching(design);
        List<ComparedFit> drawn = result.drawn();
        for (int i = 0; i < drawn.size(); i++) {
            chart.curve(label(drawn.get(i), result.simulated()), drawn.get(i).fit()::flow, Pen.series(i));
        }
        for (int i = 0; i < others.size(); i++) {
            chart.curve(others.get(i).title(), others.get(i).flow(), Pen.series(drawn.size() + i));
        }
        Digits digits = Digits.of(result.series().values()).briefly();
        List<ComparedFit> standing = result.notRejected();
        if (standing.size() > 1) {
            chart.band("Range of the " + standing.size() + " fits not rejected", new Range(standing), Pen.GREY);
            double low = result.designFlow(standing.get(0));
            double high = result.designFlow(standing.get(standing.size() - 1));
            String label = "T = " + Numbers.flow(result.choices().designPeriod()) + ": " + digits.text(low) + " to "
                    + digits.text(high);
            chart.segment(label, design, low, design, high, new Pen(Pen.GREY.rgb(), Pen.Dash.SOLID, 2.5));
        }
        return figure(result, chart.build(), Captions.describe(result.ruling())).withWarnings(warnings(drawn));
    }

    /** The record's L-skewness and L-kurtosis among those of each family. */
    public static Figure ratios(CompareResult result) {
        RatioDiagram diagram = result.ratios();
        DoubleSummaryStatistics reach = Stream.of(
                        diagram.resamples().stream(), diagram.points().values().stream(), Stream.of(diagram.record()))
                .flatMap(points -> points)
                .mapToDouble(RatioDiagram.Point::skew)
                .summaryStatistics();
        double left = Math.floor(10 * reach.getMin() - 0.5) / 10;
        double right = Math.ceil(10 * reach.getMax() + 0.5) / 10;
        XyChart chart = XyChart.of(ChartAxis.linear("L-skewness").between(left, right), ChartAxis.linear("L-kurtosis"));
        chart.points(
                diagram.resamples().size() + " resamples of the record",
                diagram.resamples().stream().map(CompareFigure::dot).toList(),
                new Mark(Mark.Symbol.CIRCLE, 0x9aa6b1, true, 1.6));
        double from = Math.max(left, -RatioDiagram.REACH);
        double to = Math.min(right, RatioDiagram.REACH);
        double[] skews = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> from + (to - from) * step / STEPS)
                .toArray();
        int number = 0;
        for (Map.Entry<Family, DoubleUnaryOperator> curve : diagram.curves().entrySet()) {
            Family family = curve.getKey();
            boolean shared = family == Family.WEIBULL && diagram.extreme() == Extreme.LOW_FLOW;
            double[] kurtoses = Arrays.stream(skews).map(curve.getValue()).toArray();
            chart.line(family.title() + (shared ? " and GEV" : ""), skews, kurtoses, Pen.series(number++));
        }
        if (diagram.extreme() == Extreme.FLOOD) {
            double[] kurtoses =
                    Arrays.stream(skews).map(RatioDiagram::paretoKurtosis).toArray();
            chart.line("Generalised Pareto", skews, kurtoses, Pen.series(number));
        }
        diagram.points().forEach((family, point) -> {
            Mark.Symbol symbol = family == Family.NORMAL ? Mark.Symbol.SQUARE : Mark.Symbol.TRIANGLE;
            chart.points(
                    family.title(),
                    List.of(dot(point)),
                    Mark.of(symbol, Pen.BLACK).hollow().scaled(1.2));
        });
        boolean dry = diagram.extreme() == Extreme.LOW_FLOW
                && Arrays.stream(result.series().values()).anyMatch(flow -> flow == 0);
        chart.points(
                dry ? "The record's flows above zero" : "The record",
                List.of(dot(diagram.record())),
                Mark.USUAL.scaled(1.8));
        return figure(result, chart.build(), "L-moment ratio diagram");
    }

    private static Figure figure(CompareResult result, Chart chart, String subject) {
        return Figure.of(Captions.title(result.series(), result.settings().title()), chart)
                .withSubtitle(Captions.describe(result.series()) + " · " + subject)
                .withWarnings(result.warnings());
    }

    private static Dot dot(RatioDiagram.Point point) {
        return Dot.at(point.skew(), point.kurtosis());
    }

    private static String label(ComparedFit fit, boolean simulated) {
        boolean plain = !simulated || fit.standing() == ComparedFit.Standing.NOT_REJECTED;
        return fit.title() + (plain ? "" : " (" + fit.standing().title().toLowerCase(Locale.ROOT) + ")");
    }

    /** The prominent warnings of the curves drawn: in full while they leave room for the plot. */
    private static List<Warning> warnings(List<ComparedFit> drawn) {
        List<Warning> all = drawn.stream()
                .flatMap(fit -> fit.namedWarnings().stream())
                .filter(Warning::prominent)
                .toList();
        if (all.size() <= MOST_WARNINGS) {
            return all;
        }
        String names = drawn.stream()
                .filter(ComparedFit::doubted)
                .map(ComparedFit::title)
                .collect(Collectors.joining("; "));
        return List.of(
                new Warning("fits-doubted", "Read the warnings of these fits before using them: " + names + ".", true));
    }

    /** Shaded like a confidence band, but it is only the spread of the curves and has no level. */
    private record Range(List<ComparedFit> fits) implements Band {
        @Override
        public String method() {
            return "range";
        }

        @Override
        public double confidence() {
            return Double.NaN;
        }

        @Override
        public Limits limits(double probability) {
            DoubleSummaryStatistics flows = fits.stream()
                    .mapToDouble(each -> each.fit().flow(probability))
                    .summaryStatistics();
            return new Limits(flows.getMin(), flows.getMax());
        }
    }
}
