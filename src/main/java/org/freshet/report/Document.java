package org.freshet.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.freshet.export.PictureSize;
import org.freshet.export.Table;
import org.freshet.paper.Figure;

/**
 * What a report says, in reading order and free of any format.
 *
 * @param study the study file that goes inside the report, so that its numbers can be had again
 */
record Document(String title, String subtitle, List<Part> parts, Attachment study) {

    /** One piece of the report. */
    sealed interface Part {}

    record Heading(String text) implements Part {}

    record Paragraph(String text) implements Part {}

    /** A paragraph beside the name of what it explains. */
    record Term(String name, String text) implements Part {}

    /** A paragraph that stands out, strongly if it is prominent. */
    record Notice(String text, boolean prominent) implements Part {}

    /** A command line. */
    record Command(String text) implements Part {}

    record Tabular(Table table) implements Part {}

    /** A figure at the width of the text, with this height in points. */
    record Plot(Figure figure, int height) implements Part {
        private static final int DPI = 288;

        PictureSize size(double width) {
            return new PictureSize((int) (width * DPI / 72), height * DPI / 72, DPI);
        }
    }

    record Attachment(String name, String text) {
        byte[] bytes() {
            return text.getBytes(StandardCharsets.UTF_8);
        }
    }
}
