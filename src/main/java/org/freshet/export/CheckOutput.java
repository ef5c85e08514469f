package org.freshet.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freshet.analysis.CheckResult;
import org.freshet.export.Table.Cell;
import org.freshet.message.Figures;
import org.freshet.screening.Check;
import org.freshet.series.AnnualSeries;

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
                .put("record", record(result.series()))
                .put("time_order", result.chronology().ordered())
                .put("tests", tests);
    }

    /** The figures, a row for each check. */
    public static Table table(CheckResult result) {
        return new Table(
                "Checks of the record",
                List.of("Check", "Statistic", "p-value", "Fails below", "Result"),
                result.checks().stream()
                        .map(check -> List.of(
                                Cell.words(check.kind().title()),
                                Cell.figure(check.statistic(), 4),
                                pValue(check.pValue()),
                                Cell.figure(check.kind().level(), 2),
                                Cell.words(outcome(check))))
                        .toList());
    }

    /** The same with each check's sentence, for a spreadsheet. */
    public static Table explained(CheckResult result) {
        Table figures = table(result);
        List<String> headings = new ArrayList<>(figures.headings());
        headings.add("Finding");
        List<List<Cell>> rows = new ArrayList<>();
        for (Check check : result.checks()) {
            List<Cell> row = new ArrayList<>(figures.rows().get(rows.size()));
            row.add(Cell.words(check.sentence()));
            rows.add(row);
        }
        return new Table(figures.title(), headings, rows);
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

    static Json.Fields record(AnnualSeries series) {
        return Json.object()
                .put("name", series.name())
                .put("unit", series.unit().isEmpty() ? null : series.unit())
                .put("n", series.values().length);
    }
}
