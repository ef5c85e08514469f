package org.freshet.presentation.mixed;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.Ruling;
import org.freshet.message.Figures;
import org.freshet.mixed.Limbs;
import org.freshet.paper.Captions;
import org.freshet.paper.PaperChart;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** A record on the three extreme-value papers with its limbs and its break, and the curves of separate causes. */
public final class MixedFigure {
    /** The name under which the break is dragged. */
    public static final String BREAK = "break";

    /** By month, since summer in one hemisphere is winter in the other. */
    private static final List<String> SEASONS =
            List.of("December–February", "March–May", "June–August", "September–November");

    private MixedFigure() {}

    /** The three papers side by side. */
    public static Figure of(MixedResult result, String title) {
        List<Chart> charts = new ArrayList<>();
        for (MixedResult.Sheet sheet : result.sheets()) {
            PaperChart chart = charts.isEmpty()
                    ? chart(result, sheet, result.series().axisLabel())
                    : chart(result, sheet, "").withoutLegend();
            charts.add(chart.build());
        }
        return captioned(Figure.grid(Captions.title(result.series(), title), charts.size(), charts), result);
    }

    /** One of the three, enlarged. */
    public static Figure of(MixedResult result, MixedResult.Sheet sheet, String title) {
        Chart chart = chart(result, sheet, result.series().axisLabel()).build();
        return captioned(Figure.of(Captions.title(result.series(), title), chart), result);
    }

    /** Each cause with its own curve, and the record with the curve of them all. */
    public static Figure of(MixedResult result, MixedCauses causes, String title) {
        PaperChart chart = PaperChart.on(
                new Ruling(Paper.EXTREMAL, Extreme.FLOOD, 0), result.series().axisLabel());
        for (int i = 0; i < causes.causes().size(); i++) {
            MixedCauses.Fitted cause = causes.causes().get(i);
            // Not as observations, whose places in their own series would be taken for rows of the record.
            List<Dot> peaks = cause.points().stream()
                    .filter(point -> point.role() == PlottedPoint.Role.GAUGED)
                    .map(point -> Dot.at(point.probability(), point.value()))
                    .toList();
            Pen pen = Pen.series(i + 1);
            chart.points(cause.name(), peaks, Mark.series(i + 1).hollow())
                    .sideCurve(cause.name() + ", fitted", cause.curve()::flow, new Pen(pen.rgb(), pen.dash(), 1.1));
        }
        chart.observed(observed(result), result.points(), Mark.USUAL)
                .curve("All causes combined", causes::flow, Pen.BLUE);
        causes.returnPeriods().forEach(period -> chart.reaching(1 / period));
        return Figure.of(Captions.title(result.series(), title), chart.build())
                .withSubtitle("Each cause: " + causes.method().title() + " · Extremal paper")
                .withWarnings(result.warnings());
    }

    private static Figure captioned(Figure figure, MixedResult result) {
        MixedEvidence evidence = result.evidence();
        return figure.withSubtitle(Captions.describe(result.series()) + " · Verdict: "
                        + evidence.verdict().title().toLowerCase(Locale.ROOT) + " · " + evidence.pValues())
                .withWarnings(result.warnings());
    }

    private static PaperChart chart(MixedResult result, MixedResult.Sheet sheet, String flowTitle) {
        Function<PlottedPoint, String> category = category(result.series());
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
            limb(chart, "Lower limb", limbs, gauged.get(gauged.size() - 1).probability(), lower);
            limb(chart, "Upper limb", limbs, gauged.get(0).probability(), upper);
        }
        // The words go in the legend, because a narrow panel has room only for the figure.
        Pen pen = Pen.BLACK.thin().dashed();
        return chart.draggableLevel(BREAK, Figures.flow(result.breakFlow()), result.breakFlow(), pen)
                .line(breakLabel(result), new double[0], new double[0], pen);
    }

    private static void limb(PaperChart chart, String label, Limbs limbs, double end, Pen pen) {
        chart.segment(label, limbs.breakProbability(), limbs.breakFlow(), end, limbs.flow(end), pen);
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
            case FRECHET -> "Type II: Fréchet, bound " + Figures.flow(ruling.bound());
            case BOUNDED -> "Type III: bounded at " + Figures.flow(ruling.bound());
            default -> "Type I: Gumbel";
        };
    }

    private static String observed(MixedResult result) {
        return "Observed (" + result.positions().title() + " positions)";
    }

    private static Function<PlottedPoint, String> category(AnnualSeries series) {
        if (series.systematic().stream().anyMatch(flood -> !flood.label().isEmpty())) {
            return point -> point.observation().label();
        }
        return point -> {
            LocalDate date = point.observation().date();
            return date == null ? "" : SEASONS.get(date.getMonthValue() % 12 / 3);
        };
    }
}
