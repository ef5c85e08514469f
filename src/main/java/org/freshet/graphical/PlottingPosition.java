package org.freshet.graphical;

import org.freshet.message.Named;

/** The probability at which an observation is drawn: (rank − a) / (n + 1 − 2a). */
public enum PlottingPosition implements Named {
    WEIBULL("weibull", "Weibull", 0, "The usual; unbiased in probability."),
    HAZEN("hazen", "Hazen", 0.5, "Plots the extremes as rarest."),
    CHEGODAYEV("chegodayev", "Chegodayev", 0.3, "Near the median for any distribution."),
    GRINGORTEN("gringorten", "Gringorten", 0.44, "Unbiased in flow for Gumbel."),
    CUNNANE("cunnane", "Cunnane", 0.4, "Nearly unbiased in flow for most fits."),
    BLOM("blom", "Blom", 0.375, "Unbiased in flow for the normal.");

    private final String id;
    private final String title;
    private final double offset;
    private final String hint;

    PlottingPosition(String id, String title, double offset, String hint) {
        this.id = id;
        this.title = title;
        this.offset = offset;
        this.hint = hint;
    }

    /** The chance of an event at least as severe as that of this rank, 1 being the most severe. */
    public double probability(int rank, int n) {
        return (rank - offset) / (n + 1 - 2 * offset);
    }

    /** The a of the formula. */
    public double offset() {
        return offset;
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
