package org.freshet.presentation.region;

import org.freshet.message.Named;

/** What each station's values are divided by when several share a paper. */
public enum OverlayScale implements Named {
    FLOWS("flows", "As flows"),
    AREA("area", "Per unit area"),
    INDEX("index", "Divided by the index");

    private final String id;
    private final String title;

    OverlayScale(String id, String title) {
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
