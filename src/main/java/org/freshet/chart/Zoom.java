package org.freshet.chart;

import org.freshet.chart.axis.Span;

/** The part of a chart that is on show. */
public final class Zoom {
    final Span across;
    final Span up;

    Zoom(Span across, Span up) {
        this.across = across;
        this.up = up;
    }
}
