package org.freshet.report;

import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.chart.style.Lettering;
import org.freshet.export.Svg;
import org.freshet.export.Table;
import org.freshet.presentation.Part;
import org.freshet.presentation.Part.Command;
import org.freshet.presentation.Part.Heading;
import org.freshet.presentation.Part.Notice;
import org.freshet.presentation.Part.Paragraph;
import org.freshet.presentation.Part.Plot;
import org.freshet.presentation.Part.Tabular;
import org.freshet.presentation.Part.Term;

/** A report as one web page that needs no other file and runs no script. */
final class HtmlReport {
    private static final int PLOT_WIDTH = 540;
    private static final int BRIEF = 9;
    private static final String STYLE = """
            body { font: 15px/1.5 'Liberation Sans', Arial, Helvetica, sans-serif; color: #14202b; background: #fff;
              max-width: 56em; margin: 2em auto; padding: 0 1em; overflow-wrap: break-word }
            h1 { font-size: 1.8em; line-height: 1.2; margin: 0 }
            h2 { font-size: 1.2em; color: #00598c; border-bottom: 1px solid #b9c3cc; margin-top: 2em;
              break-after: avoid }
            header p, footer { color: #4a5560 }
            figure { margin: 1.2em 0; break-inside: avoid }
            svg { width: 100%; height: auto }
            dl { display: grid; grid-template-columns: 11em 1fr; margin: 0.6em 0 }
            dt { font-weight: bold }
            dd { margin: 0 }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; margin: 0.6em 0 1em; font-size: 0.92em }
            caption { text-align: left; font-weight: bold; padding-bottom: 0.3em; white-space: nowrap }
            th, td { padding: 0.15em 0.7em; text-align: left; vertical-align: top }
            th { background: #e8eef3; vertical-align: bottom }
            td { border-bottom: 1px solid #e2e7ec }
            .figure { text-align: right; font-variant-numeric: tabular-nums }
            .brief { white-space: nowrap }
            .notice { border-left: 4px solid #9aa5af; background: #f3f5f7; padding: 0.4em 0.8em }
            .prominent { border-color: #d55e00; background: #fff4dc }
            pre { background: #f3f5f7; padding: 0.6em 0.8em; white-space: pre-wrap }
            @media (max-width: 36em) { dl { display: block } caption { white-space: normal } }
            @media print { body { font-size: 10pt; margin: 0 } .scroll { overflow-x: visible }
              tr { break-inside: avoid } }
            """;

    private final StringBuilder html = new StringBuilder();
    private int plots;

    private HtmlReport() {}

    static String of(Report document) {
        HtmlReport report = new HtmlReport();
        report.html
                .append("<!DOCTYPE html>\n<html lang=\"en-GB\">\n<head>\n<meta charset=\"utf-8\"/>\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n")
                .append(element("title", "", document.title()))
                .append("<style>\n" + STYLE + "</style>\n</head>\n<body>\n<header>\n")
                .append(element("h1", "", document.title()))
                .append(element("p", "", document.subtitle()))
                .append("</header>\n<main>\n");
        document.parts().forEach(report::add);
        String name = escaped(Report.STUDY);
        return report.html
                .append("</main>\n<footer><a download=\"" + name + "\" href=\"data:application/octet-stream;base64,")
                .append(Base64.getEncoder().encodeToString(document.studyFile()))
                .append("\">Save the attached study, " + name + "</a></footer>\n</body>\n</html>\n")
                .toString();
    }

    private void add(Part part) {
        if (part instanceof Heading heading) {
            html.append(element("h2", "", heading.text()));
        } else if (part instanceof Paragraph paragraph) {
            html.append(element("p", "", paragraph.text()));
        } else if (part instanceof Term term) {
            html.append("<dl>" + element("dt", "", term.name()) + element("dd", "", term.text()) + "</dl>\n");
        } else if (part instanceof Notice notice) {
            html.append(element("p", notice.prominent() ? "notice prominent" : "notice", notice.text()));
        } else if (part instanceof Command command) {
            html.append(element("pre", "", command.text()));
        } else if (part instanceof Tabular tabular) {
            add(tabular.table());
        } else if (part instanceof Plot plot) {
            plots++;
            html.append("<figure>" + Svg.of(plot.figure(), plot.size(PLOT_WIDTH), "plot" + plots) + "</figure>\n");
        }
    }

    private void add(Table table) {
        List<String> styles = IntStream.range(0, table.headings().size())
                .mapToObj(column -> style(table, column))
                .toList();
        html.append("<div class=\"scroll\"><table>\n").append(element("caption", "", table.title()));
        html.append("<thead>");
        addRow("th", table.headings(), styles);
        html.append("</thead><tbody>\n");
        table.rows()
                .forEach(row -> addRow("td", row.stream().map(Table.Cell::text).toList(), styles));
        html.append("</tbody></table></div>\n");
    }

    /** A column of a word or two is not wrapped to make room for one of sentences. */
    private static String style(Table table, int column) {
        boolean brief = table.headings().get(column).length() <= BRIEF
                && table.rows().stream().allMatch(row -> row.get(column).text().length() <= BRIEF);
        return ((table.numeric(column) ? "figure" : "") + (brief ? " brief" : "")).strip();
    }

    private void addRow(String tag, List<String> cells, List<String> styles) {
        html.append("<tr>");
        for (int column = 0; column < cells.size(); column++) {
            html.append(element(tag, styles.get(column), cells.get(column)).stripTrailing());
        }
        html.append("</tr>\n");
    }

    private static String element(String tag, String style, String text) {
        return "<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escaped(text) + "</" + tag
                + ">\n";
    }

    private static String escaped(String text) {
        return Lettering.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
