package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.chart.style.Ink;
import org.freshet.chart.style.Lettering;
import org.freshet.chart.style.Mark;
import org.freshet.chart.style.Pen;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A white sheet with a title, one chart or a grid of them, and any warnings. The window and every export draw it with
 * the same code.
 *
 * @param notes warnings that must stay with the picture
 * @param zooms by the number of each chart that is not shown whole
 */
public record Figure(
        String title,
        String subtitle,
        List<Chart> charts,
        int columns,
        List<String> notes,
        Map<Integer, Zoom> zooms,
        LegendPlace legend,
        boolean greyscale) {
    private static final double MARGIN = 10;
    private static final double NOTE_INDENT = 8;

    public Figure {
        charts = List.copyOf(charts);
        notes = List.copyOf(notes);
        zooms = Map.copyOf(zooms);
    }

    public Figure(
            String title,
            String subtitle,
            List<Chart> charts,
            int columns,
            List<String> notes,
            Map<Integer, Zoom> zooms) {
        this(title, subtitle, charts, columns, notes, zooms, LegendPlace.AUTO, false);
    }

    public static Figure of(String title, Chart chart) {
        return grid(title, 1, List.of(chart));
    }

    /** Charts in reading order, so many to a row. */
    public static Figure grid(String title, int columns, List<Chart> charts) {
        return new Figure(title, "", charts, columns, List.of(), Map.of());
    }

    public Figure withTitle(String title) {
        return new Figure(title, subtitle, charts, columns, notes, zooms, legend, greyscale);
    }

    public Figure withSubtitle(String subtitle) {
        return new Figure(title, subtitle, charts, columns, notes, zooms, legend, greyscale);
    }

    /** With the prominent ones among these written under the charts. */
    public Figure withWarnings(List<Warning> warnings) {
        Stream<String> prominent = warnings.stream().filter(Warning::prominent).map(Warning::message);
        List<String> all = Stream.concat(notes.stream(), prominent).distinct().toList();
        return new Figure(title, subtitle, charts, columns, all, zooms, legend, greyscale);
    }

    /** With one chart zoomed, or whole again for null. */
    public Figure withZoom(int chart, @Nullable Zoom zoom) {
        Map<Integer, Zoom> changed = new HashMap<>(zooms);
        changed.compute(chart, (number, old) -> zoom);
        return new Figure(title, subtitle, charts, columns, notes, changed, legend, greyscale);
    }

    /** For a picture that leaves the window, where nothing can be dragged. */
    public Figure withoutHandles() {
        List<Chart> bare = charts.stream()
                .map(chart -> chart.without(List.of(Handle.NAME)))
                .toList();
        return new Figure(title, subtitle, bare, columns, notes, zooms, legend, greyscale);
    }

    public Figure whole() {
        return new Figure(title, subtitle, charts, columns, notes, Map.of(), legend, greyscale);
    }

    /** With the zooms of an earlier figure, wherever the scales are still the same. */
    public Figure zoomedLike(Figure earlier) {
        Map<Integer, Zoom> kept = new HashMap<>(earlier.zooms);
        kept.keySet().removeIf(i -> i >= charts.size() || !charts.get(i).ruledLike(earlier.charts.get(i)));
        return new Figure(title, subtitle, charts, columns, notes, kept, legend, greyscale);
    }

    /** Those of its first chart. */
    public Chart.Axes axes() {
        return charts.get(0).axes;
    }

    /** The names of what a {@link FigureStyle} can turn off. */
    public List<String> layers() {
        return charts.stream().flatMap(Chart::layerNames).distinct().toList();
    }

    /** In words, for those who cannot see it. */
    public String description() {
        return Stream.of(Stream.of(title, subtitle), charts.stream().map(Chart::description), notes.stream())
                .flatMap(each -> each)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(". "));
    }

    /** The pixels to a point at which to draw on so many pixels: those wanted, or fewer if it would be cramped. */
    public double scale(double width, double height, double wanted) {
        double scale = Math.min(wanted, width / (170 + 131.0 * columns));
        for (int tries = 0; tries < 40 && height / scale < leastHeight(width / scale); tries++) {
            scale *= 0.95;
        }
        return scale;
    }

    /** Draws on a sheet of this size in points, with a ring round the observations selected. */
    public List<DrawnChart> draw(Graphics2D g, double width, double height, Set<Integer> selected) {
        (greyscale ? greys() : Ink.COLOUR).load(g);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        List<String> titleLines = titleLines(width);
        Lettering.TITLE.draw(g, titleLines, MARGIN, MARGIN - 3, 0);
        Lettering.CAPTION.draw(
                g, subtitleLines(width), MARGIN, MARGIN - 3 + titleLines.size() * Lettering.TITLE.leading(), 0);
        double top = headHeight(width);
        double bottom = height - footHeight(width);
        drawNotes(g, bottom + 5, width);

        Rectangle2D room = new Rectangle2D.Double(MARGIN, top, width - 2 * MARGIN, bottom - top);
        return new ChartGrid(charts, columns, legend).draw(g, room, zooms, selected);
    }

    private Ink greys() {
        Map<Boolean, List<Pen>> pens = charts.stream()
                .flatMap(chart -> chart.layers.stream())
                .collect(Collectors.partitioningBy(
                        layer -> layer.depth() == Layer.Depth.SHADING,
                        Collectors.flatMapping(layer -> layer.pens().stream(), Collectors.toList())));
        List<Mark> marks = charts.stream()
                .flatMap(chart -> chart.dots.stream())
                .map(Dots::mark)
                .toList();
        return Ink.grey(pens.getOrDefault(false, List.of()), marks, pens.getOrDefault(true, List.of()));
    }

    private void drawNotes(Graphics2D g, double top, double width) {
        double y = top;
        for (String note : notes) {
            List<String> lines = noteLines(note, width);
            double height = lines.size() * Lettering.SMALL.leading() + 4;
            g.setColor(Ink.of(g).colour(0xfff4dc));
            g.fill(new Rectangle2D.Double(MARGIN, y, width - 2 * MARGIN, height));
            g.setColor(Ink.of(g).colour(Pen.RED.rgb()));
            g.fill(new Rectangle2D.Double(MARGIN, y, 2.5, height));
            Lettering.SMALL.draw(g, lines, MARGIN + NOTE_INDENT, y + 2, 0);
            y += height + 2;
        }
    }

    private double leastHeight(double width) {
        return headHeight(width)
                + footHeight(width)
                + new ChartGrid(charts, columns, legend).leastHeight(width - 2 * MARGIN);
    }

    private double headHeight(double width) {
        return MARGIN
                + titleLines(width).size() * Lettering.TITLE.leading()
                + subtitleLines(width).size() * Lettering.CAPTION.leading();
    }

    private double footHeight(double width) {
        double written = notes.stream()
                .mapToDouble(note -> noteLines(note, width).size() * Lettering.SMALL.leading() + 6)
                .sum();
        return MARGIN - 3 + (notes.isEmpty() ? 0 : written + 3);
    }

    private List<String> titleLines(double width) {
        return Lettering.TITLE.wrap(title, width - 2 * MARGIN, 3);
    }

    private List<String> subtitleLines(double width) {
        return Lettering.CAPTION.wrap(subtitle, width - 2 * MARGIN, 3);
    }

    private static List<String> noteLines(String note, double width) {
        return Lettering.SMALL.wrap("Warning: " + note, width - 2 * MARGIN - NOTE_INDENT - 4);
    }
}
