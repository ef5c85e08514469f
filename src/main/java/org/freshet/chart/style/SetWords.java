package org.freshet.chart.style;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lines of text as pixels. Filling their outlines is slow, and each drawing has nearly the words of the last. */
final class SetWords {
    private static final int MOST = 1000;
    /** Beyond so many pixels to a point the picture is an export, which is drawn once. */
    private static final double LARGEST_SCALE = 3;
    /** The places within a pixel at which a line may start. */
    private static final int PHASES = 4;

    private static final Map<Key, Pixels> KNOWN = new ConcurrentHashMap<>();

    private record Key(String text, Font font, int rgb, double scale, int phase) {}

    /** {@code left} and {@code top} are measured from the start of the baseline. */
    private record Pixels(BufferedImage image, int left, int top) {}

    private SetWords() {}

    /** Writes in the font and colour of the graphics, with the baseline on a whole pixel to keep it sharp. */
    static void draw(Graphics2D g, String text, double left, double baseline) {
        AffineTransform toPixels = g.getTransform();
        double scale = toPixels.getScaleY();
        double row = Math.rint(baseline * scale + toPixels.getTranslateY());
        if (scale <= 0 || scale > LARGEST_SCALE) {
            double level = scale > 0 ? (row - toPixels.getTranslateY()) / scale : baseline;
            g.fill(g.getFont().createGlyphVector(Lettering.UNHINTED, text).getOutline((float) left, (float) level));
            return;
        }
        int start = (int) Math.round(PHASES * (left * scale + toPixels.getTranslateX()));
        if (KNOWN.size() > MOST) {
            KNOWN.clear();
        }
        Pixels pixels = KNOWN.computeIfAbsent(
                new Key(text, g.getFont(), g.getColor().getRGB(), scale, Math.floorMod(start, PHASES)), SetWords::set);
        g.setTransform(new AffineTransform());
        g.drawImage(pixels.image, Math.floorDiv(start, PHASES) + pixels.left, (int) row + pixels.top, null);
        g.setTransform(toPixels);
    }

    private static Pixels set(Key key) {
        Shape outline = new AffineTransform(key.scale, 0, 0, key.scale, (double) key.phase / PHASES, 0)
                .createTransformedShape(
                        key.font.createGlyphVector(Lettering.UNHINTED, key.text).getOutline());
        Rectangle bounds = outline.getBounds();
        BufferedImage image = new BufferedImage(bounds.width + 1, bounds.height + 1, BufferedImage.TYPE_INT_ARGB);
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        g.translate(-bounds.x, -bounds.y);
        g.setColor(new Color(key.rgb));
        g.fill(outline);
        g.dispose();
        return new Pixels(image, bounds.x, bounds.y);
    }
}
