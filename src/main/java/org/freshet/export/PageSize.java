package org.freshet.export;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import org.freshet.chart.Figure;
import org.freshet.message.Named;

/** The sizes of paper that offices print on, in points. */
public enum PageSize implements Named {
    A4("a4", "A4", 595.28, 841.89),
    LETTER("letter", "US Letter", 612, 792);

    private static final int DPI = 300;
    /** Few printers reach closer to the edge. */
    private static final double MARGIN = 24;

    private final String id;
    private final String title;
    private final double shortSide;
    private final double longSide;

    PageSize(String id, String title, double shortSide, double longSide) {
        this.id = id;
        this.title = title;
        this.shortSide = shortSide;
        this.longSide = longSide;
    }

    /** The one in use in a country. */
    public static PageSize usualIn(Locale locale) {
        return Set.of("US", "CA", "MX").contains(locale.getCountry()) ? LETTER : A4;
    }

    public double shortSide() {
        return shortSide;
    }

    public double longSide() {
        return longSide;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    /** Fills a page turned on its side: a PDF is the whole page, and PNG or SVG the part that can be printed. */
    public void print(Figure figure, Path file) {
        PictureSize size = new PictureSize(pixels(longSide), pixels(shortSide), DPI);
        if (!AtomicFile.extension(file).equals("pdf")) {
            Pictures.write(figure, file, size);
            return;
        }
        AtomicFile.write(file, out -> {
            try (Pdf pdf = new Pdf(figure.title())) {
                pdf.addPage(longSide, shortSide, g -> {
                    g.translate(MARGIN, MARGIN);
                    Pdf.draw(g, figure, size);
                });
                pdf.save(out);
            }
        });
    }

    private static int pixels(double side) {
        return (int) ((side - 2 * MARGIN) * DPI / 72);
    }
}
