package org.freshet.presentation.trend;

import org.freshet.message.Named;

/** The figures of a trend. */
public enum TrendPlot implements Named {
    TIME("time", "In time"),
    CURVE("curve", "Curve"),
    RESIDUALS("residuals", "Residuals");

    private final String id;
    private final String title;

    TrendPlot(String id, String title) {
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
