package org.freshet.presentation.trend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freshet.design.Risk;
import org.freshet.estimate.Family;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Numbers;
import org.freshet.presentation.record.RecordTables;
import org.freshet.trend.Covariate;
import org.freshet.trend.DesignLife;
import org.freshet.trend.StatedYear;
import org.freshet.trend.TrendFit;
import org.freshet.trend.TrendResult;

/** Floods that change as tables. No flood stands without its year, or without the stationary one beside it. */
public final class TrendTables {
    public static final String STATIONARY = "The stationary floods are of the same distribution and years without the"
            + " change, also by likelihood, so they can differ from those of another estimator.";

    private TrendTables() {}

    /** Each table of results that has rows. */
    static List<Table> answers(TrendPresentation shown) {
        return Stream.of(quantiles(shown), life(shown), exposure(shown), models(shown), test(shown))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    public static Table quantiles(TrendPresentation shown) {
        TrendResult result = shown.result();
        String level = " " + Numbers.percent(result.settings().confidence());
        return Table.of("Floods " + result.stated().inWords(), result.quantiles())
                .column("T (years)", flood -> Cell.figure(flood.returnPeriod(), 6))
                .column("Probability", flood -> Cell.percent(1 / flood.returnPeriod()))
                .column(stated("", result), flood -> Cell.flow(flood.flow(), shown.digits()))
                .column(
                        "Lower" + level,
                        flood -> Cell.flow(
                                shown.limits(flood.returnPeriod(), false).lower(), shown.digits()))
                .column(
                        "Upper" + level,
                        flood -> Cell.flow(
                                shown.limits(flood.returnPeriod(), false).upper(), shown.digits()))
                .column("Stationary", flood -> Cell.flow(flood.stationary(), shown.digits()))
                .build();
    }

    /** How each flood of the stated year fares over the design life; no rows without one. */
    public static Table exposure(TrendPresentation shown) {
        TrendResult result = shown.result();
        DesignLife life = result.settings().life();
        if (life == null) {
            return Table.of("", List.of()).build();
        }
        return Table.of(
                        "Risk over " + life.inWords() + "; the wait takes the river to stay as in " + life.lastYear(),
                        result.quantiles())
                .column("T (years)", flood -> Cell.figure(flood.returnPeriod(), 6))
                .column(stated("", result), flood -> Cell.flow(flood.flow(), shown.digits()))
                .column("Risk in " + life.inWords(), flood -> risk(flood.risk()))
                .column(
                        "Stationary T-year",
                        flood -> risk(Risk.within(
                                flood.returnPeriod(), (double) life.years().count())))
                .column("Mean wait (years)", flood -> Cell.figure(flood.waitingYears(), 3))
                .build();
    }

    public static Table models(TrendPresentation shown) {
        TrendResult result = shown.result();
        double at = result.stated().covariate();
        boolean logs =
                List.of(Family.LOGNORMAL, Family.LP3).contains(result.settings().family());
        String of = logs ? " of log10" : "";
        String each = result.covariate() instanceof Covariate.Time
                ? ", change a year"
                : result.covariate() instanceof Covariate.Step ? ", change at the step" : ", change per unit";
        Map<String, ToDoubleFunction<TrendFit>> rows = new LinkedHashMap<>();
        rows.put("location" + of, fit -> fit.model().locationAt(at));
        rows.put("location" + each, fit -> fit.model().locationSlope());
        rows.put("scale" + of, fit -> fit.model().scaleAt(at));
        rows.put("ln scale" + each, fit -> fit.model().logScaleSlope());
        rows.put(
                logs ? "skew of log10" : "shape (negative for a heavy tail)",
                fit -> fit.model().shape());
        rows.put("log-likelihood", TrendFit::logLikelihood);
        rows.put("AIC", TrendFit::aic);
        return Table.of("Models", List.copyOf(rows.entrySet()))
                .column("Parameter", row -> Cell.words(row.getKey()))
                .column(when(result), row -> Cell.figure(row.getValue().applyAsDouble(result.fit()), 5))
                .column("Stationary", row -> Cell.figure(row.getValue().applyAsDouble(result.stationary()), 5))
                .build();
    }

    static Table floods(TrendPresentation shown) {
        TrendResult result = shown.result();
        return Table.of("Floods adjusted to their rarity " + result.stated().inWords(), result.floods())
                .column("Year", flood -> Cell.year(flood.year()))
                .column(RecordTables.withUnit("Observed", result.series()), flood -> Cell.figure(flood.flow(), 6))
                .column("Covariate", flood -> Cell.figure(flood.covariate(), 6))
                .column("Residual", flood -> Cell.decimals(flood.residual(), 3))
                .column(stated("Adjusted: ", result), flood -> Cell.flow(flood.adjusted(), shown.digits()))
                .column("Probability", flood -> Cell.percent(flood.probability()))
                .build();
    }

    /** What a reader of the exported file alone needs to know. */
    static Table about(TrendPresentation shown) {
        List<List<Cell>> rows = new ArrayList<>();
        BiConsumer<String, String> item = (name, detail) -> rows.add(List.of(Cell.words(name), Cell.words(detail)));
        item.accept("Record", RecordTables.summary(shown.result().series()));
        item.accept("Method", shown.method());
        item.accept("Stated", shown.result().stated().inWords());
        item.accept("Verdict", shown.verdict());
        shown.warnings().forEach(warning -> item.accept("Warning", warning.message()));
        return new Table("Record and method", List.of("Item", "Detail"), rows);
    }

    private static Table life(TrendPresentation shown) {
        TrendResult result = shown.result();
        String level = " " + Numbers.percent(result.settings().confidence());
        return result.designLife()
                .map(life -> Table.of(
                                "Level for a " + Numbers.percent(life.risk()) + " risk over "
                                        + life.life().inWords(),
                                List.of(false, true))
                        .column("River", steady -> Cell.words(steady ? "stationary" : "changing"))
                        .column(
                                RecordTables.withUnit("Level", result.series()),
                                steady -> Cell.flow(steady ? life.stationary() : life.level(), shown.digits()))
                        .column(
                                "Lower" + level,
                                steady -> Cell.flow(shown.lifeLimits(steady).lower(), shown.digits()))
                        .column(
                                "Upper" + level,
                                steady -> Cell.flow(shown.lifeLimits(steady).upper(), shown.digits()))
                        .build())
                .orElseGet(() -> Table.of("", List.of()).build());
    }

    private static Table test(TrendPresentation shown) {
        return Table.of("Is the change real?", List.of(shown))
                .column("Deviance", each -> Cell.figure(each.result().deviance(), 4))
                .column("p by shuffling (the verdict)", each -> Cell.decimals(each.pValue(), 3))
                .column(
                        "p by χ² (for comparison)",
                        each -> Cell.pValue(each.result().pChiSquare()))
                .build();
    }

    private static Cell risk(double risk) {
        return Cell.percent(Math.min(risk, Math.nextDown(1.0)));
    }

    private static String stated(String before, TrendResult result) {
        String when = when(result);
        return RecordTables.withUnit(
                before.isEmpty() ? when : before + Character.toLowerCase(when.charAt(0)) + when.substring(1),
                result.series());
    }

    /** "In 2015", or "At impervious area 30". */
    private static String when(TrendResult result) {
        StatedYear stated = result.stated();
        return stated.year() != null
                ? "In " + stated.year()
                : "At " + CovariateText.of(result.covariate()) + " " + Numbers.significant(stated.covariate(), 6);
    }
}
