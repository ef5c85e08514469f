package org.freshet.cli;

import java.util.function.Supplier;
import org.freshet.message.Refusal;

/** The options are at fault, whatever the record. It ends a command with status 2. */
final class WrongUsage extends Refusal {
    private static final long serialVersionUID = 1L;

    WrongUsage(String message) {
        super(message);
    }

    /** Makes something of the options alone, so that a refusal counts as wrong usage. */
    static <T> T ifRefused(Supplier<T> making) {
        try {
            return making.get();
        } catch (Refusal refusal) {
            throw new WrongUsage(RemedyOptions.explain(refusal));
        }
    }
}
