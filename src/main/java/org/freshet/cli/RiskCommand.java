package org.freshet.cli;

import org.freshet.message.Refusal;
import picocli.CommandLine.Command;

/** {@code freshet risk}. */
@Command(description = "Relate return period, design life and risk.")
final class RiskCommand extends Subcommand {
    @Override
    Answer answer() {
        throw new Refusal("This command is not built yet.");
    }
}
