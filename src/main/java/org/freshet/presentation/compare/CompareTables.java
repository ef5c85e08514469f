package org.freshet.presentation.compare;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.goodness.Deviation;
import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Figures;
import org.freshet.message.Warning;
import org.freshet.series.Unit;

/** A comparison of fits in words and tables. */
public final class CompareTables {
    private CompareTables() {}

    /** The design flows, the tests and the deviations. */
    public static List<Table> tables(CompareResult result) {
        return List.of(flows(result), tests(result), deviations(result));
    }

    /** The tables and then one of every sentence, so that a file does not part the figures from their warnings. */
    public static List<Table> withNotes(CompareResult result) {
        List<List<Cell>> notes = Stream.of(
                        Stream.of(result.disagreement(), ratios(result)),
                        failures(result).stream(),
                        result.allWarnings().stream().map(Warning::message))
                .flatMap(sentences -> sentences)
                .map(sentence -> List.of(Cell.words(sentence)))
                .toList();
        return Stream.concat(tables(result).stream(), Stream.of(new Table("Notes", List.of("Note"), notes)))
                .toList();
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

    private static Table flows(CompareResult result) {
        String unit = Unit.display(result.series().unit());
        Table.Builder<ComparedFit> table =
                byFit(result, "Flow" + (unit.isEmpty() ? "" : " (" + unit + ")") + " by return period in years");
        for (double period : result.returnPeriods()) {
            table.column(
                    "T = " + Figures.flow(period), each -> Cell.flow(each.fit().flow(1 / period)));
        }
        return table.build();
    }

    private static Table tests(CompareResult result) {
        return byFit(result, "Anderson-Darling test and AIC")
                .column(
                        "T = " + Figures.flow(result.choices().designPeriod()),
                        each -> Cell.flow(result.designFlow(each)))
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
