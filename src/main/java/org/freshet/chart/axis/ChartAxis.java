package org.freshet.chart.axis;

import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** The scale and title of one axis of a chart. */
public final class ChartAxis {
    public final Scale scale;
    public final String title;
    final Span covered;
    final boolean onZero;
    /** The places at which it must end; infinite where the data decide. */
    final Span ends;

    public ChartAxis(Scale scale, String title) {
        this(scale, title, Span.EMPTY, false, Span.ALL);
    }

    private ChartAxis(Scale scale, String title, Span covered, boolean onZero, Span ends) {
        this.scale = scale;
        this.title = title;
        this.covered = covered;
        this.onZero = onZero;
        this.ends = ends;
    }

    public static ChartAxis linear(String title) {
        return new ChartAxis(LinearScale.NUMBERS, title);
    }

    /** A linear axis that is labelled only at whole numbers. */
    public static ChartAxis counts(String title) {
        return new ChartAxis(LinearScale.COUNTS, title);
    }

    public static ChartAxis log(String title) {
        return new ChartAxis(LogScale.PLAIN, title);
    }

    public static ChartAxis years(String title) {
        return new ChartAxis(LinearScale.YEARS, title);
    }

    /** An axis of {@link LocalDate#toEpochDay()}. */
    public static ChartAxis dates(String title) {
        return new ChartAxis(new DateScale(), title);
    }

    public ChartAxis untitled() {
        return titled("");
    }

    public ChartAxis titled(String words) {
        return new ChartAxis(scale, words, covered, onZero, ends);
    }

    /** Shows this value as well as the data; but not zero under levels, such as a lake's, that lie far above it. */
    public ChartAxis covering(double value) {
        return value == 0
                ? new ChartAxis(scale, title, covered, true, ends)
                : new ChartAxis(scale, title, covered.including(scale.place(value)), onZero, ends);
    }

    /** Runs exactly from one value to the other, whatever the data. */
    public ChartAxis between(double one, double other) {
        return new ChartAxis(scale, title, covered, onZero, Span.between(scale.place(one), scale.place(other)));
    }

    /** Ends at the values typed, where they are not null, or refuses one that its scale cannot hold. */
    public ChartAxis limitedTo(@Nullable Double low, @Nullable Double high) {
        // Return periods of low flows rise to the left.
        boolean rising = scale.value(1) > scale.value(0);
        Double first = rising ? low : high;
        Double last = rising ? high : low;
        Span typed = new Span(
                first == null ? ends.low() : scale.placeOfEnd(first),
                last == null ? ends.high() : scale.placeOfEnd(last));
        if (typed.length() <= 0) {
            throw new Refusal("That range leaves nothing of the axis. Give both of its ends.");
        }
        return new ChartAxis(scale, title, covered, onZero, typed);
    }

    /** Ends where another labelling of the same axis does. */
    public ChartAxis limitedLike(ChartAxis other) {
        return other.ends.equals(Span.ALL) ? this : new ChartAxis(scale, title, covered, onZero, other.ends);
    }

    /** Whether a fixed end keeps this value out of sight. One that the scale cannot hold is shown on the edge. */
    public boolean cuts(double value) {
        double place = scale.place(value);
        double slack = 1e-12 * Math.abs(place);
        return Double.isFinite(place) && (place < ends.low() - slack || place > ends.high() + slack);
    }
}
