package org.freshet.presentation.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.analysis.BayesFit;
import org.freshet.analysis.Companion;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FlowRarity;
import org.freshet.analysis.MixedBounds;
import org.freshet.analysis.Quantile;
import org.freshet.analysis.Statistics;
import org.freshet.bayes.Credible;
import org.freshet.estimate.Band;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.extension.AddedYears;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Digits;
import org.freshet.message.Numbers;
import org.freshet.presentation.mixed.MixedTables;
import org.freshet.presentation.record.RecordTables;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.QuantityKind;
import org.freshet.series.Unit;

/** A frequency curve in words and tables. */
public final class FitTables {
    private FitTables() {}

    /** Such as "Gumbel, finite-sample factors; 90% calibrated band". */
    public static String method(FitResult result) {

        Band band = result.band();
        return result.title()
                + (band == null
                        ? ""
                        : ", with a " + Numbers.percent(band.confidence()) + " " + band.method() + " band");
    }

    /** The quantiles, then each other table that has rows. */
    public static List<Table> all(FitResult result) {
        List<Table> tables = new ArrayList<>(
                List.of(quantiles(result, Digits.of(result.series().values()), true), flows(result)));
        MixedBounds.of(result).ifPresent(bounds -> tables.add(MixedTables.bounds(bounds, result.series())));
        tables.addAll(List.of(
                parameters(result), statistics(result), Deviations.table(result.deviations()), classes(result)));
        return tables.stream().filter(table -> !table.rows().isEmpty()).toList();
    }

    /** All the tables, then the plotted points, and last what a reader of the file alone needs to know. */
    public static List<Table> withPoints(FitResult result) {
        return Stream.concat(all(result).stream(), Stream.of(points(result), about(result)))
                .toList();
    }

    /** For the window and the report, without the digits that are only noise. */
    public static Table quantiles(FitResult result) {
        return quantiles(result, Digits.of(result.series().values()).briefly(), true);
    }

    /** The same with a blank for what needs a second fit, to show meanwhile. */
    public static Table firstQuantiles(FitResult result) {
        return quantiles(result, Digits.of(result.series().values()).briefly(), false);
    }

    private static Table quantiles(FitResult result, Digits digits, boolean whole) {
        Band band = result.band();
        BayesFit bayes = result.details().bayes();
        String level = band == null ? "" : " " + Numbers.percent(band.confidence());
        Table.Builder<Quantile> table =
                Table.of("Quantiles", result.quantiles()).columnIfAny("Name", each -> Cell.words(each.name()));
        if (result.settings().byProbability()) {
            table.column("AEP", each -> Cell.percent(each.probability()))
                    .column("1 in", each -> Cell.figure(each.returnPeriod(), 6));
        } else {
            table.column("T (years)", each -> Cell.figure(each.returnPeriod(), 6))
                    .column(bayes == null ? "Probability" : "Chance", each -> Cell.percent(each.probability()));
        }
        table.column(
                        RecordTables.withUnit(bayes == null ? valueWord(result) : "Median", result.series()),
                        each -> Cell.flow(each.value(), digits))
                .columnIfAny("Lower" + level, each -> Cell.flow(each.lower(), digits))
                .columnIfAny("Upper" + level, each -> Cell.flow(each.upper(), digits));
        if (bayes != null) {
            table.column("Predictive", each -> Cell.flow(bayes.predictive(each.probability()), digits));
        }
        if (bayes != null && bayes.informed()) {
            table.column(
                    "Flat prior",
                    each -> Cell.flow(whole ? bayes.underFlatPrior(each.probability()) : Double.NaN, digits));
        }
        table.columnIfAny("By eye", each -> Cell.flow(each.byEye(), digits))
                .column(
                        "Risk in " + result.settings().designLife() + " yr",
                        each -> Cell.percent(Math.min(each.risk(), Math.nextDown(1.0))))
                .columnIfAny("Expected P", each -> Cell.percent(each.expectedProbability()));
        for (Companion curve : result.companions()) {
            table.columnIfAny(
                    heading(curve), each -> Cell.flow(curve.flow().applyAsDouble(each.probability()), digits));
        }
        return table.build();
    }

    public static Table flows(FitResult result) {
        Digits digits = Digits.of(result.series().values());
        BayesFit bayes = result.details().bayes();
        Table.Builder<FlowRarity> table = Table.of(
                        "Return periods of given " + result.series().kind().noun() + "s", result.flows())
                .column(
                        RecordTables.withUnit(valueWord(result), result.series()),
                        each -> Cell.flow(each.value(), digits))
                .column("Probability", each -> Cell.percent(each.probability()))
                .column("T (years)", each -> Cell.figure(each.returnPeriod(), 3));
        return (bayes == null
                        ? table
                        : withLimits(
                                table,
                                result,
                                each -> bayes.returnPeriod(each.value()),
                                period -> Cell.figure(period, 3)))
                .build();
    }

    public static Table parameters(FitResult result) {
        Digits digits = Digits.of(result.series().values());
        BayesFit bayes = result.details().bayes();
        Table.Builder<Map.Entry<String, Double>> table = Table.of(
                        "Parameters", List.copyOf(result.fit().parameters().entrySet()))
                .column("Parameter", each -> Cell.words(each.getKey().replace('_', ' ')))
                .column(bayes == null ? "Value" : "Median", each -> Cell.flow(each.getValue(), digits));
        if (bayes == null) {
            return table.build();
        }
        Map<String, Credible> limits = bayes.parameters();
        Credible none = new Credible(Double.NaN, Double.NaN, Double.NaN);
        return withLimits(
                        table,
                        result,
                        each -> limits.getOrDefault(each.getKey(), none),
                        value -> Cell.flow(value, digits))
                .build();
    }

    private static <T> Table.Builder<T> withLimits(
            Table.Builder<T> table, FitResult result, Function<T, Credible> limits, DoubleFunction<Cell> cell) {
        String level = Numbers.percent(result.settings().confidence());
        return table.column(
                        "Lower " + level, each -> cell.apply(limits.apply(each).lower()))
                .column("Upper " + level, each -> cell.apply(limits.apply(each).upper()));
    }

    public static Table statistics(FitResult result) {
        Digits digits = Digits.of(result.series().values());
        Statistics of = result.statistics();
        return new Table(
                "Statistics of the record",
                List.of("Of", "Mean", "Standard deviation", "Skew"),
                List.of(
                        List.of(
                                Cell.words("values"),
                                Cell.flow(of.mean(), digits),
                                Cell.flow(of.sd()),
                                Cell.figure(of.skew(), 4)),
                        List.of(
                                Cell.words("log10 values"),
                                Cell.figure(of.logMean(), 4),
                                Cell.figure(of.logSd(), 4),
                                Cell.figure(of.logSkew(), 4))));
    }

    public static Table classes(FitResult result) {
        boolean floods = result.series().extreme() == Extreme.FLOOD;
        Digits digits = Digits.of(result.series().values());
        return Table.of("Class intervals", result.classes())
                .column(RecordTables.withUnit("From", result.series()), each -> Cell.flow(each.lower(), digits))
                .column("To", each -> Cell.flow(each.upper(), digits))
                .column("Years", each -> Cell.figure(each.count(), 1))
                .column(floods ? "Share in or above" : "Share in or below", each -> Cell.percent(each.probability()))
                .build();
    }

    /** Where each observation in the fit is plotted. */
    public static Table points(FitResult result) {
        String formula = FrequencyFigure.censored(result)
                ? "Hirsch-Stedinger"
                : result.settings().positions().title();
        return Table.of("Plotting positions (" + formula + ")", result.pointsInFit())
                .column("Rank", each -> Cell.figure(each.rank(), 1))
                .columnIfAny("Year", each -> Cell.year(each.observation().year()))
                .column(RecordTables.withUnit(valueWord(result), result.series()), each -> Cell.figure(each.value(), 6))
                .column("Probability", each -> Cell.percent(each.probability()))
                .column("T (years)", each -> Cell.figure(1 / each.probability(), 3))
                .columnIfAny(
                        "Flags",
                        each -> Cell.words(String.join(",", each.observation().flags())))
                .columnIfAny("Note", each -> Cell.words(role(each)))
                .build();
    }

    /** How a point was used, if not as an ordinary gauged year. */
    public static String role(PlottedPoint point) {
        return switch (point.role()) {
            case HISTORIC -> "historical";
            case LOW_OUTLIER -> "low outlier";
            default -> AddedYears.isAdded(point.observation()) ? "added by record extension" : "";
        };
    }

    private static Table about(FitResult result) {
        AnnualSeries series = result.series();
        List<List<Cell>> rows = new ArrayList<>(List.of(
                item("Record", series.name()),
                item("Values", series.axisLabel()),
                item("Extent", RecordTables.extent(series)),
                item("Method", method(result))));
        BayesPresentation.of(result)
                .ifPresent(bayes -> rows.add(item("Prior", bayes.bayes().prior())));
        result.warnings().forEach(each -> rows.add(item("Warning", each.message())));
        return new Table("Record and method", List.of("Item", "Detail"), rows);
    }

    private static List<Cell> item(String name, String detail) {
        return List.of(Cell.words(name), Cell.words(detail));
    }

    // The legend has room for the whole title; "One population: GEV, L-moments" would be five columns wide.
    private static String heading(Companion curve) {
        return curve.title().replaceAll("^.*: |, .*| \\(.*", "");
    }

    // A record of no known kind, in any other unit, may be of volumes.
    private static String valueWord(FitResult result) {
        String unit = result.series().unit();
        QuantityKind kind = result.series().kind();
        return kind != QuantityKind.FLOW
                        || unit.isEmpty()
                        || Unit.recognise(unit).isPresent()
                ? kind.heading()
                : "Value";
    }
}
