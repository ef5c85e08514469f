package org.freshet.presentation.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.freshet.analysis.Companion;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedDesign;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.mixed.Limbs;
import org.freshet.paper.Captions;
import org.freshet.paper.CauseMarks;
import org.freshet.paper.PaperChart;
import org.freshet.series.Extreme;

/** A record's seasons, its limbs and its break on the three extreme-value papers, and the curves of its causes. */
public final class MixedFigure {
    /** The name under which the break is dragged. */
    public static final String BREAK = "break";

    private final MixedResult result;
    private final String title;
    private final boolean handles;

    /** The boundaries of the seasons have {@code handles} only where they can be dragged. */
    public MixedFigure(MixedResult result, String title, boolean handles) {
        this.result = result;
        this.title = Captions.title(result.series(), title);
        this.handles = handles;
    }

    /** The three papers side by side, after the seasons if the record has dates. */
    public Figure papers() {
        return papers(result.sheets(), seasons(result.points(), result.colouring()));
    }

    /** One of the three, enlarged, alone or after the seasons. */
    public Figure paper(int sheet, boolean alone) {
        return papers(
                result.sheets().subList(sheet, sheet + 1),
                alone ? List.of() : seasons(result.points(), result.colouring()));
    }

    /** The record with the curve of each cause, of them all, and of one population; only its points until fitted. */
    public Figure causes() {
        List<PlottedPoint> points = MixedDesign.points(result.series(), result.settings(), result.positions());
        Function<PlottedPoint, String> cause = point -> point.observation().label();
        boolean ownSeries = result.settings().combinesCauses();
        List<Chart> charts = new ArrayList<>(ownSeries ? List.of() : seasons(points, cause));
        PaperChart chart = PaperChart.on(
                        new Ruling(Paper.EXTREMAL, Extreme.FLOOD, 0),
                        result.series().axisLabel())
                .title(charts.isEmpty() ? "" : "How rare they are");
        MixedCauses causes = result.causes();
        if (causes != null) {
            curves(chart, causes, new CauseMarks(points, cause));
        }
        charts.add(chart.observed(observed(result), points).build());
        return Figure.grid(title, charts.size(), charts)
                .withSubtitle(Captions.describe(result.series()) + " · Extremal paper"
                        + (causes == null ? "" : " · Each cause: " + causes.how()))
                .withWarnings(result.warnings());
    }

    private static void curves(PaperChart chart, MixedCauses causes, CauseMarks marks) {
        for (MixedCauses.Fitted cause : causes.causes()) {
            // Not as observations, whose places in their own series would be taken for rows of the record.
            List<Dot> peaks = cause.points().stream()
                    .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                    .map(point -> Dot.at(point.probability(), point.value()))
                    .toList();
            chart.points(
                            cause.name() + ", own series",
                            peaks,
                            marks.mark(cause.name()).hollow().scaled(0.75))
                    .sideCurve(cause.companion().title(), cause.companion().flow(), marks.pen(cause.name()));
        }
        // Black and grey, since the colours belong to the causes.
        chart.curve("All causes combined", causes::flow, Pen.BLACK);
        Band band = causes.band();
        if (band != null) {
            chart.band(Numbers.percent(band.confidence()) + " band of the combined curve", band, Pen.GREY);
        }
        Companion single = causes.single();
        if (single != null) {
            chart.sideCurve(single.title(), single.flow(), Pen.GREY.with(Pen.Dash.DOTTED));
        }
        causes.returnPeriods().forEach(period -> chart.reaching(1 / period));
    }

    private List<Chart> seasons(List<PlottedPoint> points, Function<PlottedPoint, String> cause) {
        return SeasonsChart.of(result).stream()
                .map(seasons -> seasons.chart(points, cause, handles))
                .toList();
    }

    private Figure papers(List<MixedResult.Sheet> sheets, List<Chart> before) {
        List<Chart> charts = new ArrayList<>(before);
        for (MixedResult.Sheet sheet : sheets) {
            PaperChart chart = chart(result, sheet, result.series().axisLabel());
            charts.add((charts.size() == before.size() ? chart : chart.withoutLegend()).build());
        }
        return captioned(Figure.grid(title, charts.size(), charts), result);
    }

    private static Figure captioned(Figure figure, MixedResult result) {
        MixedEvidence evidence = result.evidence();
        return figure.withSubtitle(Captions.describe(result.series()) + " · " + evidence.finding() + " · "
                        + MixedTables.pValues(evidence))
                .withWarnings(result.warnings());
    }

    private static PaperChart chart(MixedResult result, MixedResult.Sheet sheet, String flowTitle) {
        Function<PlottedPoint, String> category = result.colouring();
        PaperChart chart = PaperChart.on(sheet.ruling(), flowTitle)
                .title(heading(sheet.ruling()))
                .observed(observed(result), result.points(), category);
        Limbs limbs = sheet.limbs();
        if (limbs != null) {
            List<PlottedPoint> gauged = result.points().stream()
                    .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                    .toList();
            // A limb in the colour of a cause would seem to belong to it.
            boolean plain = gauged.stream().map(category).allMatch(String::isEmpty);
            Pen lower = plain ? Pen.BLUE : Pen.GREY;
            Pen upper = (plain ? Pen.RED : Pen.GREY).with(Pen.Dash.LONG);
            limb(chart, "Lower limb", limbs::lowerFlow, limbs.lowerStart(), limbs.lowerEnd(), lower);
            limb(
                    chart,
                    "Upper limb",
                    limbs::upperFlow,
                    limbs.upperEnd(),
                    gauged.get(0).probability(),
                    upper);
        }
        // The words go in the legend, because a narrow panel has room only for the figure.
        Pen pen = Pen.BLACK.thin().dashed();
        return chart.draggableLevel(BREAK, Numbers.flow(result.breakFlow()), result.breakFlow(), pen)
                .line(breakLabel(result), new double[0], new double[0], pen);
    }

    private static void limb(
            PaperChart chart, String label, DoubleUnaryOperator flow, double from, double to, Pen pen) {
        chart.segment(label, from, flow.applyAsDouble(from), to, flow.applyAsDouble(to), pen);
    }

    private static String breakLabel(MixedResult result) {

        if (result.settings().breakFlow() != null) {
            return "Chosen break";
        }
        if (result.hasBreak()) {
            return "Suggested break";
        }
        return result.evidence().downwardKink() != null ? "Downward kink" : "Likeliest break (not significant)";
    }

    private static String heading(Ruling ruling) {
        return switch (ruling.paper()) {
            case FRECHET -> "Type II: Fréchet, bound " + Numbers.flow(ruling.bound());
            case BOUNDED -> "Type III: bounded at " + Numbers.flow(ruling.bound());
            default -> "Type I: Gumbel";
        };
    }

    private static String observed(MixedResult result) {
        return "Observed (" + result.positions().title() + " positions)";
    }
}
