package org.freshet.importer;

import org.freshet.message.Named;

/** What separates a number's whole part from its fraction. The other mark may then group thousands. */
public enum DecimalMark implements Named {
    POINT("point", "Decimal point"),
    COMMA("comma", "Decimal comma");

    private final String id;
    private final String title;

    DecimalMark(String id, String title) {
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
