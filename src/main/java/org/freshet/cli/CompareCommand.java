package org.freshet.cli;

import org.freshet.message.Refusal;
import picocli.CommandLine.Command;

/** {@code freshet compare}. */
@Command(description = "Compare the fits of several distributions.")
final class CompareCommand extends Subcommand {
    @Override
    Answer answer() {
        throw new Refusal("This command is not built yet.");
    }
}
