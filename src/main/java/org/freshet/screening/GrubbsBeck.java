package org.freshet.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.TDistribution;
import org.freshet.estimate.Samples;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.Unit;

/**
 * Grubbs and Beck's (1972) one-sided test for outliers, on the logs of the flows as in Bulletin 17B. The critical
 * value comes from Student's t rather than from a table, so that it exists for any length.
 */
final class GrubbsBeck {
    static final List<String> DETAILS = List.of("limit", "count");

    private static final int MOST_NAMED = 3;

    private GrubbsBeck() {}

    /** The kind says which end is tested. */
    static Check test(CheckKind kind, AnnualSeries series) {
        List<Observation> all = series.systematic();
        List<Observation> positive =
                all.stream().filter(each -> each.value() > 0).toList();
        double[] logs =
                positive.stream().mapToDouble(each -> Math.log(each.value())).toArray();
        if (logs.length < Samples.FEWEST || StatUtils.min(logs) == StatUtils.max(logs)) {
            String why = "The test needs " + Samples.FEWEST + " values above zero that are not all the same.";
            return Check.notMade(kind, why, DETAILS);
        }
        boolean high = kind == CheckKind.HIGH_OUTLIERS;
        double sign = high ? 1 : -1;
        double mean = StatUtils.mean(logs);
        double sd = Math.sqrt(StatUtils.variance(logs, mean));
        double statistic = sign * ((high ? StatUtils.max(logs) : StatUtils.min(logs)) - mean) / sd;
        double limit = Math.exp(mean + sign * sd * criticalValue(logs.length, kind.level()));
        List<Observation> outliers = positive.stream()
                .filter(each -> sign * (each.value() - limit) > 0)
                .sorted(Comparator.comparingDouble(each -> -sign * each.value()))
                .toList();
        String beyond = (high ? " above " : " below ") + "the single-outlier limit of "
                + Unit.amount(Numbers.flow(limit), series.unit());
        int zeros = all.size() - positive.size();
        String aside = zeros == 0
                ? ""
                : "Not tested, having no logarithm: " + Numbers.count(zeros, "value") + " of zero or less.";
        Map<String, Double> details = Map.of("limit", limit, "count", (double) outliers.size());
        double p = pValue(logs.length, statistic);
        if (outliers.isEmpty()) {
            return new Check(
                    kind,
                    statistic,
                    p,
                    details,
                    "No value" + (zeros > 0 ? " tested" : "") + " lies" + beyond + ".",
                    aside);
        }
        String finding = named(outliers) + (outliers.size() == 1 ? " lies" : " lie") + beyond + ".";
        return new Check(kind, statistic, p, details, finding, (advice(high, series.extreme()) + " " + aside).strip());
    }

    /** How many standard deviations from the mean the most extreme of n normal values passes with this chance. */
    static double criticalValue(double n, double level) {
        double t = TDistribution.of(n - 2).inverseSurvivalProbability(level / n);
        return (n - 1) * t / Math.sqrt(n * (n - 2 + t * t));
    }

    /** Bonferroni's bound, which is close where it is small. */
    private static double pValue(double n, double statistic) {
        double room = Math.max(0, (n - 1) * (n - 1) - n * statistic * statistic);
        double t = statistic * Math.sqrt(n * (n - 2) / room);
        return Math.min(1, n * TDistribution.of(n - 2).survivalProbability(t));
    }

    private static String named(List<Observation> outliers) {
        if (outliers.size() > MOST_NAMED) {
            return Numbers.count(outliers.size(), "value");
        }
        return outliers.stream()
                .map(each -> Numbers.flow(each.value()) + (each.year() == null ? "" : " (" + each.year() + ")"))
                .collect(Collectors.joining(" and "));
    }

    private static String advice(boolean high, Extreme extreme) {
        if (high == (extreme == Extreme.FLOOD)) {
            return "Check the source, but keep what is real: the extremes matter most.";
        }
        return high
                ? "Wet years can bend the dry end of the curve."
                : "Small floods can bend the top of the curve; Bulletin 17C allows for them.";
    }
}
