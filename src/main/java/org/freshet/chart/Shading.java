package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;

/** The translucent area between two rows of values. It breaks where a value is NaN. */
public final class Shading implements Layer {
    private final String label;
    private final double[] xs;
    private final double[] lows;
    private final double[] highs;
    private final Pen pen;
    private final double opacity;

    public Shading(String label, double[] xs, double[] lows, double[] highs, Pen pen, double opacity) {
        this.label = label;
        this.xs = xs;
        this.lows = lows;
        this.highs = highs;
        this.pen = pen;
        this.opacity = opacity;
    }

    @Override
    public List<Pen> pens() {
        return List.of(pen);
    }

    @Override
    public Depth depth() {
        return Depth.SHADING;
    }

    @Override
    public void measureAcross(Extent across) {
        Arrays.stream(xs).forEach(across::need);
    }

    @Override
    public void measureUp(Extent up, Span across) {
        Arrays.stream(lows).forEach(up::want);
        Arrays.stream(highs).forEach(up::want);
    }

    @Override
    public List<LegendKey> keys() {
        return List.of(LegendKey.shade(label, pen, opacity));
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        Path2D outline = new Path2D.Double();
        int first = 0;
        for (int end = 0; end <= xs.length; end++) {
            if (end == xs.length || Double.isNaN(lows[end]) || Double.isNaN(highs[end])) {
                trace(outline, first, end, frame);
                first = end + 1;
            }
        }
        pen.shade(g, outline, opacity);
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        for (int i = 1; i < xs.length; i++) {
            double low = frame.y(Math.min(lows[i - 1], lows[i]));
            double high = frame.y(Math.max(highs[i - 1], highs[i]));
            clearance.occupy(frame.x(xs[i - 1]), low, frame.x(xs[i]), high, Clearance.SHADE);
        }
    }

    private void trace(Path2D outline, int first, int end, Frame frame) {
        if (end - first < 2) {
            return;
        }
        outline.moveTo(frame.x(xs[first]), frame.y(lows[first]));
        for (int i = first; i < end; i++) {
            outline.lineTo(frame.x(xs[i]), frame.y(highs[i]));
        }
        for (int i = end - 1; i > first; i--) {
            outline.lineTo(frame.x(xs[i]), frame.y(lows[i]));
        }
        outline.closePath();
    }
}
