package org.freshet.cli;

import org.freshet.presentation.Analysis;
import org.freshet.presentation.check.CheckPresentation;
import picocli.CommandLine.Command;

/** {@code freshet check}. */
@Command(description = "Check a record for trend, shift, dependence and outliers.")
final class CheckCommand extends RecordCommand<CheckPresentation> {
    @Override
    Analysis<CheckPresentation> analysis() {
        return CheckPresentation.ANALYSIS;
    }
}
