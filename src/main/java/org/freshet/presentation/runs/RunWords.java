package org.freshet.presentation.runs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.freshet.analysis.RunRarity;
import org.freshet.analysis.RunRarity.Estimate;
import org.freshet.analysis.RunRecord;
import org.freshet.analysis.RunResult;
import org.freshet.drought.Measure;
import org.freshet.drought.Waiting;
import org.freshet.message.Numbers;

/** Drought runs in plain sentences. They never say "flow", since the record may be of precipitation. */
public final class RunWords {
    private RunWords() {}

    /** A line on the record, and one on its threshold. */
    public static List<String> about(RunRecord record) {
        String name = record.series().name();
        return List.of(
                (name.isBlank() ? "" : name + ". ") + record.valuesInWords() + ": " + statistics(record),
                "Threshold " + record.thresholdInWords());
    }

    /** The record's own statistics, whatever the model uses. */
    public static String statistics(RunRecord record) {
        return "mean " + Numbers.flow(record.mean()) + ", sd " + Numbers.flow(record.sd()) + ", ρ " + rho(record.rho())
                + ", skew " + rho(record.skew());
    }

    /** How rare the worst drought is. */
    public static String answer(RunResult result, Measure measure) {
        RunRarity rarity = result.rarity(measure);
        Estimate estimate = rarity.estimate();
        String worst = measure.title().toLowerCase(Locale.ROOT);
        String years = Numbers.count(result.years(), "year");
        String usual = size(measure, estimate.representativeDrought());
        if (!(rarity.observed() > 0)) {
            return (rarity.observed() == 0 ? "The record has no drought. " : "") + "In half of all records of " + years
                    + " the " + worst + " reaches " + usual + ", the representative drought.";
        }
        Waiting waiting = estimate.waiting();
        return opening(result, measure) + " The chance of one as bad in " + years + " is "
                + chance(result, estimate.exceedance()) + "; the representative drought is " + usual
                + ". One as bad comes once in " + years(waiting.recurrenceYears())
                + " years (the recurrence interval), and is the average worst of "
                + years(waiting.representativeYears())
                + " years (the representative record length).";
    }

    /** A size with its unit: 11 years, 7.31 standard deviations. */
    public static String size(Measure measure, double size) {
        return Numbers.significant(size, 3) + " " + (measure == Measure.LENGTH && size == 1 ? "year" : measure.unit());
    }

    /** A waiting time to the three digits that a simulation can bear. */
    public static String years(double years) {
        if (Double.isInfinite(years)) {
            return "over " + Numbers.flow(Waiting.HORIZON);
        }
        return Double.isNaN(years)
                ? Numbers.NONE
                : Numbers.significant(
                        BigDecimal.valueOf(years).round(new MathContext(3)).doubleValue(), 3);
    }

    /** A chance; one that the simulation never met is not called impossible. */
    public static String chance(RunResult result, double chance) {
        return chance == 0 ? "under " + Numbers.percent(1.0 / result.samples()) : Numbers.percent(chance);
    }

    /** A correlation or a skew, to three decimals. */
    public static String rho(double value) {
        return Double.isNaN(value) ? Numbers.NONE : Numbers.exact(Math.round(1000 * value) / 1000.0);
    }

    private static String opening(RunResult result, Measure measure) {
        String size = size(measure, result.rarity(measure).observed());
        RunRecord record = result.record();
        if (record == null) {
            return "Take a " + (measure == Measure.LENGTH ? "drought" : "deficit") + " of " + size + ".";
        }
        return "The " + measure.title().toLowerCase(Locale.ROOT) + " was " + size + " ("
                + (record.dated() ? "" : "no. ")
                + record.worst(measure).orElseThrow().span() + ").";
    }
}
