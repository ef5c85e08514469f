package org.freshet.analysis;

import java.util.List;
import org.freshet.message.Warning;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;
import org.freshet.screening.Chronology;
import org.freshet.series.AnnualSeries;

/**
 * The checks of a record.
 *
 * @param checks one of each kind, whether or not it could be made
 * @param warnings about the record and its order in time; failed checks are in {@link #notices()}
 */
public record CheckResult(AnnualSeries series, Chronology chronology, List<Check> checks, List<Warning> warnings) {
    public CheckResult {
        checks = List.copyOf(checks);
        warnings = List.copyOf(warnings);
    }

    public Check check(CheckKind kind) {
        return checks.stream().filter(check -> check.kind() == kind).findFirst().orElseThrow();
    }

    /** A short sentence for each failed check, under a code such as {@code check-pettitt}. */
    public List<Warning> notices() {
        return checks.stream()
                .filter(Check::failed)
                .map(check -> new Warning("check-" + check.kind().id().replace('_', '-'), check.finding()))
                .toList();
    }
}
