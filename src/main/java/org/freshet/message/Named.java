package org.freshet.message;

import java.util.Arrays;
import java.util.stream.Collectors;

/** An entry of a catalogue, such as a distribution or a paper. */
public interface Named {
    /** The stable name in options, JSON and saved studies. */
    String id();

    /** The name that people read. */
    String title();

    /** One line on when to choose it. */
    default String hint() {
        return "";
    }

    /** The entry with this id, or a refusal that lists the ids there are. */
    static <E extends Named> E byId(E[] catalogue, String id) {
        for (E entry : catalogue) {
            if (entry.id().equalsIgnoreCase(id)) {
                return entry;
            }
        }
        String ids = Arrays.stream(catalogue).map(Named::id).collect(Collectors.joining(", "));
        throw new Refusal("'" + id + "' is not one of " + ids + ".");
    }
}
