package org.freshet.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.freshet.chart.Figure;
import org.freshet.chart.Rendering;
import org.freshet.message.Refusal;

/** Figures as files. None of this needs a display. */
public final class Pictures {
    private static final String PNG_METADATA = "javax_imageio_png_1.0";
    private static final double METRES_AN_INCH = 0.0254;

    private Pictures() {}

    /** Writes PNG, SVG or PDF, as the file's name says. */
    public static void write(Figure figure, Path file, PictureSize size) {
        AtomicFile.Content content = switch (AtomicFile.extension(file)) {
            case "png" -> out -> writePng(image(figure, size), size.dpi(), out);
            case "svg" -> out -> out.write(Svg.of(figure, size).getBytes(StandardCharsets.UTF_8));
            case "pdf" -> out -> Pdf.write(figure, size, out);
            default ->
                throw new Refusal(
                        "Cannot tell what kind of picture " + file + " should be. End its name in .png, .svg or .pdf.");
        };
        AtomicFile.write(file, content);
    }

    public static BufferedImage image(Figure figure, PictureSize size) {
        return Rendering.of(figure, size.width(), size.height(), size.scale(), Set.of())
                .image();
    }

    /** The same picture on fewer pixels, so that it fits a box. */
    public static BufferedImage preview(Figure figure, PictureSize size, int width, int height) {
        double shrink = Math.min((double) width / size.width(), (double) height / size.height());
        double scale = figure.scale(size.width(), size.height(), size.scale());
        return Rendering.at(figure, size.width() / scale, size.height() / scale, scale * shrink)
                .image();
    }

    private static void writePng(BufferedImage image, int dpi, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadataNode density = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(dpi / METRES_AN_INCH));
        density.setAttribute("pixelsPerUnitXAxis", perMetre);
        density.setAttribute("pixelsPerUnitYAxis", perMetre);
        density.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(PNG_METADATA);
        root.appendChild(density);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(PNG_METADATA, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }
}
