package org.freshet.export;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.freshet.chart.Figure;
import org.freshet.chart.style.Lettering;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure as SVG whose text can be selected and edited. */
public final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    /** Arial and Helvetica have the widths of the bundled typeface, so the layout holds where that is missing. */
    private static final String FAMILIES = "'Liberation Sans', Arial, Helvetica, sans-serif";

    private Svg() {}

    static String of(Figure figure, PictureSize size) {
        return of(figure, size, "");
    }

    /**
     * For a web page. The prefix to its ids lets several share one, and each line of text keeps its width in whatever
     * typeface the browser has, which would hinder editing in a file of its own.
     */
    public static String of(Figure figure, PictureSize size, String idPrefix) {
        try {
            StringWriter text = new StringWriter();
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            writer.transform(new DOMSource(draw(figure, size, idPrefix)), new StreamResult(text));
            return text + "\n";
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("The JDK's own XML writer failed", e);
        }
    }

    private static Element draw(Figure figure, PictureSize size, String idPrefix) throws ParserConfigurationException {
        org.w3c.dom.Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(3);
        context.setIDGenerator(new SVGIDGenerator() {
            @Override
            public String generateID(String prefix) {
                return super.generateID(idPrefix + prefix);
            }
        });
        double scale = figure.scale(size.width(), size.height(), size.scale());
        double width = size.width() / scale;
        double height = size.height() / scale;
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        g.setColor(Color.WHITE);
        g.fill(new Rectangle2D.Double(0, 0, width, height));
        figure.draw(g, width, height, Set.of());

        Element root = g.getRoot();
        root.setAttribute("viewBox", "0 0 " + context.doubleString(width) + " " + context.doubleString(height));
        root.setAttribute("width", context.doubleString(size.points(size.width())) + "pt");
        root.setAttribute("height", context.doubleString(size.points(size.height())) + "pt");
        root.setAttribute("role", "img");
        root.setAttribute("font-family", FAMILIES);
        NodeList elements = root.getElementsByTagName("*");
        for (int i = elements.getLength() - 1; i >= 0; i--) {
            ((Element) elements.item(i)).removeAttribute("font-family");
        }
        if (!idPrefix.isEmpty()) {
            fixWidths(root, context);
        }
        // Batik starts with empty definitions, whose id would repeat on a page of several plots.
        root.removeChild(root.getElementsByTagName("defs").item(0));
        Element title = document.createElementNS(NAMESPACE, "title");
        title.setTextContent(Lettering.printable(figure.description()));
        root.insertBefore(title, root.getFirstChild());
        return root;
    }

    private static void fixWidths(Element root, SVGGeneratorContext context) {
        NodeList lines = root.getElementsByTagName("text");
        for (int i = lines.getLength() - 1; i >= 0; i--) {
            Element line = (Element) lines.item(i);
            double size = Double.parseDouble(inherited(line, "font-size").replace("px", ""));
            Lettering lettering =
                    Lettering.of(size, inherited(line, "font-weight").equals("bold"), 0);
            line.setAttribute("textLength", context.doubleString(lettering.width(line.getTextContent())));
            line.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
    }

    private static String inherited(Element element, String attribute) {
        return !element.hasAttribute(attribute) && element.getParentNode() instanceof Element parent
                ? inherited(parent, attribute)
                : element.getAttribute(attribute);
    }
}
