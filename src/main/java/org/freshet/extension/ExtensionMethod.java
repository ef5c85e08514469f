package org.freshet.extension;

import org.freshet.message.Named;

/** The ways to extend a record. Its kind of flow decides which is used. */
public enum ExtensionMethod implements Named {
    MOVE3("move3", "MOVE.3", "For floods: adds only as many years as the long record is worth."),
    MOVE1("move1", "MOVE.1", "For low flows: adds every year of the long record.");

    private final String id;
    private final String title;
    private final String hint;

    ExtensionMethod(String id, String title, String hint) {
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
