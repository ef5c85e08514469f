package org.freshet.mixed;

import org.freshet.message.Named;
/** What a record of floods says about how many populations it holds. */
public enum Verdict implements Named {
    /** One population of type I or III would do. */
    ONE_POPULATION("one-population", "One population"),
    /** Two populations or one heavy tail. */
    BEND("bend", "Bend"),
    /** Too abrupt for any one GEV. */
    BREAK("break", "Break");

    private final String id;
    private final String title;

    Verdict(String id, String title) {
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
