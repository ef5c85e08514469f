package org.freshet.importer.column;

import java.util.function.Supplier;

/**
 * A column that could be read as a station's flows.
 *
 * @param number its place in the source, from 1; 0 if it has none
 */
public record CandidateColumn(String heading, int number, Standing standing, Supplier<FoundRecord> found) {
    /** How a column stands when the user has not chosen one. */
    public enum Standing {
        /** It is read if it is the only one of its kind. */
        LIKELY,
        /** It holds values, but another column is headed as the flows. */
        POSSIBLE,
        /** Several columns together: offered as a choice, but not a record of its own in a batch. */
        COMBINED,
        /** It is read only if it is asked for. */
        UNLIKELY
    }

    public String label() {
        if (standing == Standing.COMBINED) {
            return heading + " (taken together)";
        }
        return heading.isEmpty() ? "column " + number : heading;
    }
}
