package org.freshet.presentation.peaks;

import org.freshet.message.Named;

/** The figures of peaks over a threshold. */
public enum PeakPlot implements Named {
    HYDROGRAPH("hydrograph", "Hydrograph"),
    CURVE("curve", "Curve"),
    DIAGNOSTICS("diagnostics", "Choice of threshold");

    private final String id;
    private final String title;

    PeakPlot(String id, String title) {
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
