package org.freshet.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.freshet.chart.style.Legend;
import org.freshet.message.Named;

/** Where a figure's legend stands. */
public enum LegendPlace implements Named {
    AUTO("Clear of the data"),
    TOP_LEFT("Top left"),
    TOP_RIGHT("Top right"),
    BOTTOM_LEFT("Bottom left"),
    BOTTOM_RIGHT("Bottom right"),
    BELOW("Below the plot"),
    NONE("None");

    private final String title;

    LegendPlace(String title) {
        this.title = title;
    }

    @Override
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String title() {
        return title;
    }

    /** Those that it allows of a legend's {@link Legend#corners}. */
    List<Rectangle2D> among(List<Rectangle2D> corners) {
        int corner = List.of(TOP_LEFT, BOTTOM_RIGHT, TOP_RIGHT, BOTTOM_LEFT).indexOf(this);
        return corner < 0 || corners.isEmpty() ? corners : List.of(corners.get(corner));
    }

    boolean corner() {
        return this != AUTO && this != BELOW && this != NONE;
    }
}
