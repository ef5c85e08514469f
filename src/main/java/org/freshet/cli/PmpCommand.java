package org.freshet.cli;

import org.freshet.message.Refusal;
import picocli.CommandLine.Command;

/** {@code freshet pmp}. */
@Command(description = "Scale probable maximum precipitation by area and duration.")
final class PmpCommand extends Subcommand {
    @Override
    Answer answer() {
        throw new Refusal("This command is not built yet.");
    }
}
