package org.freshet.analysis;

/** How rare a given flow is: the chance of one at least as severe in any year. */
public record FlowRarity(double value, double probability) {
    /** Infinite for a flow beyond the fitted bound. */
    public double returnPeriod() {
        return 1 / probability;
    }
}
