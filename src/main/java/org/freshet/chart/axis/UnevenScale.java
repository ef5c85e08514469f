package org.freshet.chart.axis;

import java.util.List;
import org.jfree.chart.axis.Tick;

/** A transformed scale, ruled at round values that lie unevenly along it. */
public interface UnevenScale extends Scale {
    /** The values that most deserve a label, the best first. */
    List<Double> landmarks(Ruler ruler);

    default String label(double value) {
        return RoundNumbers.label(value);
    }

    @Override
    default List<Tick> ticks(Ruler ruler) {
        return new UnevenTicks(this, ruler).ticks();
    }
}
