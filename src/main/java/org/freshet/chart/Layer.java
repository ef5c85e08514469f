package org.freshet.chart;

import java.awt.Graphics2D;
import java.util.List;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;

/** Something drawn on a chart. */
public interface Layer {
    /** The name shared by all that has no entry in the legend. */
    String UNNAMED = "Other lines and marks";

    /** Layers are drawn in this order, and in the order added within it. Points go just under the handles. */
    enum Depth {
        SHADING,
        LINES,
        MAIN_CURVES,
        HANDLES
    }

    Depth depth();

    /** What it is called where layers are turned on and off. */
    default String name() {
        return keys().stream()
                .map(LegendKey::label)
                .findFirst()
                .filter(label -> !label.isBlank())
                .orElse(UNNAMED);
    }

    /** Those of its lines, or of its shade, which greyscale must keep apart from the others. */
    default List<Pen> pens() {
        return List.of();
    }

    void draw(Graphics2D g, Frame frame);

    default void measureAcross(Extent across) {}

    /** Says what the upright axis should show, now that the stretch across is known. */
    default void measureUp(Extent up, Span across) {}

    default List<LegendKey> keys() {
        return List.of();
    }

    /** Marks where it lies, so that the legend and labels can keep clear. */
    default void occupy(Clearance clearance, Frame frame) {}

    default void label(Graphics2D g, Clearance clearance, Frame frame) {}

    /** What it has to say about a place on the chart, or nothing. */
    default String read(double x, double y, Frame frame) {
        return "";
    }

    default List<Grip> grips(Frame frame) {
        return List.of();
    }
}
