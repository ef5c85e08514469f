package org.freshet.ui.view;

import java.util.function.Consumer;
import org.freshet.importer.Ambiguity;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Refusal;

/** Shows the ways in which a source can be read, and asks for one. */
public final class AmbiguityDialog {
    private AmbiguityDialog() {}

    public static void ask(Shell shell, Ambiguity ambiguity, Consumer<ReadOptions> then) {
        shell.complain(ambiguity.question(), Refusal.explain(ambiguity));
    }
}
