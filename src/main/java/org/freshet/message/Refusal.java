package org.freshet.message;

import java.util.List;

/** The input or the fit is at fault. The message is shown as it is: where, what, and how to mend it. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Remedy> remedies;

    public Refusal(String message) {
        this(message, new Remedy[0]);
    }

    public Refusal(String message, Remedy... remedies) {
        super(message);
        this.remedies = List.of(remedies);
    }

    /** A refusal that rewords another keeps its remedies. */
    public Refusal(String message, Throwable cause) {
        super(message, cause);
        this.remedies = remedies(cause);
    }

    /** What would mend a failure; only a refusal knows. */
    public static List<Remedy> remedies(Throwable failure) {
        return failure instanceof Refusal refusal ? refusal.remedies : List.of();
    }

    /** Any failure as a warning, for showing where warnings are shown. */
    public static Warning asWarning(Throwable failure) {
        return new Warning("refused", explain(failure), true, remedies(failure));
    }

    /** What to tell the user about any failure: a refusal's own message, or else that the fault is not theirs. */
    public static String explain(Throwable failure) {
        if (failure instanceof Refusal) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this. Try a smaller record or fewer samples.";
        }
        return "Freshet met a fault of its own (" + failure + "). Please report it with the record and the settings.";
    }
}
