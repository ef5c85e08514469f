package org.freshet.presentation.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.CheckResult;
import org.freshet.analysis.FitSettings;
import org.freshet.chart.Figure;
import org.freshet.estimate.MethodInput;
import org.freshet.export.Json;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Warning;
import org.freshet.presentation.Analysis;
import org.freshet.presentation.Findings;
import org.freshet.presentation.Inputs;
import org.freshet.presentation.Presentation;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;

/** The checks of a record. */
public record CheckPresentation(CheckResult result, FitSettings fit) implements Presentation {
    public static final Analysis<CheckPresentation> ANALYSIS = Analysis.of(
                    "check", "Checks", CheckPresentation::of, periods -> columns())
            .reportedFor(series -> true)
            .screenedBy(inputs -> ChangeNotice.notices(CheckAnalysis.of(inputs.series())));

    public static CheckPresentation of(Inputs inputs) {
        return new CheckPresentation(CheckAnalysis.of(inputs.series()), inputs.fit());
    }

    private static List<String> columns() {
        return Stream.concat(Arrays.stream(CheckKind.values()).map(kind -> "p_" + kind.id()), Stream.of("failed"))
                .toList();
    }

    @Override
    public Json.Fields json() {
        return CheckJson.of(result);
    }

    @Override
    public List<Warning> warnings() {
        return result.warnings();
    }

    @Override
    public Figure figure() {
        return CheckFigure.of(result, fit.title());
    }

    @Override
    public List<Table> tables() {
        return List.of(CheckTables.explained(result));
    }

    @Override
    public Findings findings() {
        return Findings.about(result.series()).show(CheckTables.table(result)).say(CheckTables.sentences(result));
    }

    @Override
    public Findings report() {
        String outliers = "The outlier checks above are the single Grubbs-Beck test, and do not affect the fit. The low"
                + " outliers that the fit allows for are given with its method.";
        return new Findings()
                .heading("Checks of the record")
                .say("A frequency curve assumes that the years are independent and come from one unchanging"
                        + " distribution. These checks look for signs that they do not.")
                .show(tables())
                .say(fit.method().takes(MethodInput.LOW_OUTLIERS) ? outliers : "")
                .plot("The record as it was checked", figure(), 230);
    }

    @Override
    public List<Cell> row(List<Double> returnPeriods) {
        String failed = result.checks().stream()
                .filter(Check::failed)
                .map(check -> check.kind().id())
                .collect(Collectors.joining(" "));
        return Stream.concat(
                        Arrays.stream(CheckKind.values())
                                .map(kind -> Cell.unrounded(result.check(kind).pValue())),
                        Stream.of(Cell.words(failed)))
                .toList();
    }
}
