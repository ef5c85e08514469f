package org.freshet.export;

import java.util.List;
import java.util.Locale;
import org.freshet.analysis.CheckResult;
import org.freshet.export.Table.Cell;
import org.freshet.screening.Check;

/** The checks of a record, as JSON and as a table. */
public final class CheckOutput {
    private static final double SMALLEST_SHOWN = 0.001;

    private CheckOutput() {}

    public static Json.Fields json(CheckResult result) {
        Json.Fields tests = Json.object();
        for (Check check : result.checks()) {
            Json.Fields test = Json.object().put("statistic", check.statistic()).put("p_value", check.pValue());
            check.details().forEach(test::put);
            test.put("level", check.kind().level())
                    .put("failed", check.made() ? check.failed() : null)
                    .put("explanation", check.sentence());
            tests.put(check.kind().id(), test);
        }
        return Json.object()
                .put("record", RecordJson.brief(result.series()))
                .put("time_order", result.chronology().ordered())
                .put("tests", tests);
    }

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

    /** A p-value to three decimals. */
    public static Cell pValue(double p) {
        return p < SMALLEST_SHOWN ? new Cell("< 0.001", p) : decimals(p, 3);
    }

    /** A figure with trailing zeros, so that a column of them lines up. */
    static Cell decimals(double value, int places) {
        return Double.isFinite(value)
                ? new Cell(String.format(Locale.ROOT, "%,." + places + "f", value), value)
                : Cell.flow(value);
    }

    private static Table.Builder<Check> figures(CheckResult result) {
        return Table.of("Checks of the record", result.checks())
                .column("Check", check -> Cell.words(check.kind().title()))
                .column("Statistic", check -> Cell.figure(check.statistic(), 4))
                .column("p-value", check -> pValue(check.pValue()))
                .column("Fails below", check -> decimals(check.kind().level(), 2))
                .column("Result", check -> Cell.words(outcome(check)));
    }
}
