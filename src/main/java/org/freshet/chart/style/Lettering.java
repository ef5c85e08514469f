package org.freshet.chart.style;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A style of text. The typeface is bundled, so that a plot is the same on every machine. */
public final class Lettering {
    static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Font REGULAR = load(false);
    private static final Font BOLD = load(true);

    public static final Lettering TITLE = of(11.5, true, 0x14202b);
    public static final Lettering HEADING = of(9, true, 0x14202b);
    public static final Lettering AXIS = of(8.5, false, 0x14202b);
    public static final Lettering CAPTION = of(8.5, false, 0x4a5560);
    public static final Lettering SMALL = of(7.5, false, 0x26323d);
    public static final Lettering TAG = of(7, false, 0x26323d);

    private final Font font;
    private final Font fallback;
    private final Color colour;

    private Lettering(Font font, Font fallback, Color colour) {
        this.font = font;
        this.fallback = fallback;
        this.colour = colour;
    }

    public static Lettering of(double size, boolean bold, int rgb) {
        int style = bold ? Font.BOLD : Font.PLAIN;
        Font fallback = new Font(Font.SANS_SERIF, style, 1);
        return new Lettering(
                (bold ? BOLD : REGULAR).deriveFont(style, (float) size),
                fallback.deriveFont((float) size),
                new Color(rgb));
    }

    /** The TrueType file, for formats that embed it. */
    public static InputStream typeface(boolean bold) {
        String name = bold ? "LiberationSans-Bold.ttf" : "LiberationSans-Regular.ttf";
        return Objects.requireNonNull(Lettering.class.getResourceAsStream(name), name);
    }

    /** The text on one line, without the control characters that XML and PDF cannot hold. */
    public static String printable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(c -> clean.appendCodePoint(unprintable(c) ? ' ' : c));
        return clean.toString();
    }

    public double size() {
        return font.getSize2D();
    }

    /** The distance from one line to the next. */
    public double leading() {
        return 1.3 * size();
    }

    public double width(String text) {
        String shown = printable(text);
        return fontFor(shown).getStringBounds(shown, UNHINTED).getWidth();
    }

    /**
     * Writes one line, centred on the height {@code middle}: as text, or as outlines if the hint to render for quality
     * is set, as it is for pixels.
     *
     * @param align the share of its width that lies left of {@code x}: 0, 0.5 or 1
     */
    public void draw(Graphics2D g, String text, double x, double middle, double align) {
        String shown = printable(text);
        if (shown.isBlank()) {
            return;
        }
        g.setFont(fontFor(shown));
        g.setColor(Ink.of(g).colour(colour.getRGB()));
        float left = (float) (align == 0 ? x : x - align * width(shown));
        float baseline = (float) (middle + 0.35 * size());
        if (RenderingHints.VALUE_RENDER_QUALITY.equals(g.getRenderingHint(RenderingHints.KEY_RENDERING))
                && font.equals(g.getFont())) {
            // Java2D would round each letter to a whole pixel, which spaces small text unevenly.
            SetWords.draw(g, shown, left, baseline);
        } else {
            g.drawString(shown, left, baseline);
        }
    }

    /** Writes lines downward from {@code top}. */
    public void draw(Graphics2D g, List<String> lines, double x, double top, double align) {
        for (int i = 0; i < lines.size(); i++) {
            draw(g, lines.get(i), x, top + (i + 0.5) * leading(), align);
        }
    }

    /** Breaks text into lines at spaces, and within any word that is too long for a line. */
    public List<String> wrap(String text, double width) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text).strip();
        while (!rest.isEmpty()) {
            int end = fitting(rest, width);
            int space = end == rest.length() ? -1 : rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }

    /** As {@link #wrap(String, double)}, but ending in an ellipsis if there would be too many lines. */
    public List<String> wrap(String text, double width, int most) {
        List<String> lines = wrap(text, width);
        if (lines.size() <= most) {
            return lines;
        }
        String last = lines.get(most - 1);
        lines.set(most - 1, last.substring(0, fitting(last, width - size())) + "…");
        return lines.subList(0, most);
    }

    /** The length of the longest start of the text that fits, and at least one character. */
    private int fitting(String text, double width) {
        int low = 1;
        int high = Math.min(text.length(), (int) (8 * width / size()) + 1);
        if (high == text.length() && width(text) <= width) {
            return high;
        }
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (width(text.substring(0, middle)) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return Character.isHighSurrogate(text.charAt(low - 1)) ? low + 1 : low;
    }

    private Font fontFor(String text) {
        boolean plain = font.canDisplayUpTo(text) < 0 && !Font.textRequiresLayout(text.toCharArray(), 0, text.length());
        return plain ? font : fallback;
    }

    private static boolean unprintable(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    }

    private static Font load(boolean bold) {
        try (InputStream file = typeface(bold)) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            // Loading needs a temporary file. Where none can be made, the system's typeface is better than no plot.
            return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, 1);
        }
    }
}
