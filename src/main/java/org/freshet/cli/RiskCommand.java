package org.freshet.cli;

import java.util.List;
import org.freshet.analysis.DesignRisk;
import org.freshet.export.Json;
import org.freshet.presentation.Findings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code freshet risk}. */
@Command(description = "Relate return period, design life and risk: give two, and get the third.")
final class RiskCommand extends Subcommand {
    @Option(names = "--return-period", paramLabel = "T", description = "The return period of the event, in years.")
    private @Nullable Double returnPeriod;

    @Option(names = "--years", paramLabel = "N", description = "The design life.")
    private @Nullable Double years;

    @Option(names = "--risk", paramLabel = "FRACTION", description = "The chance of at least one event, such as 0.1.")
    private @Nullable Double risk;

    @Option(names = "--events", paramLabel = "K", description = "Add the chance of exactly this many events.")
    private @Nullable Integer events;

    @Override
    Answer answer() {
        return WrongUsage.ifRefused(() -> describe(DesignRisk.solve(returnPeriod, years, risk)));
    }

    private Answer describe(DesignRisk solved) {
        Json.Fields fields = Json.object()
                .put("return_period", solved.returnPeriod())
                .put("years", solved.years())
                .put("risk", solved.risk());
        Findings findings = new Findings().say(solved.sentence());
        if (events != null) {
            fields.put("events", events).put("exactly", solved.exactly(events));
            findings.say(solved.sentence(events));
        }
        return new Answer(fields, List.of(), () -> findings);
    }
}
