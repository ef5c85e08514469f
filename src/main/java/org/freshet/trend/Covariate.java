package org.freshet.trend;

import java.util.Map;
import java.util.stream.Collectors;

/** What the floods change with. */
public sealed interface Covariate {
    /** The year itself. */
    record Time() implements Covariate {}

    /**
     * 0 before a year, and 1 from it on. The year must be known from outside the record, as a dam's is; if the record
     * suggested it, use {@link Shift}.
     */
    record Step(int year) implements Covariate {}

    /** A step at the year that the record itself points to, by Pettitt's statistic. The test allows for the search. */
    record Shift() implements Covariate {}

    /**
     * Something known for each year, such as impervious area.
     *
     * @param values by year, those to come included if there is a design life; NaN counts as missing
     */
    record Measured(String name, Map<Integer, Double> values) implements Covariate {
        public Measured {
            values = values.entrySet().stream()
                    .filter(entry -> Double.isFinite(entry.getValue()))
                    .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
        }
    }
}
