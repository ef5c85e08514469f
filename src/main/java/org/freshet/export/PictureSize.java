package org.freshet.export;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.freshet.message.Refusal;

/** The size of a picture in pixels, and the pixels to an inch, which together give its size on paper. */
public record PictureSize(int width, int height, int dpi) {
    /** Eight inches wide: the width of a page. */
    public static final PictureSize USUAL = new PictureSize(2400, 1600, 300);

    private static final int SHORTEST = 100;
    private static final int LONGEST = 20_000;
    private static final long MOST_PIXELS = 64_000_000;

    public PictureSize {
        if (Math.min(width, height) < SHORTEST || Math.max(width, height) > LONGEST) {
            throw new Refusal("Each side of a picture must be from 100 to 20,000 pixels, not " + width + "x" + height
                    + ". Try 2400x1600.");
        }
        if ((long) width * height > MOST_PIXELS) {
            throw new Refusal("A picture of " + width + "x" + height
                    + " has over 64 million pixels. Make it smaller: as SVG or PDF it stays sharp at any size.");
        }
        if (Math.max(width, height) > 10 * Math.min(width, height)) {
            throw new Refusal("A picture of " + width + "x" + height
                    + " is too narrow for a plot. Keep one side within ten times the other.");
        }
        if (dpi < 10 || dpi > 4800) {
            throw new Refusal("The resolution must be from 10 to 4,800 dpi, not " + dpi + ". Try 300.");
        }
    }

    /** Reads a size such as 2400x1600. */
    public static PictureSize parse(String size, int dpi) {
        Matcher sides = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})").matcher(size.strip());
        if (!sides.matches()) {
            throw new Refusal("'" + size + "' is not a size. Give the width and height in pixels, such as 2400x1600.");
        }
        return new PictureSize(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), dpi);
    }

    /** Pixels to a point: as the dpi says, unless the lettering would then swamp the plot or be lost on it. */
    double scale() {
        double side = Math.sqrt((double) width * height);
        return Math.max(side / 1400, Math.min(side / 300, dpi / 72.0));
    }

    /** So many pixels as points on paper. */
    double points(int pixels) {
        return pixels * 72.0 / dpi;
    }
}
