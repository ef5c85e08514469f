package org.freshet.message;

/**
 * Something that the user should know before trusting a result.
 *
 * @param code a stable name for scripts, such as {@code short-record}
 * @param message one or two plain sentences
 * @param prominent whether the result may mislead without it, so that it goes on the plot too
 */
public record Warning(String code, String message, boolean prominent) {
    public Warning(String code, String message) {
        this(code, message, false);
    }
}
