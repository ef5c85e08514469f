package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.Ink;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;
import org.freshet.message.Numbers;

/** Cells shaded by their share of a whole, darker for more. */
final class HeatMap implements Layer {
    private static final int SAMPLES = 5;

    private final String label;
    private final Boxes cells;
    private final double[] shares;
    private final double most;

    HeatMap(String label, List<Box> cells, double[] shares) {
        this.label = label;
        this.cells = new Boxes(label, cells, Pen.BLUE, 1);
        this.shares = shares;
        this.most = Arrays.stream(shares).max().orElse(0);
    }

    @Override
    public Depth depth() {
        return Depth.SHADING;
    }

    @Override
    public void measureAcross(Extent across) {
        cells.measureAcross(across);
    }

    @Override
    public void measureUp(Extent up, Span across) {
        cells.measureUp(up, across);
    }

    @Override
    public List<LegendKey> keys() {
        return List.of(new LegendKey(label + ", up to " + Numbers.percent(most), (g, box) -> {
            double width = box.getWidth() / SAMPLES;
            for (int i = 0; i < SAMPLES; i++) {
                g.setColor(Ink.of(g).shade(cells.pen(), (i + 1.0) / SAMPLES));
                g.fill(new Rectangle2D.Double(box.getX() + i * width, box.getY(), width, box.getHeight()));
            }
        }));
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        for (int i = 0; i < shares.length; i++) {
            // The square root keeps the thin tails visible.
            g.setColor(Ink.of(g).shade(cells.pen(), Math.sqrt(shares[i] / most)));
            g.fill(cells.boxes().get(i).on(frame));
        }
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        cells.occupy(clearance, frame);
    }

    @Override
    public String read(double x, double y, Frame frame) {
        return IntStream.range(0, shares.length)
                .filter(i -> cells.boxes().get(i).holds(x, y))
                .mapToObj(i -> label + ": " + Numbers.percent(shares[i]))
                .findFirst()
                .orElse("");
    }
}
