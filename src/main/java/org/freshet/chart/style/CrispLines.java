package org.freshet.chart.style;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;

/** Draws level and upright lines on whole pixels, as JFreeChart does its grid, so that they are sharp. */
public final class CrispLines {
    private CrispLines() {}

    public static void line(Graphics2D g, Pen pen, Shape shape) {
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_NORMALIZE);
        pen.draw(g, shape);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
}
