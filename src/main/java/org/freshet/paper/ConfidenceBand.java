package org.freshet.paper;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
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
import org.freshet.message.Figures;

/** The band of a frequency curve. */
final class ConfidenceBand implements Layer {
    private static final double OPACITY = 0.16;

    private final String label;
    private final Band band;
    private final SampledCurve<Band.Limits> samples;
    private final Pen pen;

    ConfidenceBand(String label, Ruling ruling, Band band, Pen pen) {
        this.label = label;
        this.band = band;
        this.samples = new SampledCurve<>(ruling, band::limits, 48);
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
        over(frame.across().span()).draw(g, frame);
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        over(frame.across().span()).occupy(clearance, frame);
    }

    @Override
    public String read(double probability, double y, Frame frame) {
        Band.Limits limits = band.limits(probability);
        return Figures.percent(band.confidence()) + " limits: " + frame.up().read(limits.lower()) + " to "
                + frame.up().read(limits.upper());
    }

    private Shading over(Span variates) {
        double[] probabilities = samples.probabilities(variates);
        double[] lows =
                Arrays.stream(probabilities).map(p -> samples.at(p).lower()).toArray();
        double[] highs =
                Arrays.stream(probabilities).map(p -> samples.at(p).upper()).toArray();
        return new Shading(label, probabilities, lows, highs, pen, OPACITY);
    }
}
