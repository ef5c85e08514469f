package org.freshet.presentation;

import org.freshet.chart.Figure;
import org.freshet.export.PictureSize;
import org.freshet.export.Table;

/** One piece of what an analysis has to say, free of any format. */
public sealed interface Part {
    /** The start of a section. */
    record Heading(String text) implements Part {}

    /** A terminal keeps its line breaks. */
    record Paragraph(String text) implements Part {}

    /** A paragraph beside the name of what it explains. */
    record Term(String name, String text) implements Part {}

    /** A paragraph that stands out, strongly if it is prominent. */
    record Notice(String text, boolean prominent) implements Part {}

    /** A command line. */
    record Command(String text) implements Part {}

    /** A table under its title. */
    record Tabular(Table table) implements Part {}

    /** A figure at the width of the text, with this height in points. Its title is its caption. */
    record Plot(Figure figure, int height) implements Part {
        private static final int DPI = 288;

        public PictureSize size(double width) {
            return new PictureSize((int) (width * DPI / 72), height * DPI / 72, DPI);
        }
    }
}
