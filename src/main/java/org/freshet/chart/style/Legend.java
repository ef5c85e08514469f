package org.freshet.chart.style;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The keys of a chart, set out in columns. */
public final class Legend {
    private static final Lettering TEXT = Lettering.SMALL;
    private static final double SAMPLE = 20;
    private static final double INDENT = SAMPLE + 5;
    private static final double PADDING = 4.5;
    private static final double GUTTER = 12;
    private static final double SPACING = 1;

    private record Entry(LegendKey key, List<String> lines, double x, double y) {}

    private final List<Entry> entries = new ArrayList<>();
    private double width;
    private double height;

    private Legend(List<LegendKey> keys, int columns, double widest) {
        int rows = (keys.size() + columns - 1) / columns;
        double x = PADDING;
        for (int first = 0; first < keys.size(); first += rows) {
            double y = PADDING - 1;
            for (LegendKey key : keys.subList(first, Math.min(keys.size(), first + rows))) {
                List<String> lines = TEXT.wrap(key.label(), widest - indent(key) - 2 * PADDING, 4);
                entries.add(new Entry(key, lines, x, y));
                y += lines.size() * TEXT.leading() + SPACING;
                for (String line : lines) {
                    width = Math.max(width, x + indent(key) + TEXT.width(line) + PADDING);
                }
            }
            height = Math.max(height, y + PADDING - 1 - SPACING);
            x = width - PADDING + GUTTER;
        }
    }

    private static double indent(LegendKey key) {
        return key.sample() == null ? 0 : INDENT;
    }

    /** One column, to stand on the ruling. */
    public static Legend column(List<LegendKey> keys, double widest) {
        return new Legend(keys, 1, widest);
    }

    /** As many columns as fit, to lie under the chart. */
    public static Legend strip(List<LegendKey> keys, double widest) {
        Legend best = column(keys, widest);
        for (int columns = 2; columns <= Math.min(keys.size(), 6); columns++) {
            Legend wider = new Legend(keys, columns, widest);
            if (wider.width <= widest && wider.height < best.height) {
                best = wider;
            }
        }
        return best;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** The corners of the ruling where it could stand, the usual ones first; none if it is too big. */
    public List<Rectangle2D> corners(Rectangle2D area) {
        double inset = 6;
        double left = area.getMinX() + inset;
        double top = area.getMinY() + inset;
        double right = area.getMaxX() - inset - width;
        double bottom = area.getMaxY() - inset - height;
        if (right < left || bottom < top) {
            return List.of();
        }
        return List.of(at(left, top), at(right, bottom), at(right, top), at(left, bottom));
    }

    public Rectangle2D at(double x, double y) {
        return new Rectangle2D.Double(x, y, width, height);
    }

    public void draw(Graphics2D g, Rectangle2D box, boolean boxed) {
        if (boxed) {
            g.setColor(Color.WHITE);
            g.fill(box);
            CrispLines.line(g, Pen.solid(0x9aa5af, 0.5), box);
        }
        for (Entry entry : entries) {
            double x = box.getX() + entry.x;
            double y = box.getY() + entry.y;
            var sample = entry.key.sample();
            if (sample != null) {
                sample.accept(g, new Rectangle2D.Double(x, y + 1.5, SAMPLE, TEXT.leading() - 3));
            }
            TEXT.draw(g, entry.lines, x + indent(entry.key), y, 0);
        }
    }
}
