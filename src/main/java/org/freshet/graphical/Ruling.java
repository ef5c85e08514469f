package org.freshet.graphical;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freshet.graphical.Paper.Variate;
import org.freshet.series.Extreme;

/**
 * A paper made ready for one record. Every probability is that of an event at least as severe, and both coordinates
 * rise with flow: rare floods lie to the right and rare low flows to the left.
 *
 * @param bound used only by the flow scales that have one
 */
public record Ruling(Paper paper, Extreme extreme, double bound) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** The place of a probability along the paper. */
    public double variate(double probability) {
        if (paper.variate() == Variate.NORMAL) {
            return direction() * NORMAL.inverseSurvivalProbability(probability);
        }
        return direction()
                * (stretchesSevereTail() ? -Math.log(-Math.log1p(-probability)) : Math.log(-Math.log(probability)));
    }

    /** The inverse of {@link #variate}. */
    public double probability(double variate) {
        double severity = direction() * variate;
        if (paper.variate() == Variate.NORMAL) {
            return NORMAL.survivalProbability(severity);
        }
        return stretchesSevereTail() ? -Math.expm1(-Math.exp(-severity)) : Math.exp(-Math.exp(severity));
    }

    /** The height of a flow on the paper; infinite for a flow at or beyond the bound of the scale. */
    public double ordinate(double flow) {
        return switch (paper.flowScale()) {
            case LINEAR -> flow;
            case LOG -> Math.log10(Math.max(0, flow));
            case ABOVE_BOUND -> Math.log10(Math.max(0, flow - bound));
            case BELOW_BOUND -> -Math.log10(Math.max(0, bound - flow));
        };
    }

    /** The inverse of {@link #ordinate}. */
    public double flow(double ordinate) {
        return switch (paper.flowScale()) {
            case LINEAR -> ordinate;
            case LOG -> Math.pow(10, ordinate);
            case ABOVE_BOUND -> bound + Math.pow(10, ordinate);
            case BELOW_BOUND -> bound - Math.pow(10, -ordinate);
        };
    }

    private double direction() {
        return extreme == Extreme.FLOOD ? 1 : -1;
    }

    private boolean stretchesSevereTail() {
        return paper.variate() != (extreme == Extreme.FLOOD ? Variate.SMALLEST : Variate.LARGEST);
    }
}
