package org.freshet.presentation.curve;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.Companion;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.estimate.MethodInput;
import org.freshet.graphical.EyeLine;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.paper.Captions;
import org.freshet.paper.CauseMarks;
import org.freshet.paper.PaperChart;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.PerceptionPeriod;

/** The main plot: a record and its fitted curve on probability paper. */
public final class FrequencyFigure {
    /** The names under which the handles of the line by eye are dragged. */
    public static final String FIRST_HANDLE = "first handle of the line";

    public static final String SECOND_HANDLE = "second handle of the line";

    private static final Set<Double> NAMED_PERIODS = Set.of(2.0, 10.0);

    private FrequencyFigure() {}

    public static Figure of(FitResult result) {
        return Figure.of(
                        Captions.title(result.series(), result.settings().title()),
                        chart(result).build())
                .withSubtitle(Captions.describe(result.series()) + history(result) + " · "
                        + Captions.describe(result.ruling()))
                .withWarnings(result.warnings());
    }

    public static PaperChart chart(FitResult result) {
        FitSettings settings = result.settings();
        BayesFit bayes = result.details().bayes();
        String flows = result.series().axisLabel();
        PaperChart chart = PaperChart.on(
                        result.ruling(),
                        settings.durations().isEmpty() ? flows : flows.replaceFirst(" \\d+-day| daily mean", ""))
                .observed("Observed (" + positions(result) + ")", result.points())
                .curve(
                        duration(result) + result.title() + (bayes == null ? "" : ": median"),
                        bayes == null ? result.fit()::flow : bayes.sketch()::median,
                        Pen.BLUE)
                .classes(result.classes());
        settings.returnPeriods().forEach(period -> chart.reaching(1 / period));
        if (bayes != null) {
            addPosterior(chart, result, bayes);
        } else if (result.band() != null) {
            chart.band(result.band(), Pen.BLUE);
        }
        if (settings.byProbability()) {
            chart.probabilityTitle("Annual " + (result.series().extreme() == Extreme.FLOOD ? "" : "non-")
                    + "exceedance probability (%)");
        }
        CauseMarks marks =
                new CauseMarks(result.points(), point -> point.observation().label());
        for (int i = 0; i < result.companions().size(); i++) {
            Companion companion = result.companions().get(i);
            // A cause's curve takes the colour of its floods.
            Pen pen = marks.names().stream()
                    .filter(name -> companion.title().equals(name + ", fitted"))
                    .map(marks::pen)
                    .findFirst()
                    .orElse(Pen.series(i + 1));
            if (settings.durations().isEmpty()) {
                chart.sideCurve(companion.title(), companion.flow(), new Pen(pen.rgb(), pen.dash(), 1.1));
            } else {
                chart.curve(companion.title(), companion.flow(), pen);
            }
        }
        double rare = result.fit().flow(1 / 500.0);
        if (rare > 0 && Double.isInfinite(result.ruling().ordinate(rare))) {
            chart.remark("The 500-year event, "
                    + Digits.of(result.series().values()).briefly().text(rare) + ", is beyond this paper's bound");
        }
        double threshold = result.details().lowOutlierThreshold();
        if (threshold > 0) {
            chart.level(
                    "Low-outlier threshold " + Numbers.flow(threshold),
                    threshold,
                    Pen.RED.thin().dashed());
        }
        EyeLine line = settings.eyeLine();
        if (line != null) {
            chart.sideCurve("Line drawn by eye", line::flow, Pen.solid(Pen.BLACK.rgb(), 1))
                    .handle(
                            FIRST_HANDLE,
                            line.first().probability(),
                            line.first().flow(),
                            Pen.BLACK)
                    .handle(
                            SECOND_HANDLE,
                            line.second().probability(),
                            line.second().flow(),
                            Pen.BLACK);
        }
        return chart.points(
                "", namedFlows(result), Mark.of(Mark.Symbol.DIAMOND, Pen.RED).scaled(1.2));
    }

    private static void addPosterior(PaperChart chart, FitResult result, BayesFit bayes) {
        Band band = result.band();
        if (band != null) {
            chart.band(
                    Numbers.percent(band.confidence()) + " credible band",
                    bayes.sketch().band(),
                    Pen.BLUE);
        }
        String use = bayes.informed() ? "the one to design for" : "allows for uncertainty";
        chart.sideCurve("Predictive: " + use, bayes.sketch()::predictive, Pen.RED)
                .remark(bayes.prior());
    }

    /** Whether the points are placed among censored years. Without any, that comes to the plain formula. */
    static boolean censored(FitResult result) {
        return result.details().title().isEmpty()
                && result.fit().method().takes(MethodInput.HISTORY)
                && (result.details().bayes() == null || !result.remarks().isEmpty());
    }

    /** Tells the main curve from those of other durations. */
    private static String duration(FitResult result) {
        DailySource daily = result.series().daily();
        return daily == null || result.settings().durations().isEmpty()
                ? ""
                : daily.rule().days() + "-day: ";
    }

    private static String history(FitResult result) {
        List<PerceptionPeriod> periods = result.series().periods();
        if (!censored(result) || periods.isEmpty()) {
            return "";
        }
        IntSummaryStatistics years = periods.stream()
                .flatMapToInt(period -> IntStream.of(period.firstYear(), period.lastYear()))
                .summaryStatistics();
        return ", with history for " + years.getMin() + "–" + years.getMax();
    }

    private static String positions(FitResult result) {
        String formula = result.settings().positions().title();
        return censored(result) ? "Hirsch–Stedinger and " + formula + " positions" : formula + " plotting positions";
    }

    /** The design low flows that go by a name: those of 2 and 10 years, or all if few were asked for. */
    private static List<Dot> namedFlows(FitResult result) {
        boolean few = result.quantiles().size() <= 4;
        return result.quantiles().stream()
                .filter(each -> !each.name().isEmpty() && (few || NAMED_PERIODS.contains(each.returnPeriod())))
                .map(each -> Dot.at(each.probability(), each.value())
                        .tagged(each.name() + " = "
                                + Digits.of(result.series().values()).briefly().text(each.value())))
                .toList();
    }
}
