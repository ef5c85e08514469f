package org.freshet.chart;

import java.util.function.Supplier;
import org.freshet.series.FlowRange;
import org.jspecify.annotations.Nullable;

/**
 * A point of a chart. On probability paper x is a probability.
 *
 * @param index the observation that it stands for, by which it is selected; negative for none
 * @param readout shown when the pointer rests on it, and made only then; empty for its coordinates
 * @param tag written beside it where there is room
 * @param interval drawn as a bar, or as an arrow if it is open at one end
 */
public record Dot(
        double x,
        double y,
        int index,
        Supplier<String> readout,
        String tag,
        @Nullable FlowRange interval) {

    public static Dot at(double x, double y) {
        return new Dot(x, y, -1, () -> "", "", null);
    }

    /** A point that stands for the observation with this index. */
    public static Dot of(double x, double y, int index, String readout) {
        return new Dot(x, y, index, () -> readout, "", null);
    }

    public Dot tagged(String tag) {
        return new Dot(x, y, index, readout, tag, interval);
    }

    public Dot within(@Nullable FlowRange interval) {
        return new Dot(x, y, index, readout, tag, interval);
    }
}
