package org.freshet.presentation.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.analysis.Companion;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.MixedCauses;
import org.freshet.analysis.MixedEvidence;
import org.freshet.analysis.MixedResult;
import org.freshet.estimate.Band;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.mixed.FloodSeason;
import org.freshet.mixed.SeasonSplit;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;

/** The findings on mixed populations as tables. */
public final class MixedTables {
    private MixedTables() {}

    /** The verdict, the floods above the break if there is one, and the floods by cause if there are causes. */
    public static List<Table> tables(MixedResult result) {
        return tables(result, Digits.of(result.series().values()));
    }

    static List<Table> tables(MixedResult result, Digits digits) {
        List<Table> tables = new ArrayList<>(List.of(verdict(result)));
        if (result.hasBreak()) {
            tables.add(aboveBreak(result));
        }
        MixedCauses causes = result.causes();
        if (causes != null) {
            tables.add(causes(causes, result.series(), digits));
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
        List<List<Cell>> rows = new ArrayList<>(List.of(
                List.of(Cell.words("p, against one type I or III"), Cell.pValue(evidence.pSingle())),
                List.of(Cell.words("p, against any one GEV"), Cell.pValue(evidence.pSmooth())),
                List.of(
                        Cell.words(RecordTables.withUnit("Break", result.series())),
                        Cell.flow(result.hasBreak() ? result.breakFlow() : Double.NaN)),
                List.of(Cell.words(RecordTables.withUnit("Upper bound", result.series())), Cell.flow(result.bound()))));
        FloodSeason season = evidence.season();
        if (season != null) {
            rows.add(List.of(Cell.words("p, against one size in all seasons"), Cell.pValue(season.pValue())));
            rows.add(List.of(
                    Cell.words(
                            "Floods in " + SeasonSplit.suggested(season).names().get(0)),
                    Cell.figure(season.floods(), 1)));
        }
        return new Table(
                "Verdict: " + evidence.verdict().title().toLowerCase(Locale.ROOT)
                        + (evidence.seasonal() ? "; size depends on the season" : ""),
                List.of("Finding", "Value"),
                rows);
    }

    /** The p-values of the shape, and that of the dates if there is one. */
    public static String pValues(MixedEvidence evidence) {
        FloodSeason season = evidence.season();
        return season == null
                ? evidence.pValues()
                : String.format(Locale.ROOT, "Seasons: p = %.3f. Shape: %s", season.pValue(), evidence.pValues());
    }

    /** The design floods under each bound, beside the GEV's. */
    public static Table bounds(MixedBounds bounds, AnnualSeries series) {
        List<String> headings = new ArrayList<>(List.of("T (years)", "One GEV"));
        List<List<Double>> columns = new ArrayList<>(List.of(bounds.gev()));
        for (MixedBounds.Trial trial : bounds.trials()) {
            headings.add(Numbers.significant(trial.multiple(), 3) + "×" + (trial.inUse() ? " (used)" : ""));
            columns.add(trial.floods());
        }
        String title =
                RecordTables.withUnit("Floods", series) + " with the upper bound at multiples of the largest flood";
        return byPeriod(title, headings, bounds.returnPeriods(), columns, Digits.of(series.values()));
    }

    /** The design floods of each cause, of all together with their limits, and of the record as one population. */
    public static Table causes(MixedCauses causes, AnnualSeries series, Digits digits) {
        List<String> headings = new ArrayList<>(List.of("T (years)"));
        List<List<Double>> columns = new ArrayList<>();
        for (MixedCauses.Fitted cause : causes.causes()) {
            headings.add(cause.name());
            columns.add(floods(causes, cause.curve()::flow));
        }
        headings.add("Combined");
        columns.add(floods(causes, causes::flow));
        Band band = causes.band();
        if (band != null) {
            headings.addAll(List.of(
                    "Lower " + Numbers.percent(band.confidence()), "Upper " + Numbers.percent(band.confidence())));
            columns.add(floods(causes, probability -> band.limits(probability).lower()));
            columns.add(floods(causes, probability -> band.limits(probability).upper()));
        }
        Companion single = causes.single();
        if (single != null) {
            headings.add("As one");
            columns.add(floods(causes, single.flow()));
        }
        String title = RecordTables.withUnit("Floods", series) + " by cause ("
                + causes.method().family().title() + ", "
                + causes.method().estimator().id() + "), combined, and as one population";
        return byPeriod(title, headings, causes.returnPeriods(), columns, digits);
    }

    static List<Double> floods(MixedCauses causes, DoubleUnaryOperator flow) {
        return causes.returnPeriods().stream()
                .map(period -> flow.applyAsDouble(1 / period))
                .toList();
    }

    private static Table byPeriod(
            String title, List<String> headings, List<Double> periods, List<List<Double>> columns, Digits digits) {
        List<List<Cell>> rows = IntStream.range(0, periods.size())
                .mapToObj(at -> Stream.concat(
                                Stream.of(Cell.flow(periods.get(at))),
                                columns.stream().map(column -> Cell.flow(column.get(at), digits)))
                        .toList())
                .toList();
        return new Table(title, headings, rows);
    }
}
