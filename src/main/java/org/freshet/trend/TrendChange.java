package org.freshet.trend;

import org.freshet.message.Named;

/** What is allowed to move with the covariate. The shape never does. */
public enum TrendChange implements Named {
    LOCATION("location", "Location", "All floods rise or fall together."),
    LOCATION_AND_SCALE("location+scale", "Location and scale", "Their spread changes too; needs a long record.");

    private final String id;
    private final String title;
    private final String hint;

    TrendChange(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
    }

    int slopes() {
        return this == LOCATION ? 1 : 2;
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
