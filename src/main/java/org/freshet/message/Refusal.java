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
}
