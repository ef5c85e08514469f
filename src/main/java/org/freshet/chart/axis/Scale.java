package org.freshet.chart.axis;

import java.util.List;
import org.freshet.chart.style.Lettering;
import org.freshet.message.Numbers;

/** How values are spread along an axis and where it is ruled. */
public interface Scale {
    /** The coordinate that is linear along the axis; infinite for a value that the scale cannot hold. */
    double place(double value);

    /** The inverse of {@link #place}. */
    double value(double place);

    /** The place of a number typed for the end of an axis, or a refusal that says what the scale holds. */
    default double placeOfEnd(double typed) {
        return place(typed);
    }

    /** The ruling of this stretch, with labels that stay clear of each other. */
    List<Tick> ticks(Ruler ruler);

    /** A value as a read-out gives it. */
    default String read(double value) {
        return Numbers.flow(value);
    }

    /** The stretch to show for data that fill this one. */
    default Span frame(Span data) {
        return data.widened(0.04);
    }

    /** Whether its values are annual chances, which a read-out gives with their return periods. */
    default boolean ofProbability() {
        return false;
    }

    /** How far the axis can be panned. */
    default Span limits() {
        return Span.ALL;
    }

    /** A line of the ruling; a minor one has no label. */
    record Tick(double value, String label) {
        public boolean major() {
            return !label.isEmpty();
        }
    }

    /** A stretch of an axis at the length that it is drawn. */
    record Ruler(Span span, double length, boolean upright) {
        /** Minor lines any closer than this would blur into a tint. */
        static final double FINEST = 3.6;

        double points(double place) {
            return span.shareOf(place) * length;
        }

        /** The length of axis that a label needs to itself. */
        double room(String label) {
            return upright ? 17 : Lettering.SMALL.width(label) + 6;
        }
    }
}
