package org.freshet.screening;

import org.freshet.message.Named;

/** The catalogue of checks. */
public enum CheckKind implements Named {
    MANN_KENDALL("mann_kendall", "Trend (Mann-Kendall)", 0.05),
    PETTITT("pettitt", "Shift (Pettitt)", 0.05),
    WALD_WOLFOWITZ("wald_wolfowitz", "Independence (Wald-Wolfowitz)", 0.05),
    MANN_WHITNEY("mann_whitney", "Two halves (Mann-Whitney)", 0.05),
    HIGH_OUTLIERS("high_outliers", "High outliers (Grubbs-Beck)", 0.10),
    LOW_OUTLIERS("low_outliers", "Low outliers (Grubbs-Beck)", 0.10);

    private final String id;
    private final String title;
    private final double level;

    CheckKind(String id, String title, double level) {
        this.id = id;
        this.title = title;
        this.level = level;
    }

    /** The p-value below which the check fails: the customary 5%, or the 10% of Bulletin 17B for outliers. */
    public double level() {
        return level;
    }

    boolean failsAt(double pValue) {
        return pValue < level;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }
}
