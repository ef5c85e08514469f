package org.freshet.drought;

import org.freshet.message.Named;

/** The two ways in which a drought can be the worst of its record. */
public enum Measure implements Named {
    LENGTH("length", "Longest drought"),
    DEFICIT("deficit", "Largest deficit");

    private final String id;
    private final String title;

    Measure(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The measure that this one is not. */
    public Measure other() {
        return this == LENGTH ? DEFICIT : LENGTH;
    }

    /** The unit of a size, for headings and axes. */
    public String unit() {
        return this == LENGTH ? "years" : "standard deviations";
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
