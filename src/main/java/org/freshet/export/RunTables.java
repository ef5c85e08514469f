package org.freshet.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
import org.freshet.export.Table.Cell;
import org.freshet.message.Figures;
import org.freshet.series.Unit;

/** Drought runs as tables. */
public final class RunTables {
    /** The chances of being passed at which a distribution is listed. */
    static final List<Double> CHANCES = List.of(0.99, 0.9, 0.75, 0.5, 0.25, 0.1, 0.05, 0.02, 0.01);

    private static final Cell NONE = new Cell(Figures.NONE, Double.NaN);

    private RunTables() {}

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
                            "Chance of one as bad in " + Figures.count(result.years(), "year"),
                            estimates,
                            Estimate::exceedance,
                            chance -> new Cell(RunWords.chance(result, chance), chance),
                            NONE));
            rows.add(row(
                    "Representative record length (years)",
                    estimates,
                    estimate -> estimate.waiting().representativeYears(),
                    RunTables::years,
                    new Cell(
                            years(regression.representativeYears()).text()
                                    + (regression.outOfRange() ? " (out of range)" : ""),
                            regression.representativeYears())));
            rows.add(row(
                    "Recurrence interval (years)",
                    estimates,
                    estimate -> estimate.waiting().recurrenceYears(),
                    RunTables::years,
                    NONE));
        }
        return new Table(
                measure.title() + ", with the " + Figures.percent(RunResult.RHO_CONFIDENCE) + " range of ρ",
                List.of(
                        measure.title(),
                        "At ρ = " + RunWords.rho(rarity.estimate().rho()),
                        "Low ρ, " + RunWords.rho(rarity.atLowerRho().rho()),
                        "High ρ, " + RunWords.rho(rarity.atUpperRho().rho()),
                        "1971 regression"),
                rows);
    }

    /** The record's droughts in time order. */
    public static Table droughts(RunRecord record) {
        String unit = Unit.display(record.series().unit());
        return new Table(
                "Droughts below " + record.thresholdInWords(),
                List.of(
                        record.dated() ? "Years" : "Values",
                        "Length",
                        "Deficit (sd)",
                        unit.isBlank() ? "Deficit" : "Deficit (" + unit + ")"),
                record.droughts().stream()
                        .map(drought -> List.of(
                                Cell.words(drought.span()),
                                Cell.figure(drought.length(), 1),
                                figure(drought.deficit()),
                                Cell.flow(drought.deficit() * record.sd())))
                        .toList());
    }

    /** The moments of the worst drought and its lognormal fit, beside the published regressions for them. */
    public static Table moments(RunRarity rarity) {
        SizeDistribution sizes = rarity.distribution();
        SizeDistribution.Lognormal fit = rarity.lognormal();
        Regression regression = rarity.regression();
        return new Table(
                rarity.measure().title() + ": moments and lognormal fit (the regressions are for comparison only)",
                List.of("Statistic", "Model", "1971 regression"),
                List.of(
                        statistic("Mean (" + shortUnit(rarity.measure()) + ")", sizes.mean(), regression.mean()),
                        statistic("Standard deviation", sizes.sd(), Double.NaN),
                        statistic("Coefficient of variation", sizes.sd() / sizes.mean(), regression.cv()),
                        statistic("Lognormal μ", fit == null ? Double.NaN : fit.mu(), regression.logMean()),
                        statistic("Lognormal σ", fit == null ? Double.NaN : fit.sigma(), regression.logSd()),
                        statistic("Kolmogorov-Smirnov", fit == null ? Double.NaN : fit.distance(), Double.NaN)));
    }

    /** The representative drought and the mean worst drought against the length of the record. */
    public static Table growth(RunRarity rarity) {
        return new Table(
                rarity.measure().title() + " (" + rarity.measure().unit() + ") against record length",
                List.of("Record (years)", "Representative", "Mean"),
                rarity.growth().stream()
                        .map(point ->
                                List.of(Cell.figure(point.years(), 1), figure(point.median()), figure(point.mean())))
                        .toList());
    }

    /** The chance of each pair of length and deficit, in per cent. */
    public static Table joint(RunRarity rarity) {
        JointDistribution joint = rarity.joint();
        List<String> headings = new ArrayList<>(List.of("Years"));
        IntStream.range(0, joint.deficits().count())
                .forEach(deficit -> headings.add(joint.deficits().label(deficit)));
        List<List<Cell>> rows = new ArrayList<>();
        for (int length = 0; length < joint.lengths().count(); length++) {
            List<Cell> row = new ArrayList<>(List.of(Cell.words(joint.lengths().label(length))));
            for (int deficit = 0; deficit < joint.deficits().count(); deficit++) {
                double percent = 100 * joint.probability(length, deficit);
                row.add(new Cell(percent == 0 ? "·" : String.format(Locale.ROOT, "%.2f", percent), percent));
            }
            rows.add(row);
        }
        return new Table(
                rarity.measure().title() + ": joint chance (%) of its length, down, and its deficit in standard"
                        + " deviations, across; correlation " + RunWords.rho(joint.correlation()),
                headings,
                rows);
    }

    /** For each class of the given measure, the mean and the percentiles of the other. */
    public static Table conditional(RunRarity rarity, Measure given) {
        SizeClasses classes = rarity.joint().classes(given);
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < classes.count(); i++) {
            Conditional other = rarity.joint().given(given).get(i);
            rows.add(List.of(
                    Cell.words(classes.label(i)),
                    new Cell(Figures.significant(100 * other.chance(), 2) + "%", other.chance()),
                    figure(other.mean()),
                    figure(other.lower()),
                    figure(other.median()),
                    figure(other.upper())));
        }
        return new Table(
                rarity.measure().title() + ": its " + given.other().id() + " ("
                        + given.other().unit() + ") given its " + given.id() + " (" + given.unit() + ")",
                List.of(given == Measure.LENGTH ? "Length" : "Deficit", "Chance", "Mean", "10%", "50%", "90%"),
                rows);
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
