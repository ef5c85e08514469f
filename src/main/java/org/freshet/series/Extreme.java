package org.freshet.series;

import org.freshet.message.Named;

/** Which end of the flows is the hazard. It decides what "at least as severe" means. */
public enum Extreme implements Named {
    FLOOD("floods", "Floods"),
    LOW_FLOW("low-flows", "Low flows");

    private final String id;
    private final String title;

    Extreme(String id, String title) {
        this.id = id;
        this.title = title;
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
