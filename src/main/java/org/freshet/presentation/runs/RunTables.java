package org.freshet.presentation.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freshet.analysis.RunRarity;
import org.freshet.analysis.RunRarity.Estimate;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.drought.JointDistribution;
import org.freshet.drought.JointDistribution.Conditional;
import org.freshet.drought.Measure;
import org.freshet.drought.Regression;
import org.freshet.drought.SizeClasses;
import org.freshet.drought.SizeDistribution;
import org.freshet.drought.Waiting;
import org.freshet.export.Table;
import org.freshet.export.Table.Cell;
import org.freshet.message.Numbers;
import org.freshet.series.Unit;

/** Drought runs as tables. */
public final class RunTables {
    /** The chances of being passed at which a distribution is listed. */
    static final List<Double> CHANCES = List.of(0.99, 0.9, 0.75, 0.5, 0.25, 0.1, 0.05, 0.02, 0.01);

    private static final Cell NONE = new Cell(Numbers.NONE, Double.NaN);

    private RunTables() {}

    /** Every table: the answers, the droughts if there is a record, and the details. */
    public static List<Table> all(RunResult result) {
        List<Table> tables = new ArrayList<>();
        for (Measure measure : Measure.values()) {
            tables.add(summary(result, measure));
        }
        Optional.ofNullable(result.record()).map(RunTables::droughts).ifPresent(tables::add);
        tables.addAll(details(result));
        return tables;
    }

    /** The distributions, for the longest drought and then for the largest deficit. */
    public static List<Table> details(RunResult result) {
        return Stream.of(result.length(), result.deficit())
                .flatMap(rarity -> Stream.of(
                        moments(rarity),
                        joint(rarity),
                        conditional(rarity, Measure.LENGTH),
                        conditional(rarity, Measure.DEFICIT),
                        growth(rarity)))
                .toList();
    }

    /** The answers, at the model's ρ and at both ends of its sampling error, beside the published regression. */
    public static Table summary(RunResult result, Measure measure) {
        RunRarity rarity = result.rarity(measure);
        List<Estimate> estimates = List.of(rarity.estimate(), rarity.atLowerRho(), rarity.atUpperRho());
        Regression regression = rarity.regression();
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(row(
                "Representative drought (" + shortUnit(measure) + ")",
                estimates,
                Estimate::representativeDrought,
                RunTables::figure,
                NONE));
        if (rarity.observed() > 0) {
            rows.add(
                    0,
                    row(
                            "Chance of one as bad in " + Numbers.count(result.years(), "year"),
                            estimates,
                            Estimate::exceedance,
                            chance -> new Cell(RunWords.chance(result, chance), chance),
                            NONE));
            rows.add(row(
                    "Representative record length (years)",
                    estimates,
                    estimate -> estimate.waiting().representativeYears(),
                    RunTables::years,
                    years(regression.representativeYears())));
            rows.add(row(
                    "Recurrence interval (years)",
                    estimates,
                    estimate -> estimate.waiting().recurrenceYears(),
                    RunTables::years,
                    NONE));
        }
        return new Table(
                measure.title() + ", with the " + Numbers.percent(RunResult.RHO_CONFIDENCE) + " range of ρ",
                List.of(
                        measure.title(),
                        "At ρ, " + RunWords.rho(rarity.estimate().rho()),
                        "Low ρ, " + RunWords.rho(rarity.atLowerRho().rho()),
                        "High ρ, " + RunWords.rho(rarity.atUpperRho().rho()),
                        regression.outOfRange() ? "Regression, out of range" : "Regression, published"),
                rows);
    }

    /** The record's droughts in time order. */
    public static Table droughts(RunRecord record) {
        // Shortfalls in a rate of flow add up to that rate for so many years; those in a yearly total keep its unit.
        String unit = Unit.display(record.series().unit())
                + (Unit.recognise(record.series().unit()).isPresent() ? "·yr" : "");
        return Table.of("Droughts below " + record.thresholdInWords() + ", with their deficits", record.droughts())
                .column(record.dated() ? "Years" : "Values", drought -> Cell.words(drought.span()))
                .column("Length", drought -> Cell.figure(drought.length(), 1))
                .column("Deficit, sd", drought -> figure(drought.deficit()))
                .column(unit.isBlank() ? "Deficit" : unit, drought -> Cell.flow(drought.deficit() * record.sd()))
                .build();
    }

    /** The moments of the worst drought and its lognormal fit, beside the published regressions for them. */
    public static Table moments(RunRarity rarity) {
        SizeDistribution sizes = rarity.distribution();
        SizeDistribution.Lognormal fit = rarity.lognormal();
        Regression regression = rarity.regression();
        return new Table(
                rarity.measure().title() + ": the rough published regressions are for comparison only",
                List.of("Statistic", "Model", "Published regression"),
                List.of(
                        statistic("Mean (" + shortUnit(rarity.measure()) + ")", sizes.mean(), regression.mean()),
                        statistic("Standard deviation", sizes.sd(), Double.NaN),
                        statistic("Coefficient of variation", sizes.sd() / sizes.mean(), regression.cv()),
                        statistic("Lognormal μ", fit == null ? Double.NaN : fit.mu(), regression.logMean()),
                        statistic("Lognormal σ", fit == null ? Double.NaN : fit.sigma(), regression.logSd()),
                        statistic(
                                "Kolmogorov-Smirnov distance", fit == null ? Double.NaN : fit.distance(), Double.NaN)));
    }

    /** The representative drought and the mean worst drought against the length of the record. */
    public static Table growth(RunRarity rarity) {
        Measure measure = rarity.measure();
        return Table.of(measure.title() + " (" + measure.unit() + ") against record length", rarity.growth())
                .column("Record (years)", point -> Cell.figure(point.years(), 1))
                .column("Representative", point -> figure(point.median()))
                .column("Mean", point -> figure(point.mean()))
                .build();
    }

    /** The chance of each pair of length and deficit, in per cent. */
    public static Table joint(RunRarity rarity) {
        JointDistribution joint = rarity.joint();
        String title = rarity.measure().title() + ": joint chance (%) of length and deficit; correlation "
                + RunWords.rho(joint.correlation());
        Table.Builder<Integer> table = Table.of(title, joint.lengths().indices())
                .column("Years \\ sd", length -> Cell.words(joint.lengths().label(length)));
        for (int deficit : joint.deficits().indices()) {
            table.column(joint.deficits().label(deficit), length -> {
                double percent = 100 * joint.probability(length, deficit);
                return new Cell(percent == 0 ? "·" : String.format(Locale.ROOT, "%.2f", percent), percent);
            });
        }
        return table.build();
    }

    /** For each class of the given measure, the mean and the percentiles of the other. */
    public static Table conditional(RunRarity rarity, Measure given) {
        SizeClasses classes = rarity.joint().classes(given);
        List<Conditional> others = rarity.joint().given(given);
        String title = rarity.measure().title() + ": its " + given.other().id() + " (" + shortUnit(given.other())
                + ") given its " + given.id() + " (" + shortUnit(given) + ")";
        return Table.of(title, classes.indices())
                .column(given == Measure.LENGTH ? "Length" : "Deficit", i -> Cell.words(classes.label(i)))
                .column("Chance", i -> Cell.percent(others.get(i).chance()))
                .column("Mean " + given.other().id(), i -> figure(others.get(i).mean()))
                .column("10%", i -> figure(others.get(i).lower()))
                .column("50%", i -> figure(others.get(i).median()))
                .column("90%", i -> figure(others.get(i).upper()))
                .build();
    }

    private static List<Cell> row(
            String name,
            List<Estimate> estimates,
            ToDoubleFunction<Estimate> figure,
            DoubleFunction<Cell> cell,
            Cell regression) {
        List<Cell> row = new ArrayList<>(List.of(Cell.words(name)));
        estimates.forEach(estimate -> row.add(cell.apply(figure.applyAsDouble(estimate))));
        row.add(regression);
        return row;
    }

    private static List<Cell> statistic(String name, double model, double regression) {
        return List.of(Cell.words(name), figure(model), figure(regression));
    }

    private static Cell figure(double value) {
        return Cell.figure(value, 3);
    }

    private static Cell years(double years) {
        return new Cell(RunWords.years(years > Waiting.HORIZON ? Double.POSITIVE_INFINITY : years), years);
    }

    private static String shortUnit(Measure measure) {
        return measure == Measure.LENGTH ? "years" : "sd";
    }
}
