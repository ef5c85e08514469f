package org.freshet.trend;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.freshet.message.Refusal;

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
    record Measured(String name, List<Value> values) implements Covariate {
        private static final Comparator<Value> BY_YEAR = Comparator.comparingInt(Value::year);

        public Measured {
            values = values.stream()
                    .filter(each -> Double.isFinite(each.value()))
                    .sorted(BY_YEAR)
                    .toList();
            for (int i = 1; i < values.size(); i++) {
                if (values.get(i).year() == values.get(i - 1).year()) {
                    throw new Refusal("The covariate, " + name + ", has two values for "
                            + values.get(i).year() + ". Give one a year.");
                }
            }
        }

        /** NaN if it is not known. */
        public double valueIn(int year) {
            int at = Collections.binarySearch(values, new Value(year, 0), BY_YEAR);
            return at < 0 ? Double.NaN : values.get(at).value();
        }
    }

    /** A measured covariate in one year. */
    record Value(int year, double value) {}
}
