package org.freshet.bulletin17c;

import org.freshet.message.Named;

/** How strongly a regional skew pulls on a record with censored years. */
public enum SkewWeighting implements Named {
    BULLETIN("17c", "Bulletin 17C", "By inverse mean square error, as in PeakFQ 7.4."),
    HWN("hwn", "HWN", "Weaker under censoring; the default of PeakFQ 7.5."),
    ERL("erl", "Effective record length", "By the length of a complete record as informative.");

    private final String id;
    private final String title;
    private final String hint;

    SkewWeighting(String id, String title, String hint) {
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
