package org.freshet.message;

import java.util.List;

/**
 * Something that the user should know before trusting a result.
 *
 * @param code a stable name for scripts, such as {@code short-record}
 * @param message one or two plain sentences
 * @param prominent whether the result may mislead without it, so that it goes on the plot too
 */
public record Warning(String code, String message, boolean prominent, List<Remedy> remedies) {
    public Warning {
        remedies = List.copyOf(remedies);
    }

    public Warning(String code, String message, boolean prominent) {
        this(code, message, prominent, List.of());
    }

    public Warning(String code, String message) {
        this(code, message, false);
    }

    /** The same warning, said of one part of a result. */
    public Warning about(String part) {
        return new Warning(code, part + ": " + message, prominent);
    }

    /** The same warning, with what would mend it. */
    public Warning mendedBy(Remedy... remedies) {
        return new Warning(code, message, prominent, List.of(remedies));
    }
}
