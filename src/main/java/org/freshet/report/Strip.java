package org.freshet.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.freshet.chart.style.Lettering;

/**
 * A slice of a page that is never split: a line of text, a row of a table, a plot.
 *
 * @param held whether it must be on the same page as the next
 * @param drawing with the origin at the slice's top left
 */
record Strip(double height, boolean held, Consumer<Graphics2D> drawing) {

    static Strip space(double height, boolean held) {
        return new Strip(height, held, g -> {});
    }

    /** Lines of text, of which neither the first nor the last is left alone on a page. */
    static List<Strip> text(Lettering style, String text, double width, boolean held) {
        List<String> lines = style.wrap(text, width);
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Strip(
                        style.leading(),
                        held || (i < lines.size() - 1 && (i == 0 || i == lines.size() - 2)),
                        g -> style.draw(g, lines.get(i), 0, style.leading() / 2, 0)))
                .toList();
    }

    static void fill(Graphics2D g, int rgb, double x, double y, double width, double height) {
        g.setColor(new Color(rgb));
        g.fill(new Rectangle2D.Double(x, y, width, height));
    }
}
