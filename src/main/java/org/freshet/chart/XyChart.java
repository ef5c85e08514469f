package org.freshet.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.chart.axis.ChartAxis;
import org.freshet.chart.style.Pen;

/** Builds an ordinary chart: a series in time, a hydrograph, a histogram, a diagram. */
public final class XyChart extends ChartBuilder<XyChart> {
    private final ChartAxis across;
    private final ChartAxis up;

    private XyChart(ChartAxis across, ChartAxis up) {
        super(up.scale);
        this.across = across;
        this.up = up;
    }

    public static XyChart of(ChartAxis across, ChartAxis up) {
        return new XyChart(across, up);
    }

    /** Strongly coloured rectangles, such as those of {@link Box#bar}. */
    public XyChart bars(String label, List<Box> bars, Pen colour) {
        return add(new Boxes(label, List.copyOf(bars), colour, 0.7));
    }

    /** Faintly coloured rectangles, such as those of {@link Box#span}. */
    public XyChart shade(String label, List<Box> boxes, Pen colour) {
        return add(new Boxes(label, List.copyOf(boxes), colour, 0.2));
    }

    /** Shades the cell between edges i and i + 1 across and j and j + 1 up by {@code shares[i][j]}, a fraction. */
    public XyChart heatMap(String label, double[] xEdges, double[] yEdges, double[][] shares) {
        List<Box> cells = new ArrayList<>();
        DoubleStream.Builder filled = DoubleStream.builder();
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < shares[i].length; j++) {
                if (shares[i][j] > 0) {
                    cells.add(new Box(xEdges[i], xEdges[i + 1], yEdges[j], yEdges[j + 1]));
                    filled.add(shares[i][j]);
                }
            }
        }
        return add(new HeatMap(label, cells, filled.build().toArray()));
    }

    @Override
    public Chart build() {
        return build(new Chart.Axes(across, up, null, false), layers, new SideHistogram(List.of()));
    }

    @Override
    protected XyChart self() {
        return this;
    }
}
