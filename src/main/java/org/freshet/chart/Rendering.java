package org.freshet.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Set;

/**
 * A figure in pixels.
 *
 * @param scale pixels to a point
 */
public record Rendering(BufferedImage image, double scale, List<DrawnChart> charts) {

    /** Draws at the scale wanted, or smaller if the figure would be cramped. */
    public static Rendering of(Figure figure, int width, int height, double wanted, Set<Integer> selected) {
        double scale = figure.scale(width, height, wanted);
        return draw(figure, width / scale, height / scale, scale, selected);
    }

    /** Draws a sheet of this size in points at exactly this scale. */
    public static Rendering at(Figure figure, double width, double height, double scale) {
        return draw(figure, width, height, scale, Set.of());
    }

    private static Rendering draw(Figure figure, double width, double height, double scale, Set<Integer> selected) {
        BufferedImage image = new BufferedImage(
                (int) Math.round(width * scale), (int) Math.round(height * scale), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        try {
            g.setColor(Color.WHITE);
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
            g.scale(scale, scale);
            g.setRenderingHint(RenderingHints.KEY_RENDERING, RenderingHints.VALUE_RENDER_QUALITY);
            return new Rendering(image, scale, figure.draw(g, width, height, selected));
        } finally {
            g.dispose();
        }
    }
}
