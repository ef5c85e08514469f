package org.freshet.chart.axis;

import java.util.Arrays;
import java.util.List;
import org.freshet.message.Numbers;
import org.jfree.chart.axis.Tick;

/** An evenly divided scale. */
enum LinearScale implements Scale {
    NUMBERS,
    COUNTS,
    YEARS;

    @Override
    public double place(double value) {
        return value;
    }

    @Override
    public double value(double place) {
        return place;
    }

    @Override
    public String read(double value) {
        return this == NUMBERS ? Numbers.flow(value) : label(Math.rint(value));
    }

    @Override
    public Span frame(Span data) {
        if (this == YEARS) {
            double margin = Math.max(0.75, 0.015 * data.length());
            return new Span(data.low() - margin, data.high() + margin);
        }
        Span padded = data.widened(0.025);
        double step = RoundNumbers.step(RoundNumbers.stepAtLeast(padded.length() / 24));
        boolean fromZero = data.low() >= 0 && data.low() < 0.2 * data.length();
        return new Span(fromZero ? 0 : Math.floor(padded.low() / step) * step, Math.ceil(padded.high() / step) * step);
    }

    @Override
    public List<Tick> ticks(Ruler ruler) {
        Span span = ruler.span();
        double perPoint = span.length() / ruler.length();
        int finest = this == NUMBERS ? Integer.MIN_VALUE : 0;
        int major = Math.max(finest, RoundNumbers.stepAtLeast((ruler.upright() ? 21 : 34) * perPoint));
        while (widestLabel(ruler, RoundNumbers.step(major)) * perPoint > RoundNumbers.step(major)) {
            major++;
        }
        int minor = Math.max(Math.max(finest, major - 2), RoundNumbers.stepAtLeast(1.2 * Ruler.FINEST * perPoint));
        while (minor < major && !RoundNumbers.divides(RoundNumbers.step(minor), RoundNumbers.step(major))) {
            minor++;
        }
        double labelled = RoundNumbers.step(major);
        return Arrays.stream(RoundNumbers.multiples(RoundNumbers.step(minor), span.low(), span.high()))
                .mapToObj(value -> new Tick(value, RoundNumbers.divides(labelled, value) ? label(value) : ""))
                .toList();
    }

    private double widestLabel(Ruler ruler, double step) {
        return Arrays.stream(RoundNumbers.multiples(
                        step, ruler.span().low(), ruler.span().high()))
                .map(value -> ruler.room(label(value)))
                .max()
                .orElse(0);
    }

    private String label(double value) {
        return this == YEARS ? Long.toString(Math.round(value)) : RoundNumbers.label(value);
    }
}
