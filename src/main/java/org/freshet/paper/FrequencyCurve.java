package org.freshet.paper;

import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.freshet.chart.Clearance;
import org.freshet.chart.Layer;
import org.freshet.chart.Line;
import org.freshet.chart.axis.Extent;
import org.freshet.chart.axis.Frame;
import org.freshet.chart.axis.Span;
import org.freshet.chart.style.LegendKey;
import org.freshet.chart.style.Pen;
import org.freshet.graphical.Ruling;

/** A flow for every probability, drawn in one pen over the record and in another beyond it. */
final class FrequencyCurve implements Layer {
    private final String label;
    private final DoubleUnaryOperator flow;
    private final SampledCurve<Double> samples;
    private final Style style;
    private final List<LegendKey> further;

    /**
     * How a curve is drawn.
     *
     * @param record the variates that the record spans
     * @param needed the probability at which the axes must show the curve; NaN if they need not
     */
    record Style(Pen pen, Pen beyond, Span record, double needed) {
        boolean main() {
            return !Double.isNaN(needed);
        }
    }

    FrequencyCurve(String label, Ruling ruling, DoubleUnaryOperator flow, Style style, List<LegendKey> further) {
        this.further = further;
        this.label = label;
        this.flow = flow;
        this.samples = new SampledCurve<>(ruling, flow::applyAsDouble, 120);
        this.style = style;
    }

    @Override
    public List<Pen> pens() {
        return List.of(style.pen, style.beyond);
    }

    @Override
    public Depth depth() {
        return style.main() ? Depth.MAIN_CURVES : Depth.LINES;
    }

    @Override
    public void measureUp(Extent up, Span across) {
        if (style.main()) {
            // A typed range of return periods may stop short of the usual event, or run far past it.
            double rarest = Arrays.stream(samples.probabilities(across)).min().orElse(style.needed);
            up.need(samples.at(Math.max(rarest, Math.min(style.needed, 5 * rarest))));
            // With no record to set the common end of the axis, the curve does.
            up.need(samples.at(style.record.equals(Span.ALL) ? 0.98 : 0.5));
        }
        DoubleConsumer show = style.main() ? up::want : up::welcome;
        Arrays.stream(samples.probabilities(across)).map(samples::at).forEach(show);
    }

    @Override
    public List<LegendKey> keys() {
        return Stream.concat(Stream.of(LegendKey.line(label, style.pen)), further.stream())
                .toList();
    }

    @Override
    public void draw(Graphics2D g, Frame frame) {
        pieces(frame).forEach(piece -> piece.draw(g, frame));
    }

    @Override
    public void occupy(Clearance clearance, Frame frame) {
        pieces(frame).forEach(piece -> piece.occupy(clearance, frame));
    }

    @Override
    public String read(double probability, double y, Frame frame) {
        double value = flow.applyAsDouble(probability);
        return Double.isNaN(value)
                ? ""
                : (label.isEmpty() ? "Curve" : label) + ": " + frame.up().read(value);
    }

    private List<Line> pieces(Frame frame) {
        Span shown = frame.across().span();
        return List.of(
                piece(new Span(shown.low(), style.record.low()).within(shown), style.beyond),
                piece(new Span(style.record.high(), shown.high()).within(shown), style.beyond),
                piece(style.record.within(shown), style.pen));
    }

    private Line piece(Span variates, Pen pen) {
        double[] probabilities = samples.probabilities(variates);
        return new Line(
                label,
                probabilities,
                Arrays.stream(probabilities).map(samples::at).toArray(),
                pen);
    }
}
