package org.freshet.paper;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.freshet.chart.Clearance;
import org.freshet.chart.Layer;
import org.freshet.chart.Shading;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;
import org.freshet.estimate.Band;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;

/** The band of a frequency curve. */
final class ConfidenceBand implements Layer {
    private static final double OPACITY = 0.16;

    /** A limit is costly, so few are found at first, and more only where the band bends or breaks. */
    private static final int FEWEST = 12;

    private static final int HALVINGS = 3;
    /** How far, in points, a straight piece may stray from the limit. */
    private static final double STRAY = 0.15;

    private final Ruling ruling;
    private final String label;
    private final Band band;
    private final SampledCurve<Band.Limits> samples;
    private final Pen pen;

    ConfidenceBand(String label, Ruling ruling, Band band, Pen pen) {
        this.ruling = ruling;
        this.label = label;
        this.band = band;
        this.samples = new SampledCurve<>(ruling, band::limits, FEWEST);
        this.pen = pen;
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
    public void measureUp(Extent up, Span across) {
        for (double probability : samples.probabilities(across)) {
            // Designs rest on the limits of rare events; those of common ones deserve little room.
            DoubleConsumer show = probability <= 0.5 ? up::want : up::welcome;
            show.accept(samples.at(probability).lower());
            show.accept(samples.at(probability).upper());
        }
    }

    @Override
    public List<LegendKey> keys() {
        return List.of(LegendKey.shade(label, pen, OPACITY));
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        over(frame).draw(g, frame);
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        over(frame).occupy(clearance, frame);
    }

    @Override
    public String read(double probability, double y, Frame frame) {
        Band.Limits limits = band.limits(probability);
        return Numbers.percent(band.confidence()) + " limits: " + frame.up().read(limits.lower()) + " to "
                + frame.up().read(limits.upper());
    }

    private Shading over(Frame frame) {
        double[] probabilities = samples.probabilities(frame.across().span());
        for (int i = 0; i < HALVINGS; i++) {
            probabilities = refined(probabilities, frame);
        }
        double[] lows =
                Arrays.stream(probabilities).map(p -> samples.at(p).lower()).toArray();
        double[] highs =
                Arrays.stream(probabilities).map(p -> samples.at(p).upper()).toArray();
        return new Shading(label, probabilities, lows, highs, pen, OPACITY);
    }

    /** With a further sample on each side of one where a limit turns. */
    private double[] refined(double[] probabilities, Frame frame) {
        DoubleStream.Builder finer = DoubleStream.builder().add(probabilities[0]);
        boolean before = false;
        for (int i = 1; i < probabilities.length; i++) {
            boolean after = i + 1 < probabilities.length
                    && (turns(probabilities, i, Band.Limits::lower, frame)
                            || turns(probabilities, i, Band.Limits::upper, frame));
            if (before || after) {
                finer.add(ruling.probability(
                        (ruling.variate(probabilities[i - 1]) + ruling.variate(probabilities[i])) / 2));
            }
            finer.add(probabilities[i]);
            before = after;
        }
        return finer.build().toArray();
    }

    /** A sample strays from the chord of its neighbours four times as far as the pieces beside it do from the limit. */
    private boolean turns(double[] probabilities, int at, ToDoubleFunction<Band.Limits> limit, Frame frame) {
        double[] x = new double[3];
        double[] y = new double[3];
        for (int i = 0; i < 3; i++) {
            x[i] = frame.x(probabilities[at - 1 + i]);
            y[i] = frame.y(limit.applyAsDouble(samples.at(probabilities[at - 1 + i])));
        }
        double stray = Math.abs(y[0] + (y[2] - y[0]) * (x[1] - x[0]) / (x[2] - x[0]) - y[1]);
        return Double.isNaN(stray) ? Arrays.stream(y).anyMatch(Double::isFinite) : stray > 4 * STRAY;
    }
}
