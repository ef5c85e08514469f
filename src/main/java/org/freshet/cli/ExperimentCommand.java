package org.freshet.cli;

import org.freshet.message.Refusal;
import picocli.CommandLine.Command;

/** {@code freshet experiment}. */
@Command(description = "Measure the bias, error and band coverage of a method.")
final class ExperimentCommand extends Subcommand {
    @Override
    Answer answer() {
        throw new Refusal("This command is not built yet.");
    }
}
