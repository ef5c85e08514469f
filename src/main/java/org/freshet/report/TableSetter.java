package org.freshet.report;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.chart.style.Lettering;
import org.freshet.export.Table;

/**
 * Sets a table on pages. A long, narrow one runs down several columns of the page; a wide one wraps its words, and is
 * cut into two tables if that is not enough. Headings are repeated on each page.
 */
final class TableSetter {
    private static final Lettering TITLE = Lettering.of(9, true, 0x14202b);
    private static final Lettering HEAD = Lettering.of(8, true, 0x14202b);
    private static final Lettering BODY = Lettering.of(8, false, 0x14202b);
    private static final double PADDING = 5;
    private static final double GUTTER = 16;
    private static final double NARROWEST_WORDS = 110;
    /** A table of no more rows than this is kept whole. */
    private static final int SHORT = 16;

    private final Table table;
    private final double pageWidth;
    private final boolean[] numeric;
    private final double[] widths;

    TableSetter(Table table, double pageWidth) {
        this.table = table;
        this.pageWidth = pageWidth;
        int columns = table.headings().size();
        numeric = new boolean[columns];
        IntStream.range(0, columns).forEach(column -> numeric[column] = table.numeric(column));
        double[] roomy = widths(false);
        widths = widths(true);
        // Headings are wrapped no more than they must be.
        double spare = Math.max(0, Math.min(1, (pageWidth - sum(widths)) / (sum(roomy) - sum(widths) + 1e-9)));
        Arrays.setAll(widths, column -> widths[column] + spare * (roomy[column] - widths[column]));
        for (int last = columns - 1; last >= 0; last--) {
            if (!numeric[last] && widths[last] > NARROWEST_WORDS) {
                widths[last] = Math.max(NARROWEST_WORDS, widths[last] - Math.max(0, sum(widths) - pageWidth));
            }
        }
    }

    void addTo(PageFiller pages) {
        if (sum(widths) > pageWidth + 1 && widths.length > 2) {
            int half = (widths.length + 1) / 2;
            new TableSetter(columns(table.title(), 1, half), pageWidth).addTo(pages);
            new TableSetter(columns(table.title() + ", further columns", half, widths.length), pageWidth).addTo(pages);
            return;
        }
        int count = table.rows().size();
        int blocks = count <= SHORT ? 1 : Math.max(1, (int) ((pageWidth + GUTTER) / (sum(widths) + GUTTER)));
        Strip head = row(table.headings(), HEAD);
        List<Strip> rows = table.rows().stream()
                .map(cells -> row(cells.stream().map(Table.Cell::text).toList(), BODY))
                .toList();
        for (int first = 0; first < count; ) {
            pages.add(Strip.text(TITLE, table.title() + (first == 0 ? "" : ", continued"), pageWidth, true));
            pages.skip(3);
            int least = Math.min(count - first, count <= SHORT ? SHORT : 6 * blocks);
            if (fitting(rows, first, blocks, pages.room() - head.height()) < least) {
                pages.turn();
            }
            int taken = Math.max(1, fitting(rows, first, blocks, pages.room() - head.height()));
            pages.add(sideBySide(head, rows.subList(first, first + taken), blocks));
            first += taken;
        }
        pages.skip(12);
    }

    /** How many rows from this one fit in so many blocks of this height. */
    private static int fitting(List<Strip> rows, int first, int blocks, double room) {
        int taken = Math.min(rows.size() - first, blocks * Math.max(0, (int) (room / (BODY.leading() + 2))));
        while (taken > 0 && tallest(split(rows.subList(first, first + taken), blocks)) > room) {
            taken--;
        }
        return taken;
    }

    private static List<List<Strip>> split(List<Strip> rows, int blocks) {
        int each = (rows.size() + blocks - 1) / blocks;
        return IntStream.iterate(0, first -> first < rows.size(), first -> first + each)
                .mapToObj(first -> rows.subList(first, Math.min(rows.size(), first + each)))
                .toList();
    }

    private static double tallest(List<List<Strip>> blocks) {
        return blocks.stream()
                .mapToDouble(block -> block.stream().mapToDouble(Strip::height).sum())
                .max()
                .orElse(0);
    }

    private Strip sideBySide(Strip head, List<Strip> rows, int blocks) {
        List<List<Strip>> split = split(rows, blocks);
        return new Strip(head.height() + tallest(split), false, g -> {
            for (List<Strip> block : split) {
                Strip.fill(g, 0xe8eef3, 0, 0, sum(widths), head.height());
                double down = 0;
                for (Strip row : Stream.concat(Stream.of(head), block.stream()).toList()) {
                    row.drawing().accept(g);
                    Strip.fill(g, 0xd5dce2, 0, row.height() - 0.2, sum(widths), 0.4);
                    g.translate(0, row.height());
                    down += row.height();
                }
                g.translate(sum(widths) + GUTTER, -down);
            }
        });
    }

    private Strip row(List<String> cells, Lettering style) {
        List<List<String>> lines = IntStream.range(0, widths.length)
                .mapToObj(column -> style.wrap(cells.get(column), widths[column] - 2 * PADDING + 0.1))
                .toList();
        int most = Math.max(1, lines.stream().mapToInt(List::size).max().orElse(1));
        return new Strip(most * style.leading() + 2, false, g -> draw(g, lines, style));
    }

    private void draw(Graphics2D g, List<List<String>> lines, Lettering style) {
        double left = 0;
        for (int column = 0; column < widths.length; column++) {
            double x = numeric[column] ? left + widths[column] - PADDING : left + PADDING;
            style.draw(g, lines.get(column), x, 1, numeric[column] ? 1 : 0);
            left += widths[column];
        }
    }

    private double[] widths(boolean wrapHeadings) {
        return IntStream.range(0, numeric.length)
                .mapToDouble(column -> {
                    String heading = table.headings().get(column);
                    DoubleStream head = (wrapHeadings ? Arrays.stream(heading.split(" ", -1)) : Stream.of(heading))
                            .mapToDouble(HEAD::width);
                    DoubleStream body = table.rows().stream()
                            .mapToDouble(row -> BODY.width(row.get(column).text()));
                    return DoubleStream.concat(head, body).max().orElse(0) + 2 * PADDING;
                })
                .toArray();
    }

    /** The first column and some others. */
    private Table columns(String title, int from, int to) {
        return new Table(
                title,
                pick(table.headings(), from, to),
                table.rows().stream().map(row -> pick(row, from, to)).toList());
    }

    private static <T> List<T> pick(List<T> row, int from, int to) {
        return Stream.concat(Stream.of(row.get(0)), row.subList(from, to).stream())
                .toList();
    }

    private static double sum(double[] widths) {
        return Arrays.stream(widths).sum();
    }
}
