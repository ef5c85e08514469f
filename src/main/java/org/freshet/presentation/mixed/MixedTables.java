package org.freshet.presentation.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Figures;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;

/** The findings on mixed populations as tables. */
public final class MixedTables {
    private MixedTables() {}

    /** The verdict, the floods above the break if there is one, and the floods by cause if there are causes. */
    public static List<Table> tables(MixedResult result) {
        List<Table> tables = new ArrayList<>(List.of(verdict(result)));
        if (result.hasBreak()) {
            tables.add(aboveBreak(result));
        }
        MixedCauses causes = result.causes();
        if (causes != null) {
            tables.add(causes(causes, result.series()));
        }
        return tables;
    }

    private static Table aboveBreak(MixedResult result) {
        return Table.of("Floods above the break", result.aboveBreak())
                .column("Rank", point -> Cell.figure(point.rank(), 1))
                .columnIfAny("Year", point -> Cell.year(point.observation().year()))
                .column(RecordTables.withUnit("Flow", result.series()), point -> Cell.flow(point.value()))
                .build();
    }

    private static Table verdict(MixedResult result) {
        MixedEvidence evidence = result.evidence();
        return new Table(
                "Verdict: " + evidence.verdict().title().toLowerCase(Locale.ROOT),
                List.of("Finding", "Value"),
                List.of(
                        List.of(Cell.words("p, against one type I or III"), Cell.pValue(evidence.pSingle())),
                        List.of(Cell.words("p, against any one GEV"), Cell.pValue(evidence.pSmooth())),
                        List.of(
                                Cell.words(RecordTables.withUnit("Break", result.series())),
                                Cell.flow(result.hasBreak() ? result.breakFlow() : Double.NaN)),
                        List.of(
                                Cell.words(RecordTables.withUnit("Upper bound", result.series())),
                                Cell.flow(result.bound()))));
    }

    /** The design floods under each bound, beside the GEV's. */
    public static Table bounds(MixedBounds bounds, AnnualSeries series) {
        List<String> headings = new ArrayList<>(List.of("T (years)", "One GEV"));
        List<List<Double>> columns = new ArrayList<>(List.of(bounds.gev()));
        for (MixedBounds.Trial trial : bounds.trials()) {
            headings.add(Figures.significant(trial.multiple(), 3) + "×" + (trial.inUse() ? " (used)" : ""));
            columns.add(trial.floods());
        }
        String title =
                RecordTables.withUnit("Floods", series) + " with the upper bound at multiples of the largest flood";
        return byPeriod(title, headings, bounds.returnPeriods(), columns);
    }

    /** The design floods of each cause and of all together. */
    public static Table causes(MixedCauses causes, AnnualSeries series) {
        List<String> headings = new ArrayList<>(List.of("T (years)"));
        List<List<Double>> columns = new ArrayList<>();
        for (MixedCauses.Fitted cause : causes.causes()) {
            headings.add(cause.name());
            columns.add(floods(causes, cause.curve()::flow));
        }
        headings.add("Combined");
        columns.add(floods(causes, causes::flow));
        String title = RecordTables.withUnit("Floods", series) + " by cause ("
                + causes.method().family().title() + ", "
                + causes.method().estimator().id() + ")";
        return byPeriod(title, headings, causes.returnPeriods(), columns);
    }

    static List<Double> floods(MixedCauses causes, DoubleUnaryOperator flow) {
        return causes.returnPeriods().stream()
                .map(period -> flow.applyAsDouble(1 / period))
                .toList();
    }

    private static Table byPeriod(
            String title, List<String> headings, List<Double> periods, List<List<Double>> columns) {
        List<List<Cell>> rows = IntStream.range(0, periods.size())
                .mapToObj(at -> Stream.concat(Stream.of(periods), columns.stream())
                        .map(column -> Cell.flow(column.get(at)))
                        .toList())
                .toList();
        return new Table(title, headings, rows);
    }
}
