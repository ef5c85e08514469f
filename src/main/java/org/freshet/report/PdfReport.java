package org.freshet.report;

import java.awt.Graphics2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.freshet.chart.style.Lettering;
import org.freshet.export.PageSize;
import org.freshet.export.Pdf;
import org.freshet.message.Progress;
import org.freshet.presentation.Part;
import org.freshet.presentation.Part.Command;
import org.freshet.presentation.Part.Heading;
import org.freshet.presentation.Part.Notice;
import org.freshet.presentation.Part.Paragraph;
import org.freshet.presentation.Part.Plot;
import org.freshet.presentation.Part.Tabular;
import org.freshet.presentation.Part.Term;

/** A report set on upright pages. */
final class PdfReport {
    private static final Lettering TITLE = Lettering.of(18, true, 0x14202b);
    private static final Lettering SUBTITLE = Lettering.of(10, false, 0x4a5560);
    private static final Lettering HEADING = Lettering.of(12, true, 0x00598c);
    private static final Lettering BODY = Lettering.of(9.5, false, 0x14202b);
    private static final Lettering NAME = Lettering.of(9.5, true, 0x14202b);
    private static final Lettering FOOT = Lettering.of(7.5, false, 0x4a5560);
    private static final double MARGIN = 50;
    private static final double INSET = 9;
    private static final double NAMES = 104;

    private final Report document;
    private final PageSize page;
    private final double width;
    private final PageFiller pages;

    private PdfReport(Report document, PageSize page) {
        this.document = document;
        this.page = page;
        this.width = Math.floor(page.shortSide() - 2 * MARGIN);
        this.pages = new PageFiller(page.longSide() - 2 * MARGIN - 6);
    }

    static void write(Report document, PageSize page, OutputStream out) throws IOException {
        new PdfReport(document, page).write(out);
    }

    private void write(OutputStream out) throws IOException {
        pages.add(Strip.text(TITLE, document.title(), width, false));
        pages.add(Strip.text(SUBTITLE, document.subtitle(), width, false));
        document.parts().forEach(this::add);
        try (Pdf pdf = new Pdf(document.title())) {
            for (int number = 0; number < pages.count(); number++) {
                Progress.stopIfCancelled();
                int drawn = number;
                pdf.addPage(page.shortSide(), page.longSide(), g -> draw(g, drawn));
            }
            pdf.attach(Report.STUDY, document.studyFile());
            pdf.save(out);
        }
    }

    private void draw(Graphics2D g, int number) {
        g.translate(MARGIN, MARGIN);
        pages.draw(g, number);
        double foot = page.longSide() - 1.7 * MARGIN;
        FOOT.draw(g, FOOT.wrap(document.title(), width - 90, 1), 0, foot, 0);
        FOOT.draw(g, List.of("Page " + (number + 1) + " of " + pages.count()), width, foot, 1);
    }

    private void add(Part part) {
        if (part instanceof Heading heading) {
            pages.skip(10);
            pages.add(Strip.text(HEADING, heading.text(), width, true));
            pages.add(new Strip(8, true, g -> Strip.fill(g, 0xb9c3cc, 0, 1, width, 0.6)));
        } else if (part instanceof Paragraph paragraph) {
            pages.add(Strip.text(BODY, paragraph.text(), width, paragraph.text().endsWith(":")));
            pages.skip(6);
        } else if (part instanceof Term term) {
            List<String> lines = BODY.wrap(term.text(), width - NAMES);
            pages.add(new Strip(lines.size() * BODY.leading(), false, g -> {
                NAME.draw(g, List.of(term.name()), 0, 0, 0);
                BODY.draw(g, lines, NAMES, 0, 0);
            }));
            pages.skip(6);
        } else if (part instanceof Notice notice) {
            boxed(notice.text(), notice.prominent() ? 0xfff4dc : 0xf3f5f7, notice.prominent() ? 0xd55e00 : 0x9aa5af);
        } else if (part instanceof Command command) {
            boxed(command.text(), 0xf3f5f7, 0xf3f5f7);
        } else if (part instanceof Tabular tabular) {
            new TableSetter(tabular.table(), width).addTo(pages);
        } else if (part instanceof Plot plot) {
            pages.add(new Strip(plot.height(), false, g -> Pdf.draw(g, plot.figure(), plot.size(width))));
            pages.skip(8);
        }
    }

    private void boxed(String text, int fill, int edge) {
        List<Strip> lines = new ArrayList<>(Strip.text(BODY, text, width - 2 * INSET, true));
        lines.add(0, Strip.space(3, true));
        lines.add(Strip.space(3, false));
        for (Strip line : lines) {
            pages.add(new Strip(line.height(), line.held(), g -> {
                // Overlapping the next strip, or viewers show a hairline between them.
                Strip.fill(g, fill, 0, 0, width, line.height() + 0.6);
                Strip.fill(g, edge, 0, 0, 2.5, line.height() + 0.6);
                g.translate(INSET, 0);
                line.drawing().accept(g);
            }));
        }
        pages.skip(6);
    }
}
