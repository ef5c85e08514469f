package org.freshet.analysis;

/**
 * One row of the quantile table. A figure that was not asked for, or does not exist, is NaN.
 *
 * @param name such as 7Q10 for a low flow of known duration; otherwise empty
 * @param expectedProbability the average true probability of a flow estimated in this way
 * @param risk the chance of at least one such event in the design life
 * @param byEye the flow read from the line drawn by eye
 */
public record Quantile(
        String name,
        double returnPeriod,
        double value,
        double lower,
        double upper,
        double expectedProbability,
        double risk,
        double byEye) {

    /** The chance of an event at least as severe in any one year. */
    public double probability() {
        return 1 / returnPeriod;
    }
}
