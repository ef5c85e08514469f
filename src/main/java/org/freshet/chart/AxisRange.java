package org.freshet.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.jspecify.annotations.Nullable;

/** The ends typed for an axis: flows, return periods, years. One that is null follows the data. */
public record AxisRange(@Nullable Double low, @Nullable Double high) {
    public static final AxisRange AUTOMATIC = new AxisRange(null, null);

    private static final double LARGEST = 1e15;

    public AxisRange {
        if (!Stream.of(low, high).allMatch(end -> end == null || Math.abs(end) <= LARGEST)) {
            throw new Refusal("The ends of a range must be numbers no larger than 1e15.");
        }
        if (low != null && high != null) {
            if (low >= high) {
                throw new Refusal("A range goes from its lower end to its higher, so it cannot go from "
                        + Numbers.exact(low) + " to " + Numbers.exact(high) + ".");
            }
            if (high - low < Math.max(1e-12, 1e-8 * Math.abs(high))) {
                throw new Refusal("The ends of this range are too close together to be ruled.");
            }
        }
    }

    /** Reads LOW:HIGH or LOW to HIGH, where either end, or the whole, may be left out. */
    public static AxisRange parse(String text, Function<String, Double> number) {
        if (text.isBlank()) {
            return AUTOMATIC;
        }
        String[] ends = text.split(":|to", -1);
        if (ends.length != 2) {
            throw new Refusal("'" + text + "' is not a range. Give its two ends, such as 2:500.");
        }
        return new AxisRange(
                ends[0].isBlank() ? null : number.apply(ends[0].strip()),
                ends[1].isBlank() ? null : number.apply(ends[1].strip()));
    }

    public boolean automatic() {
        return equals(AUTOMATIC);
    }

    public AxisRange times(double factor) {
        return new AxisRange(low == null ? null : clean(low * factor), high == null ? null : clean(high * factor));
    }

    /** Without the noise of binary arithmetic, which the user would see in the field. */
    private static double clean(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue();
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return automatic() ? "" : (end(low) + " to " + end(high)).strip();
    }

    private static String end(@Nullable Double value) {
        return value == null ? "" : Numbers.exact(value);
    }
}
