package org.freshet.presentation.compare;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.goodness.Deviation;
import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.presentation.Rival;
import org.freshet.presentation.record.RecordTables;

/** A comparison of fits in words and tables. */
public final class CompareTables {
    private CompareTables() {}

    /** The design flows, the tests and the deviations. */
    static List<Table> tables(CompareResult result, List<Rival> others, Digits digits) {
        return List.of(flows(result, others, digits), tests(result, digits), deviations(result));
    }

    /** A sentence for each method that gave no fit. */
    public static List<String> failures(CompareResult result) {
        return result.failed().stream()
                .map(each -> "No fit by " + ComparedFit.title(each.method()) + ". " + each.reason())
                .toList();
    }

    /** The record's place on the L-moment ratio diagram, as a sentence. */
    public static String ratios(CompareResult result) {
        RatioDiagram.Point record = result.ratios().record();
        return "The record's L-skewness is "
                + Cell.decimals(record.skew(), 3).text() + " and its L-kurtosis "
                + Cell.decimals(record.kurtosis(), 3).text() + ".";
    }

    private static Table flows(CompareResult result, List<Rival> others, Digits digits) {
        List<Rival> rows = Stream.concat(
                        result.fits().stream().map(each -> new Rival(each.title(), each.fit()::flow, List.of())),
                        others.stream())
                .toList();
        String title =
                RecordTables.withUnit(result.series().kind().heading(), result.series()) + " by return period in years";
        Table.Builder<Rival> table = Table.of(title, rows).column("Method", each -> Cell.words(each.title()));
        for (double period : result.returnPeriods()) {
            table.column(
                    "T = " + Numbers.flow(period), each -> Cell.flow(each.flow().applyAsDouble(1 / period), digits));
        }
        return table.build();
    }

    private static Table tests(CompareResult result, Digits digits) {
        return byFit(result, "Anderson-Darling test and AIC")
                .column(
                        "T = " + Numbers.flow(result.choices().designPeriod()),
                        each -> Cell.flow(result.designFlow(each), digits))
                .column("A²", each -> Cell.decimals(each.andersonDarling(), 3))
                .column("p-value", each -> Cell.pValue(each.significance().pValue()))
                .column("Result", each -> Cell.words(each.standing().title()))
                .column("AIC", each -> Cell.decimals(each.aic(), 1))
                .build();
    }

    private static Table deviations(CompareResult result) {
        Table.Builder<ComparedFit> table = byFit(
                result, "Means of |q| and q², q being the percentage deviation from the record (Bobée and Robitaille)");
        for (int i = 0; i < Deviation.POSITIONS.size(); i++) {
            int at = i;
            String positions = Deviation.POSITIONS.get(at).title();
            table.column(
                            positions + " |q|",
                            each -> Cell.decimals(each.deviations().get(at).meanAbsolute(), 2))
                    .column(
                            positions + " q²",
                            each -> Cell.decimals(each.deviations().get(at).meanQuadratic(), 2));
        }
        return table.build();
    }

    private static Table.Builder<ComparedFit> byFit(CompareResult result, String title) {
        return Table.of(title, result.fits()).column("Method", each -> Cell.words(each.title()));
    }
}
