package org.freshet.importer;

import org.freshet.message.Named;

/** How to read a date such as 03/04/1990. */
public enum DateOrder implements Named {
    DAY_FIRST("dmy", "Day first"),
    MONTH_FIRST("mdy", "Month first");

    private final String id;
    private final String title;

    DateOrder(String id, String title) {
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
