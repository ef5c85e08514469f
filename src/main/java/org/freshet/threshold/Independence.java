package org.freshet.threshold;

import org.freshet.message.Named;
import org.freshet.message.Refusal;

/** The rules that say when two peaks belong to different floods. */
public enum Independence implements Named {
    RUNS("runs", "Runs", "A flood ends when the river stays under the threshold."),
    WRC("wrc", "US Water Resources Council", "The river falls below ¾ of the smaller peak."),
    FEH("feh", "UK Flood Estimation Handbook", "The river falls below ⅔ of the earlier peak.");

    private final String id;
    private final String title;
    private final String hint;

    Independence(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
    }

    /** The Water Resources Council's separation, in days. */
    public static double separationForArea(double squareMiles) {
        double days = 5 + Math.log(squareMiles);
        if (!(days > 0 && Double.isFinite(days))) {
            throw new Refusal("The catchment's area must be at least 0.01 square miles.");
        }
        return days;
    }

    /** The Flood Estimation Handbook's separation, in days. */
    public static double separationForTimeToRise(double hours) {
        if (!(hours > 0 && Double.isFinite(hours))) {
            throw new Refusal("The time to rise must be above zero.");
        }
        return 3 * hours / 24;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String hint() {
        return hint;
    }
}
