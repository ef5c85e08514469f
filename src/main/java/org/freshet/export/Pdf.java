package org.freshet.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.Graphics2D;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Lettering;
import org.jspecify.annotations.Nullable;

/** A PDF whose pages are drawn with Java2D. Text in the bundled typeface stays text, and the typeface is embedded. */
public final class Pdf implements Closeable {
    private final PDDocument document = new PDDocument();
    private final PdfBoxGraphics2DFontTextDrawer text;

    public Pdf(String title) throws IOException {
        document.getDocumentInformation().setTitle(Lettering.printable(title));
        document.getDocumentInformation().setCreator("Freshet");
        PDFont regular = embed(false);
        PDFont bold = embed(true);
        text = new PdfBoxGraphics2DFontTextDrawer() {
            @Override
            protected boolean hasDynamicFontMapping() {
                return true;
            }

            /** Text in any other typeface is drawn as outlines. */
            @Override
            protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
                if (!font.getName().startsWith("Liberation")) {
                    return null;
                }
                return font.getName().endsWith("Bold") ? bold : regular;
            }
        };
    }

    static void write(Figure figure, PictureSize size, OutputStream out) throws IOException {
        try (Pdf pdf = new Pdf(figure.title())) {
            pdf.addPage(size.points(size.width()), size.points(size.height()), g -> draw(g, figure, size));
            pdf.save(out);
        }
    }

    /** Draws a figure at its size on paper. */
    public static void draw(Graphics2D g, Figure figure, PictureSize size) {
        double scale = figure.scale(size.width(), size.height(), size.scale());
        g.scale(scale * size.points(1), scale * size.points(1));
        figure.draw(g, size.width() / scale, size.height() / scale, Set.of());
    }

    /** Adds a page of this size in points, whose origin is at the top left. */
    public void addPage(double width, double height, Consumer<Graphics2D> drawing) throws IOException {
        PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, (float) width, (float) height);
        g.setFontTextDrawer(text);
        drawing.accept(g);
        g.dispose();
        PDPage page = new PDPage(new PDRectangle((float) width, (float) height));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(g.getXFormObject());
        }
    }

    /** Puts a file inside the PDF, where a reader lists it among the attachments. */
    public void attach(String name, byte[] content) throws IOException {
        PDEmbeddedFile file = new PDEmbeddedFile(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE);
        file.setSize(content.length);
        PDComplexFileSpecification specification = new PDComplexFileSpecification();
        specification.setFile(name);
        specification.setFileUnicode(name);
        specification.setEmbeddedFile(file);
        PDEmbeddedFilesNameTreeNode files = new PDEmbeddedFilesNameTreeNode();
        files.setNames(Map.of(name, specification));
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
        names.setEmbeddedFiles(files);
        document.getDocumentCatalog().setNames(names);
    }

    public void save(OutputStream out) throws IOException {
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        text.close();
        document.close();
    }

    private PDFont embed(boolean bold) throws IOException {
        try (InputStream file = Lettering.typeface(bold)) {
            return PDType0Font.load(document, file);
        }
    }
}
