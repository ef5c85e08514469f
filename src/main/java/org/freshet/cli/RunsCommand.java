package org.freshet.cli;

import org.freshet.message.Refusal;
import picocli.CommandLine.Command;

/** {@code freshet runs}. */
@Command(description = "Find how rare a multi-year drought was.")
final class RunsCommand extends Subcommand {
    @Override
    Answer answer() {
        throw new Refusal("This command is not built yet.");
    }
}
