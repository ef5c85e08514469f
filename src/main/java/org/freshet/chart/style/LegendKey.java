package org.freshet.chart.style;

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
public record LegendKey(String label, @Nullable BiConsumer<Graphics2D, Rectangle2D> sample, boolean essential) {

    public LegendKey(String label, @Nullable BiConsumer<Graphics2D, Rectangle2D> sample) {
        this(label, sample, false);
    }

    public LegendKey asEssential() {
        return new LegendKey(label, sample, true);
    }

    public static LegendKey line(String label, Pen pen) {
        return new LegendKey(
                label,
                (g, box) -> pen.trace(
                        g, new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY())));
    }

    public static LegendKey shade(String label, Pen pen, double opacity) {
        return new LegendKey(label, (g, box) -> pen.shade(g, box, opacity));
    }

    public static LegendKey mark(String label, Mark mark) {
        return new LegendKey(label, (g, box) -> mark.draw(g, box.getCenterX(), box.getCenterY()));
    }

    /** A line of words with no sample. */
    public static LegendKey remark(String label) {
        return new LegendKey(label, null);
    }
}
