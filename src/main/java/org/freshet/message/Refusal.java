package org.freshet.message;

/** The input or the fit is at fault. The message is shown as it is: where, what, and how to mend it. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Refusal(String message) {
        super(message);
    }

    public Refusal(String message, Throwable cause) {
        super(message, cause);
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
