package org.freshet.chart.axis;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.freshet.chart.axis.Scale.Ruler;
import org.freshet.chart.axis.Scale.Tick;
import org.freshet.chart.style.CrispLines;
import org.freshet.chart.style.Lettering;
import org.freshet.chart.style.Pen;
import org.freshet.message.Numbers;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jspecify.annotations.Nullable;

/** A JFreeChart axis whose values are probabilities, return periods or flows, placed through a {@link Scale}. */
@SuppressWarnings("serial") // JFreeChart's types are serialisable, but ours are never serialised.
public final class ScaledAxis extends ValueAxis {
    public static final Pen OUTLINE = Pen.solid(0x39444f, 0.7);

    private static final double TICK = 3;
    private static final double GAP = 2.5;

    private final Scale scale;
    private final Ruler ruler;
    private final List<Tick> ticks;
    private final List<String> title;

    public ScaledAxis(ChartAxis axis, Span span, double length, boolean upright) {
        super(axis.title, null);
        this.scale = axis.scale;
        this.ruler = new Ruler(span, length, upright);
        this.ticks = scale.ticks(ruler);
        this.title = Lettering.AXIS.wrap(axis.title, length + (upright ? 8 : 24), upright ? 2 : 1);
        Span values =
                Span.between(scale.value(span.low()), scale.value(span.high())).widened(1e-9);
        setRange(values.low(), Math.max(values.high(), Math.nextUp(values.low())));
    }

    /** The height that a level axis takes, which is known before its ticks are. */
    public static double depth(@Nullable ChartAxis axis) {
        if (axis == null) {
            return 0;
        }
        return Math.ceil(
                TICK + GAP + Lettering.SMALL.size() + (axis.title.isBlank() ? 0 : GAP + Lettering.AXIS.leading()));
    }

    /** The room that the ticks, labels and title take beside the plot. */
    public double thickness() {
        return Math.ceil(labelsEnd() + (title.isEmpty() ? 0 : GAP + title.size() * Lettering.AXIS.leading()));
    }

    public Scale scale() {
        return scale;
    }

    /** A value as a read-out gives it: with more digits where the axis spans little, as for a lake's levels. */
    public String read(double value) {
        double spread = Math.abs(scale.value(span().high()) - scale.value(span().low()));
        double digits = 3 + Math.ceil(Math.log10(Math.abs(value) / spread));
        boolean measure = scale == LinearScale.NUMBERS || scale instanceof LogScale;
        return measure && digits > 4 ? Numbers.significant(value, (int) Math.min(12, digits)) : scale.read(value);
    }

    public Span span() {
        return ruler.span();
    }

    public List<Tick> ticks() {
        return ticks;
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        double share = span().shareOf(scale.place(value));
        return ruler.upright() ? area.getMaxY() - share * area.getHeight() : area.getMinX() + share * area.getWidth();
    }

    @Override
    public double java2DToValue(double position, Rectangle2D area, RectangleEdge edge) {
        double share = ruler.upright()
                ? (area.getMaxY() - position) / area.getHeight()
                : (position - area.getMinX()) / area.getWidth();
        return scale.value(span().at(share));
    }

    @Override
    public AxisSpace reserveSpace(Graphics2D g, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
        space.add(thickness(), edge);
        return space;
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return ticks.stream()
                .map(tick -> new NumberTick(
                        tick.major() ? TickType.MAJOR : TickType.MINOR,
                        tick.value(),
                        tick.label(),
                        TextAnchor.CENTER,
                        TextAnchor.CENTER,
                        0))
                .toList();
    }

    @Override
    public AxisState draw(
            Graphics2D g,
            double cursor,
            Rectangle2D plotArea,
            Rectangle2D area,
            RectangleEdge edge,
            @Nullable PlotRenderingInfo info) {
        double outward = edge.equals(RectangleEdge.BOTTOM) ? 1 : -1;
        for (Tick tick : ticks) {
            if (tick.major()) {
                drawTick(g, tick.label(), valueToJava2D(tick.value(), area, edge), cursor, outward);
            }
        }
        if (ruler.upright()) {
            Graphics2D turned = (Graphics2D) g.create();
            turned.translate(cursor - thickness(), area.getCenterY());
            turned.rotate(-Math.PI / 2);
            Lettering.AXIS.draw(turned, title, 0, -1, 0.5);
            turned.dispose();
        } else {
            double middle = cursor + outward * (labelsEnd() + GAP + Lettering.AXIS.leading() / 2);
            title.forEach(line -> Lettering.AXIS.draw(g, line, area.getCenterX(), middle, 0.5));
        }
        AxisState state = new AxisState(cursor + outward * thickness());
        state.setTicks(refreshTicks(g, state, area, edge));
        return state;
    }

    @Override
    public void configure() {
        // The range is fixed when the axis is made.
    }

    @Override
    protected void autoAdjustRange() {
        // As for configure.
    }

    private void drawTick(Graphics2D g, String label, double at, double cursor, double outward) {
        double tip = cursor + outward * TICK;
        if (ruler.upright()) {
            CrispLines.line(g, OUTLINE, new Line2D.Double(cursor, at, tip, at));
            Lettering.SMALL.draw(g, label, tip - GAP, at, 1);
        } else {
            CrispLines.line(g, OUTLINE, new Line2D.Double(at, cursor, at, tip));
            Lettering.SMALL.draw(g, label, at, tip + outward * (GAP + Lettering.SMALL.size() / 2), 0.5);
        }
    }

    private double labelsEnd() {
        if (!ruler.upright()) {
            return TICK + GAP + Lettering.SMALL.size();
        }
        return TICK
                + 2 * GAP
                + ticks.stream()
                        .filter(Tick::major)
                        .mapToDouble(tick -> Lettering.SMALL.width(tick.label()))
                        .max()
                        .orElse(0);
    }
}
