package org.freshet.chart.axis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.freshet.graphical.Paper;
import org.freshet.graphical.Ruling;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;
import org.jfree.chart.axis.Tick;

/** A flow scale that is logarithmic in the flow, or in its distance from a bound. */
public record LogScale(Ruling ruling) implements UnevenScale {
    static final LogScale PLAIN = new LogScale(new Ruling(Paper.LOGNORMAL, Extreme.FLOOD, 0));

    /** One end of the axis may be stretched this many times the other, and evenly stepped labels still suit. */
    private static final double NEARLY_EVEN = 3;

    private static final double[] MANTISSAS = {2, 5, 3, 7, 4, 6, 8, 9, 1.5};
    private static final double[] ENDS = {1, 1.5, 2, 3, 4, 5, 6, 7, 8, 9, 10};

    /** The flow scale of any paper. */
    public static Scale of(Ruling ruling) {
        return ruling.paper().flowScale() == Paper.FlowScale.LINEAR ? LinearScale.NUMBERS : new LogScale(ruling);
    }

    @Override
    public double place(double flow) {
        return ruling.ordinate(flow);
    }

    @Override
    public double value(double place) {
        return ruling.flow(place);
    }

    @Override
    public double placeOfEnd(double flow) {
        double place = place(flow);
        if (place > limits().low() && place < limits().high()) {
            return place;
        }
        String side = ruling.paper().flowScale() == Paper.FlowScale.BELOW_BOUND ? "below " : "above ";
        String holds = ruling.paper().flowScale() == Paper.FlowScale.LOG
                ? "A logarithmic axis holds only values above zero"
                : ruling.paper().title() + " paper holds only flows " + side + "its bound of "
                        + Numbers.significant(ruling.bound(), 6);
        throw new Refusal(holds + ", so its range cannot reach " + Numbers.exact(flow) + ".");
    }

    @Override
    public Span frame(Span data) {
        Span padded = data.widened(0.035);
        double zero = place(0);
        double low = data.low() >= zero ? Math.max(zero, padded.low()) : padded.low();
        Span slack = data.widened(0.1);
        return new Span(roundEnd(low, slack.low()), roundEnd(padded.high(), slack.high()));
    }

    @Override
    public Span limits() {
        // Any closer to a bound, and flows could not be told apart.
        double closest = ruling.paper().flowScale() == Paper.FlowScale.LOG || ruling.bound() == 0
                ? -300
                : Math.log10(Math.abs(ruling.bound())) - 9;
        return ruling.paper().flowScale() == Paper.FlowScale.BELOW_BOUND
                ? new Span(-300, -closest)
                : new Span(closest, 300);
    }

    @Override
    public List<Tick> ticks(Ruler ruler) {
        double stretch = Math.pow(10, ruler.span().length());
        if (stretch > NEARLY_EVEN) {
            return UnevenScale.super.ticks(ruler);
        }
        // Even steps, as long as the most cramped end of the axis needs.
        Span flows = new Span(value(ruler.span().low()), value(ruler.span().high()));
        double length = ruler.length() * (1 - 1 / stretch) / Math.log(stretch);
        return LinearScale.NUMBERS.ticks(new Ruler(flows, length, ruler.upright()));
    }

    @Override
    public List<Double> landmarks(Ruler ruler) {
        double high = value(ruler.span().high());
        double low = value(ruler.span().low());
        List<Double> landmarks = new ArrayList<>(List.of(0.0));
        boolean pure = Double.isInfinite(place(0)) && value(Double.NEGATIVE_INFINITY) == 0;
        if (high <= 0 || (!pure && low < high / 100 && Double.isFinite(place(0)))) {
            return landmarks;
        }
        int first = (int) Math.floor(Math.log10(low));
        int last = (int) Math.floor(Math.log10(high) + 1e-9);
        double room = Math.max(ruler.room(label(Math.pow(10, first))), ruler.room(label(Math.pow(10, last))));
        int stride = pure ? (int) Math.ceil(room * ruler.span().length() / ruler.length()) : 1;
        IntStream.rangeClosed(first, last)
                .filter(power -> power % stride == 0)
                .forEach(power -> landmarks.add(Math.pow(10, power)));
        // Close to a bound the landmarks would be few and lopsided.
        if (stride == 1 && high > 2.5 * low) {
            for (double mantissa : MANTISSAS) {
                IntStream.rangeClosed(first, last).forEach(power -> landmarks.add(mantissa * Math.pow(10, power)));
            }
        }
        return landmarks;
    }

    /** The place of the first round flow on the way from one place to another, or the first place if there is none. */
    private double roundEnd(double from, double to) {
        if (value(from) <= 0) {
            return from;
        }
        double decade = Math.pow(10, Math.floor(Math.log10(value(from))));
        return Arrays.stream(ENDS)
                .map(mantissa -> place(mantissa * decade))
                .filter(Span.between(from, to)::contains)
                .boxed()
                .min(Comparator.comparingDouble(place -> Math.abs(place - from)))
                .orElse(from);
    }
}
