package org.freshet.ui.view;

/** The tabs of the window, in order. */
public enum Page {
    CURVE("Curve"),
    MIXED("Mixed populations"),
    COMPARE("Compare"),
    CHECKS("Checks"),
    RUNS("Drought runs"),
    DAILY("Daily flows"),
    HISTORY("Historical floods");

    private final String title;

    Page(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
