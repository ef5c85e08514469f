package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.freshet.chart.style.Legend;
import org.freshet.chart.style.LegendKey;

/** The charts of a figure in rows and columns. Those side by side share one legend if they would say the same. */
record ChartGrid(List<Chart> charts, int columns, LegendPlace place) {
    private static final double GUTTER = 8;
    private static final double LOWEST_CHART = 115;

    /** The height below which the charts would be cramped. */
    double leastHeight(double width) {
        if (!sharedKeys().isEmpty()) {
            return rows() * LOWEST_CHART + Legend.strip(sharedKeys(), width).height();
        }
        double legend = charts.stream()
                .mapToDouble(chart -> Legend.strip(chart.keys, width / columns).height())
                .max()
                .orElse(0);
        return rows() * (LOWEST_CHART + legend);
    }

    List<DrawnChart> draw(Graphics2D g, Rectangle2D room, Map<Integer, Zoom> zooms, Set<Integer> selected) {
        List<LegendKey> shared = sharedKeys();
        Legend legend = Legend.strip(shared, room.getWidth());
        double top = room.getMaxY() - legend.height();
        legend.draw(g, legend.at(room.getCenterX() - legend.width() / 2, top + 2), false);

        double height = (room.getHeight() - legend.height() + GUTTER) / rows();
        double width = (room.getWidth() + GUTTER) / columns;
        List<ChartLayout> layouts = new ArrayList<>();
        double[] indents = new double[columns];
        for (int i = 0; i < charts.size(); i++) {
            int row = i / columns;
            int column = i % columns;
            Chart chart = charts.get(i);
            boolean named = column == 0
                    || !chart.axes.up().title.equals(charts.get(i - 1).axes.up().title);
            Rectangle2D cell = new Rectangle2D.Double(
                    room.getX() + column * width, room.getY() + row * height, width - GUTTER, height - GUTTER);
            layouts.add(new ChartLayout(chart, cell, shared.isEmpty() ? chart.keys : List.of(), named, place));
            if (rows() > 1) {
                indents[column] = Math.max(indents[column], layouts.get(i).indent(zooms.get(i)));
            }
        }
        return IntStream.range(0, charts.size())
                .mapToObj(i -> layouts.get(i).draw(g, zooms.get(i), indents[i % columns], selected))
                .toList();
    }

    private List<LegendKey> sharedKeys() {
        long different = charts.stream()
                .map(chart -> chart.keys.stream()
                        .filter(key -> !key.essential())
                        .map(LegendKey::label)
                        .toList())
                .filter(labels -> !labels.isEmpty())
                .distinct()
                .count();
        Map<String, LegendKey> all = new LinkedHashMap<>();
        charts.forEach(chart -> chart.keys.forEach(key -> all.putIfAbsent(key.label(), key)));
        return columns > 1 && different == 1 && !place.corner() ? List.copyOf(all.values()) : List.of();
    }

    private int rows() {
        return Math.max(1, (charts.size() + columns - 1) / columns);
    }
}
