package org.freshet.series;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.message.Warning;

/**
 * How a record was read.
 *
 * @param format the stable name of the layout, such as {@code usgs-peaks}
 * @param assumptions what the reader decided, a sentence each
 * @param warnings what only the reader could see; those that follow from the values are in {@link SeriesWarnings}
 */
public record Provenance(String format, List<String> assumptions, List<Warning> warnings) {
    public static final Provenance TYPED = new Provenance("typed", List.of(), List.of());

    public Provenance {
        assumptions = List.copyOf(assumptions);
        warnings = List.copyOf(warnings);
    }

    /** With one more assumption. */
    public Provenance assuming(String sentence) {
        return new Provenance(
                format, Stream.concat(assumptions.stream(), Stream.of(sentence)).toList(), warnings);
    }
}
