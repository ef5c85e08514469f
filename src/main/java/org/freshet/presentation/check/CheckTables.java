package org.freshet.presentation.check;

import java.util.List;
import org.freshet.analysis.CheckResult;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.screening.Check;

/** The checks of a record as a table. */
public final class CheckTables {

    private CheckTables() {}

    /** The figures, a row for each check. */
    public static Table table(CheckResult result) {
        return figures(result).build();
    }

    /** The same with each check's sentence, for a spreadsheet. */
    public static Table explained(CheckResult result) {
        return figures(result)
                .column("Finding", check -> Cell.words(check.sentence()))
                .build();
    }

    /** The sentences of the checks that were made, and each reason for the others once. */
    public static List<String> sentences(CheckResult result) {
        return result.checks().stream().map(Check::sentence).distinct().toList();
    }

    public static String outcome(Check check) {
        if (!check.made()) {
            return "Not made";
        }
        return check.failed() ? "Failed" : "Passed";
    }

    private static Table.Builder<Check> figures(CheckResult result) {
        return Table.of("Checks of the record", result.checks())
                .column("Check", check -> Cell.words(check.kind().title()))
                .column("Statistic", check -> Cell.figure(check.statistic(), 4))
                .column("p-value", check -> Cell.pValue(check.pValue()))
                .column("Fails below", check -> Cell.decimals(check.kind().level(), 2))
                .column("Result", check -> Cell.words(outcome(check)));
    }
}
