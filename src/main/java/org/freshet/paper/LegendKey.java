package org.freshet.paper;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a legend.
 *
 * @param essential whether the chart would mislead without it, so that it shows even where the legend does not
 */
record LegendKey(String label, @Nullable BiConsumer<Graphics2D, Rectangle2D> sample, boolean essential) {

    LegendKey(String label, @Nullable BiConsumer<Graphics2D, Rectangle2D> sample) {
        this(label, sample, false);
    }

    LegendKey asEssential() {
        return new LegendKey(label, sample, true);
    }

    static LegendKey line(String label, Pen pen) {
        return new LegendKey(
                label,
                (g, box) -> pen.draw(
                        g, new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY())));
    }

    static LegendKey shade(String label, Pen pen, double opacity) {
        return new LegendKey(label, (g, box) -> {
            g.setColor(pen.tint(opacity));
            g.fill(box);
        });
    }

    static LegendKey mark(String label, Mark mark) {
        return new LegendKey(label, (g, box) -> mark.draw(g, box.getCenterX(), box.getCenterY()));
    }

    /** A line of words with no sample. */
    static LegendKey remark(String label) {
        return new LegendKey(label, null);
    }
}
