package org.freshet.export;

import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Warning;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.ComparedFit;
import org.freshet.goodness.Deviation;
import org.freshet.message.Figures;
import java.util.function.Function;
import java.util.List;
import org.freshet.estimate.Method;
import java.util.stream.Stream;
import org.freshet.series.Unit;
import org.freshet.export.Table.Cell;

/** A comparison of fits, as JSON and as tables. */
public final class CompareOutput {
    private CompareOutput() {}

    public static Json.Fields json(CompareResult result) {
        return Json.object()
                .put("record", CheckOutput.record(result.series()))
                .put("fits", result.fits(), each -> json(result, each))
                .put("failed", result.failed(), each -> json(each.method()).put("reason", each.reason()))
                .put("disagreement", disagreement(result))
                .put(
                        "l_moment_ratios",
                        Json.object()
                                .put("skew", result.ratios().record().skew())
                                .put("kurtosis", result.ratios().record().kurtosis()))
                .put("seed", result.settings().seed());
    }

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
        return Stream.concat(tables(result).stream(), Stream.of(new Table("Notes", List.of("Note"), notes))).toList();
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
        return "The record's L-skewness is " + CheckOutput.decimals(record.skew(), 3).text() + " and its L-kurtosis "
                + CheckOutput.decimals(record.kurtosis(), 3).text() + ".";
    }

    private static Table flows(CompareResult result) {
        String unit = Unit.display(result.series().unit());
        List<Double> periods = result.returnPeriods();
        return byFit(
                result,
                "Flow" + (unit.isEmpty() ? "" : " (" + unit + ")") + " by return period in years",
                periods.stream().map(period -> "T = " + Figures.flow(period)),
                each -> periods.stream().map(period -> Cell.flow(each.fit().flow(1 / period))));
    }

    private static Table tests(CompareResult result) {
        return byFit(
                result,
                "Anderson-Darling test at the 5% level, and AIC",
                Stream.of("T = " + Figures.flow(result.choices().designPeriod()), "A²", "p-value", "Result", "AIC"),
                each -> Stream.of(
                        Cell.flow(result.designFlow(each)),
                        CheckOutput.decimals(each.andersonDarling(), 3),
                        CheckOutput.pValue(each.significance().pValue()),
                        Cell.words(each.standing().title()),
                        CheckOutput.decimals(each.aic(), 1)));
    }

    private static Table deviations(CompareResult result) {
        return byFit(
                result,
                "Mean deviations q from the record, in percent (Bobée and Robitaille)",
                Deviation.POSITIONS.stream().flatMap(each -> Stream.of(each.title() + " |q|", each.title() + " q²")),
                each -> each.deviations().stream()
                        .flatMap(deviation -> Stream.of(deviation.meanAbsolute(), deviation.meanQuadratic()))
                        .map(mean -> CheckOutput.decimals(mean, 2)));
    }

    private static Table byFit(
            CompareResult result, String title, Stream<String> headings, Function<ComparedFit, Stream<Cell>> cells) {
        return new Table(
                title,
                Stream.concat(Stream.of("Method"), headings).toList(),
                result.fits().stream()
                        .map(each -> Stream.concat(Stream.of(Cell.words(each.title())), cells.apply(each))
                                .toList())
                        .toList());
    }

    private static Json.Fields json(CompareResult result, ComparedFit compared) {
        return json(compared.method())
                .put("parameters", compared.fit().parameters())
                .put(
                        "quantiles",
                        result.returnPeriods(),
                        period -> Json.object()
                                .put("return_period", period)
                                .put("probability", 1 / period)
                                .put("value", compared.fit().flow(1 / period)))
                .put("anderson_darling", compared.andersonDarling())
                .put("p_value", compared.significance().pValue())
                .put("simulations", compared.significance().simulated())
                .put("failed_refits", compared.significance().failed())
                .put("result", compared.standing())
                .put("aic", compared.aic())
                .put("deviations", Deviations.json(compared.deviations()))
                .warnings(compared.warnings());
    }

    private static Json.Fields json(Method method) {
        return Json.object().put("distribution", method.family()).put("estimator", method.estimator());
    }

    private static Json.Fields disagreement(CompareResult result) {
        List<Double> flows = result.notRejected().stream().map(result::designFlow).toList();
        return Json.object()
                .put("return_period", result.choices().designPeriod())
                .put("not_rejected", flows.size())
                .put("lowest", flows.isEmpty() ? null : flows.get(0))
                .put("highest", flows.isEmpty() ? null : flows.get(flows.size() - 1))
                .put("explanation", result.disagreement());
    }
}
