package org.freshet.ui.view;

import java.util.Arrays;
import java.util.List;

/** The five choices above the views, in order. One with several pages is a menu. */
public enum PageGroup {
    CURVE("Curve"),
    MIXED("Mixed populations"),
    RECORD("Record"),
    OTHER_ESTIMATES("Other estimates"),
    DROUGHTS("Droughts");

    private final String title;

    PageGroup(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public List<Page> pages() {
        return Arrays.stream(Page.values()).filter(page -> page.group() == this).toList();
    }

    /** Where its shortcut leads: to its first page, and from any of its pages to the next. */
    public Page after(Page current) {
        List<Page> pages = pages();
        return pages.get((pages.indexOf(current) + 1) % pages.size());
    }
}
