package org.freshet.estimate;

import org.freshet.message.Named;

/** The kinds of confidence band that a user can ask for. */
public enum BandKind implements Named {
    CALIBRATED("calibrated", "Calibrated", "Holds its stated level if the distribution is right."),
    CLASSIC("classic", "Classic", "The published limits."),
    NONE("none", "None", "The curve alone.");

    private final String id;
    private final String title;
    private final String hint;

    BandKind(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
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
