package org.freshet.presentation.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.freshet.analysis.CompareAnalysis;
import org.freshet.analysis.CompareResult;
import org.freshet.analysis.CompareSettings;
import org.freshet.chart.Figure;
import org.freshet.estimate.Estimator;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Digits;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.presentation.curve.FitSection;
import org.freshet.settings.Form;
import org.freshet.settings.Section;

/**
 * A comparison of fits.
 *
 * @param others what the other analyses make of the same question
 */
public record ComparePresentation(CompareResult result, OtherEstimates others) implements Presentation {
    private static final Warning BAYES_UNTESTED = new Warning(
            "not-tested",
            "Bayesian fits may"
                    + " censor and add floods, so Anderson-Darling does not apply. Their priors are flat, but for"
                    + " that of the curve chosen.");

    public static final Section<CompareSettings> SECTION = Section.of(
                    "compare", CompareSettings.class, CompareSettings.USUAL)
            .with(
                    "drawn",
                    Form.of(FitSection.METHOD.json(), node -> node.object(FitSection.METHOD.reading()))
                            .list(),
                    CompareSettings::drawn,
                    (old, drawn) -> new CompareSettings(drawn, old.designPeriod()))
            .with(
                    "design_period",
                    Form.NUMBER,
                    CompareSettings::designPeriod,
                    (old, period) -> new CompareSettings(old.drawn(), period));

    public static final Analysis<ComparePresentation> ANALYSIS = Analysis.of(
            "compare",
            "Compare",
            ComparePresentation::of,
            periods -> List.of("design_period", "fits", "not_rejected", "lowest", "highest"),
            SECTION);

    public static ComparePresentation of(Inputs inputs) {
        return new ComparePresentation(
                CompareAnalysis.of(inputs.series(), inputs.fit(), inputs.settings(SECTION)), OtherEstimates.of(inputs));
    }

    /** The design flows, the tests and the deviations, without the digits that are only noise. */
    public List<Table> briefTables() {
        return tables(Digits.of(result.series().values()).briefly());
    }

    private List<Table> tables(Digits digits) {
        return CompareTables.tables(result, others.rivals(), digits);
    }

    /** The L-moment ratio diagram. */
    public Figure ratios() {
        return CompareFigure.ratios(result);
    }

    @Override
    public Json.Fields json() {
        return CompareJson.of(result).put("other_estimates", others.json(result));
    }

    @Override
    public List<Warning> warnings() {
        // Every Bayesian fit has the same reason for going untested, so it is given once.
        Set<Warning> alike = result.fits().stream()
                .filter(fit -> fit.method().estimator() == Estimator.BAYES)
                .flatMap(fit -> fit.namedWarnings().stream())
                .filter(warning -> warning.code().equals(BAYES_UNTESTED.code()))
                .collect(Collectors.toSet());
        return Stream.concat(
                        result.allWarnings().stream()
                                .map(warning -> alike.contains(warning) ? BAYES_UNTESTED : warning)
                                .distinct(),
                        others.warnings().stream())
                .toList();
    }

    @Override
    public Figure figure() {
        return CompareFigure.curves(result, others.rivals());
    }

    @Override
    public List<Table> tables() {
        List<Table> tables = new ArrayList<>(tables(Digits.of(result.series().values())));
        Stream<String> sentences = Stream.of(
                        Stream.of(result.disagreement(), CompareTables.ratios(result)),
                        CompareTables.failures(result).stream(),
                        warnings().stream().map(Warning::message))
                .flatMap(each -> each);
        // So that a file does not part the figures from their warnings.
        tables.add(Table.of("Notes", sentences.toList())
                .column("Note", Cell::words)
                .build());
        return tables;
    }

    @Override
    public Findings findings() {
        return Findings.about(result.series())
                .show(tables(Digits.of(result.series().values())))
                .say(CompareTables.failures(result))
                .say(CompareTables.ratios(result))
                .say(result.disagreement());
    }

    @Override
    public Findings report() {
        return new Findings()
                .heading("Comparison of fits")
                .say(result.disagreement())
                .plot("Rival fits", figure(), 345)
                .show(briefTables())
                .say(CompareTables.failures(result))
                .say(CompareTables.ratios(result))
                .plot("L-moment ratios", ratios(), 300);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        double[] flows =
                result.notRejected().stream().mapToDouble(result::designFlow).toArray();
        boolean none = flows.length == 0;
        return DoubleStream.of(
                        result.choices().designPeriod(),
                        result.fits().size(),
                        flows.length,
                        none ? Double.NaN : flows[0],
                        none ? Double.NaN : flows[flows.length - 1])
                .mapToObj(Cell::unrounded)
                .toList();
    }
}
