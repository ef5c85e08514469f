package org.freshet.presentation.runs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freshet.analysis.RunRarity;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.chart.Chart;
import org.freshet.chart.Dot;
import org.freshet.chart.Figure;
import org.freshet.chart.XyChart;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.drought.GrowthPoint;
import org.freshet.drought.JointDistribution;
import org.freshet.drought.JointDistribution.Conditional;
import org.freshet.drought.Measure;
import org.freshet.drought.SizeClasses;
import org.freshet.drought.SizeDistribution;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.paper.PaperChart;
import org.freshet.series.Extreme;

/** The plots of simulated droughts. */
public final class RunFigures {
    private static final Ruling LOGNORMAL = new Ruling(Paper.LOGNORMAL, Extreme.FLOOD, 0);
    private static final Mark OBSERVED = Mark.of(Mark.Symbol.DIAMOND, Pen.RED).scaled(1.6);
    /** The distributions are drawn to this many standard normal deviates each way: 0.1%. */
    private static final double REACH = 3.09;

    private static final int STEPS = 600;

    private final RunResult result;

    private RunFigures(RunResult result) {
        this.result = result;
    }

    /** With no record there are no droughts to draw, and the distributions take their place. */
    public static Figure of(RunResult result, RunPlot plot) {
        RunRecord record = result.record();
        RunFigures figures = new RunFigures(result);
        return switch (plot) {
            case DROUGHTS ->
                record == null
                        ? of(result, RunPlot.DISTRIBUTIONS)
                        : DroughtsFigure.of(record).withWarnings(result.warnings());
            case DISTRIBUTIONS -> figures.pair("worst drought on lognormal paper", figures::distribution);
            case JOINT -> figures.pair("length and deficit together", figures::joint);
            case DEFICIT_GIVEN_LENGTH ->
                figures.pair("deficit given length", rarity -> figures.conditional(rarity, Measure.LENGTH));
            case LENGTH_GIVEN_DEFICIT ->
                figures.pair("length given deficit", rarity -> figures.conditional(rarity, Measure.DEFICIT));
            case RECORD_LENGTH -> figures.pair("worst drought against record length", figures::growth);
        };
    }

    private Figure pair(String what, Function<RunRarity, Chart> chart) {
        RunRecord record = result.record();
        String name = record == null ? "" : record.series().name();
        return Figure.grid(
                        (name.isBlank() ? "Drought runs" : name) + ": " + what,
                        2,
                        List.of(chart.apply(result.length()), chart.apply(result.deficit())))
                .withSubtitle(result.modelInWords())
                .withWarnings(result.warnings());
    }

    private Chart distribution(RunRarity rarity) {
        double[] chances = IntStream.rangeClosed(0, STEPS)
                .mapToDouble(step -> LOGNORMAL.probability(REACH * (2.0 * step / STEPS - 1)))
                .toArray();
        // A record with no drought has size zero, for which the paper has no room.
        double[] sizes = Arrays.stream(chances)
                .map(rarity.distribution()::size)
                .map(size -> size > 0 ? size : Double.NaN)
                .toArray();
        PaperChart chart = PaperChart.on(LOGNORMAL, axis(rarity.measure()))
                .title(rarity.measure().title())
                .probabilityTitle("Chance of one as bad in " + Numbers.count(result.years(), "year") + " (%)")
                .line(
                        result.model().rho() == 0 && rarity.measure() == Measure.LENGTH ? "Exact" : "Simulated",
                        chances,
                        sizes,
                        Pen.BLUE);
        SizeDistribution.Lognormal fit = rarity.lognormal();
        if (fit != null) {
            chart.line(
                    "Lognormal fit",
                    chances,
                    Arrays.stream(chances).map(fit::size).toArray(),
                    Pen.BLACK.dashed().thin());
        }
        double chance = rarity.estimate().exceedance();
        if (rarity.observed() > 0 && chance > 0 && chance < chances[0]) {
            chart.points(observed(), List.of(Dot.at(chance, rarity.observed())), OBSERVED);
        } else if (rarity.observed() > 0) {
            chart.level(observed(), rarity.observed(), Pen.RED);
        }
        if (Arrays.stream(sizes).allMatch(Double::isNaN)) {
            chart.flowsBetween(0.1, 10).remark("Next to no record has a drought");
        }
        return chart.build();
    }

    private Chart joint(RunRarity rarity) {
        JointDistribution joint = rarity.joint();
        double[][] shares = new double[joint.lengths().count()][joint.deficits().count()];
        for (int length = 0; length < shares.length; length++) {
            for (int deficit = 0; deficit < shares[length].length; deficit++) {
                shares[length][deficit] = joint.probability(length, deficit);
            }
        }
        String correlation = ", correlation " + Numbers.significant(joint.correlation(), 3);
        XyChart chart = sizes(Measure.LENGTH)
                .title(rarity.measure().title() + correlation)
                .heatMap("Share of records", edges(joint.lengths()), edges(joint.deficits()), shares);
        return withObserved(chart, rarity, Measure.LENGTH);
    }

    private Chart conditional(RunRarity rarity, Measure given) {
        SizeClasses classes = rarity.joint().classes(given);
        // The last class has no upper limit, and so no middle.
        List<Conditional> closed = rarity.joint().given(given).subList(0, classes.count() - 1);
        double[] across =
                IntStream.range(0, closed.size()).mapToDouble(classes::middle).toArray();
        XyChart chart = sizes(given)
                .title(rarity.measure().title())
                .area(
                        "10% to 90%",
                        across, each(closed, Conditional::lower), each(closed, Conditional::upper), Pen.BLUE)
                .line("Median", across, each(closed, Conditional::median), Pen.BLUE)
                .line(
                        "Mean",
                        across,
                        each(closed, Conditional::mean),
                        Pen.BLACK.dashed().thin());
        return withObserved(chart, rarity, given);
    }

    private Chart growth(RunRarity rarity) {
        List<GrowthPoint> growth = rarity.growth();
        double[] years = growth.stream().mapToDouble(GrowthPoint::years).toArray();
        XyChart chart = XyChart.of(ChartAxis.log("Record length (years)"), linear(rarity.measure()))
                .title(rarity.measure().title())
                .line(
                        "Representative (median)",
                        years,
                        growth.stream().mapToDouble(GrowthPoint::median).toArray(),
                        Pen.BLUE)
                .line(
                        "Mean",
                        years,
                        growth.stream().mapToDouble(GrowthPoint::mean).toArray(),
                        Pen.BLACK.dashed().thin());
        double representative = rarity.estimate().waiting().representativeYears();
        if (rarity.observed() > 0) {
            chart.points(observed(), List.of(Dot.at(result.years(), rarity.observed())), OBSERVED);
        }
        if (Double.isFinite(representative)) {
            chart.points(
                    "Its representative record length",
                    List.of(Dot.at(representative, rarity.observed())),
                    OBSERVED.hollow());
        }
        return chart.build();
    }

    private Chart withObserved(XyChart chart, RunRarity rarity, Measure across) {
        Optional.ofNullable(result.record())
                .flatMap(record -> record.worst(rarity.measure()))
                .map(drought -> Dot.at(drought.size(across), drought.size(across.other())))
                .ifPresent(dot -> chart.points(observed(), List.of(dot), OBSERVED));
        return chart.build();
    }

    private String observed() {
        return result.record() == null ? "Given" : "Observed";
    }

    private static XyChart sizes(Measure across) {
        return XyChart.of(linear(across), linear(across.other()));
    }

    private static ChartAxis linear(Measure measure) {
        return (measure == Measure.LENGTH ? ChartAxis.counts(axis(measure)) : ChartAxis.linear(axis(measure)))
                .covering(0);
    }

    private static String axis(Measure measure) {
        return measure == Measure.LENGTH ? "Length (years)" : "Deficit (standard deviations)";
    }

    private static double[] edges(SizeClasses classes) {
        return IntStream.rangeClosed(0, classes.count())
                .mapToDouble(index -> classes.middle(index) - classes.width() / 2)
                .toArray();
    }

    private static double[] each(List<Conditional> conditionals, ToDoubleFunction<Conditional> figure) {
        return conditionals.stream()
                .mapToDouble(one -> one.wellSampled() ? figure.applyAsDouble(one) : Double.NaN)
                .toArray();
    }
}
