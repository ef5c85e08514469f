package org.freshet.paper;

import java.util.Objects;
import org.freshet.chart.Chart;
import org.freshet.chart.Figure;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/**
 * Probability paper from 99.9% to 0.01% with nothing on it, for plotting by hand.
 *
 * @param lowest null for zero, or on a log scale for three decades below the highest
 * @param bound of the flow scale, for the papers that have one; null for a lower bound of zero
 * @param title empty for the paper's name
 */
public record BlankPaper(
        Paper paper,
        Extreme extreme,
        @Nullable Double lowest,
        double highest,
        @Nullable Double bound,
        String unit,
        String title) {

    public static final double USUAL_HIGHEST = 1000;

    /** Whether the flow scale of a paper is measured from a bound. */
    public static boolean takesBound(Paper paper) {
        return paper.flowScale() == Paper.FlowScale.ABOVE_BOUND || paper.flowScale() == Paper.FlowScale.BELOW_BOUND;
    }

    /** The sheet, or a refusal if the paper cannot hold these flows. */
    public Figure figure() {
        Ruling ruling = ruling();
        boolean below = paper.flowScale() == Paper.FlowScale.BELOW_BOUND;
        boolean logarithmic = !below && paper.flowScale() != Paper.FlowScale.LINEAR;
        double low = Objects.requireNonNullElse(lowest, logarithmic ? ruling.flow(ruling.ordinate(highest) - 3) : 0.0);
        if (Double.isInfinite(ruling.ordinate(low)) || Double.isInfinite(ruling.ordinate(highest))) {
            throw new Refusal(paper.title() + " paper holds only flows " + (below ? "below " : "above ")
                    + Numbers.flow(ruling.bound()) + ". Change the range of flows.");
        }
        if (highest - low <= 1e-6 * Math.abs(highest) || Double.isInfinite(highest - low)) {
            throw new Refusal("The highest flow must be above the lowest, as in 10 to 10,000.");
        }
        Chart chart = PaperChart.on(ruling, unit.isBlank() ? "Flow" : "Flow (" + Unit.display(unit) + ")")
                .flowsBetween(low, highest)
                .reaching(0.0002)
                .reaching(0.998)
                .forPencil()
                .build();
        String name = Captions.describe(ruling);
        return title.isBlank()
                ? Figure.of(name, chart)
                : Figure.of(title, chart).withSubtitle(name);
    }

    private Ruling ruling() {
        if (bound == null && paper.flowScale() == Paper.FlowScale.BELOW_BOUND) {
            throw new Refusal(paper.title() + " paper needs an upper bound. Give one above the highest flow.");
        }
        if (bound != null && !takesBound(paper)) {
            throw new Refusal(paper.title() + " paper has no bound. Leave the bound out.");
        }
        return new Ruling(paper, extreme, bound == null ? 0 : bound);
    }
}
