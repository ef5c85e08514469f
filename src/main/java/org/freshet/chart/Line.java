package org.freshet.chart;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;

/** Straight pieces through a row of points. It breaks where a value is NaN. */
public final class Line implements Layer {
    /** Points closer than this across are drawn as their highest and lowest, which looks the same. */
    private static final double GRAIN = 0.25;

    private final String label;
    private final double[] xs;
    private final double[] ys;
    private final Pen pen;

    public Line(String label, double[] xs, double[] ys, Pen pen) {
        this.label = label;
        this.xs = xs;
        this.ys = ys;
        this.pen = pen;
    }

    @Override
    public List<Pen> pens() {
        return List.of(pen);
    }

    @Override
    public Depth depth() {
        return Depth.LINES;
    }

    @Override
    public void measureAcross(Extent across) {
        Arrays.stream(xs).forEach(across::need);
    }

    @Override
    public void measureUp(Extent up, Span across) {
        Arrays.stream(ys).forEach(up::need);
    }

    @Override
    public List<LegendKey> keys() {
        return List.of(LegendKey.line(label, pen));
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        Path2D path = new Path2D.Double();
        for (double[] run : runs(frame)) {
            path.moveTo(run[0], run[1]);
            for (int i = 2; i < run.length; i += 2) {
                path.lineTo(run[i], run[i + 1]);
            }
        }
        pen.trace(g, path);
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        for (double[] run : runs(frame)) {
            for (int i = 2; i < run.length; i += 2) {
                clearance.occupyLine(run[i - 2], run[i - 1], run[i], run[i + 1]);
            }
        }
    }

    /** Reads a long row, such as a hydrograph, at the value nearest across. */
    @Override
    public String read(double x, double y, Frame frame) {
        if (xs.length < 3 || x < xs[0] || x > xs[xs.length - 1]) {
            return "";
        }
        int nearest = 0;
        for (int i = 1; i < xs.length; i++) {
            nearest = Math.abs(xs[i] - x) < Math.abs(xs[nearest] - x) ? i : nearest;
        }
        return (label.isEmpty() ? "" : label + ", ") + frame.across().read(xs[nearest]) + ": "
                + frame.up().read(ys[nearest]);
    }

    /** The unbroken parts as x, y, x, y… on the sheet. */
    private List<double[]> runs(Frame frame) {
        List<double[]> runs = new ArrayList<>();
        int i = 0;
        while (i < xs.length) {
            DoubleStream.Builder run = DoubleStream.builder();
            while (i < xs.length && known(i)) {
                i = addCluster(run, i, frame);
            }
            double[] points = run.build().toArray();
            if (points.length > 0) {
                runs.add(points);
            }
            i++;
        }
        return runs;
    }

    private int addCluster(DoubleStream.Builder run, int first, Frame frame) {
        double x = frame.x(xs[first]);
        int lowest = first;
        int highest = first;
        int next = first + 1;
        while (next < xs.length && known(next) && Math.abs(frame.x(xs[next]) - x) < GRAIN) {
            lowest = ys[next] < ys[lowest] ? next : lowest;
            highest = ys[next] > ys[highest] ? next : highest;
            next++;
        }
        run.add(x).add(frame.y(ys[Math.min(lowest, highest)]));
        if (lowest != highest) {
            run.add(x).add(frame.y(ys[Math.max(lowest, highest)]));
        }
        return next;
    }

    private boolean known(int i) {
        return !Double.isNaN(xs[i]) && !Double.isNaN(ys[i]);
    }
}
