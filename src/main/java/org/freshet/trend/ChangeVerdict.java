package org.freshet.trend;

import org.freshet.message.Numbers;

/**
 * The outcome of the shuffle test.
 *
 * @param pValue the share of the orders of the floods, their real one included, that show at least as much change
 * @param blockYears how many successive floods stayed together in each shuffle
 */
public record ChangeVerdict(double pValue, int shuffles, int blockYears) {
    public static final double LEVEL = 0.05;

    public boolean significant() {
        return pValue <= LEVEL;
    }

    public String sentence() {
        long asLarge = Math.round(pValue * (shuffles + 1)) - 1;
        String evidence = (asLarge == 0 ? "none" : String.valueOf(asLarge)) + " of " + shuffles
                + " shuffles of the record showed as much (p = " + Numbers.significant(pValue, 3) + ").";
        return significant()
                ? "The change is more than chance would give: " + evidence
                : "The change could be chance: " + evidence + " That does not show that the river is steady.";
    }
}
