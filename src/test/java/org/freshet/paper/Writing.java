package org.freshet.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.freshet.chart.DrawnChart;
import org.freshet.chart.Figure;

/** Every piece of text that a figure writes, with the box of its ink. */
record Writing(List<Word> words, List<DrawnChart> charts, Rectangle2D sheet) {

    record Word(String text, Rectangle2D box) {}

    static Writing of(Figure figure) {
        return of(figure, 576, 384);
    }

    /** On a sheet of this size in points, or a larger one if the figure asks for it. */
    static Writing of(Figure figure, double width, double height) {
        double scale = figure.scale(width, height, 1);
        List<Word> words = new ArrayList<>();
        try {
            var document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Recorder recorder = new Recorder(new SVGGraphics2D(document), words);
            List<DrawnChart> charts = figure.draw(recorder, width / scale, height / scale, Set.of());
            return new Writing(words, charts, new Rectangle2D.Double(0, 0, width / scale, height / scale));
        } catch (ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }

    List<String> texts() {
        return words.stream().map(Word::text).toList();
    }

    /** All of it as running text, so that wrapped lines are whole again. */
    String text() {
        return String.join(" ", texts());
    }

    DrawnChart chart() {
        return charts.get(0);
    }

    void assertLegible() {
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            assertThat(sheet.contains(word.box)).as("%s is on the sheet", word).isTrue();
            assertThat(words.subList(0, i))
                    .as("those under %s", word)
                    .noneMatch(other -> other.box.intersects(word.box));
        }
    }

    private static final class Recorder extends SVGGraphics2D {
        private final List<Word> words;

        Recorder(SVGGraphics2D state, List<Word> words) {
            super(state);
            this.words = words;
        }

        @Override
        public Graphics create() {
            return new Recorder(this, words);
        }

        @Override
        public void drawString(String text, float x, float y) {
            var ink = getFont()
                    .createGlyphVector(new FontRenderContext(null, true, true), text)
                    .getOutline(x, y);
            words.add(new Word(text, getTransform().createTransformedShape(ink).getBounds2D()));
        }

        @Override
        public void draw(java.awt.Shape shape) {}

        @Override
        public void fill(java.awt.Shape shape) {}
    }
}
