package org.freshet.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualRule;
import org.freshet.series.AnnualSeries;
import org.freshet.series.DailyFlows;
import org.freshet.series.DailySource;
import org.freshet.series.Extreme;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PeakCoverage;
import org.freshet.series.SeriesWarnings;

/**
 * A record made ready for peaks over a threshold. Years that the user left out have become gaps.
 *
 * @param years how its years start and are named
 * @param quantity what the flows are, such as "Daily mean flow"
 * @param coverage of a list, with whatever had to be assumed filled in
 */
public record PeakRecord(
        GaugedFlows flows, AnnualRule years, String quantity, PeakCoverage coverage, List<Warning> warnings) {
    /** The reader's warnings that concern only the choice of one value a year. */
    private static final Set<String> ANNUAL_ONLY = Set.of(
            "several-a-year",
            "mild-years-missing",
            "repeated-year",
            "year-edge",
            "years-left-out",
            "severe-year-left-out",
            "incomplete-years",
            "gap-in-season",
            "sub-daily");

    public PeakRecord {
        warnings = List.copyOf(warnings);
    }

    /** Why this record has no peaks over a threshold, in one line. */
    public static Optional<String> unsuited(AnnualSeries series) {
        DailySource daily = series.daily();
        if (series.extreme() != Extreme.FLOOD) {
            return Optional.of("Peaks over a threshold are for floods, and this record holds low flows.");
        }
        if (daily == null) {
            return PeakList.isOne(series)
                    ? Optional.empty()
                    : Optional.of("Peaks over a threshold need daily or finer readings, or a dated list of peaks.");
        }
        AnnualRule rule = daily.rule();
        return rule.days() == 1 && rule.season() == null && rule.statistic() == AnnualRule.Statistic.MAXIMUM
                ? Optional.empty()
                : Optional.of("Peaks over a threshold need single days of whole years, with no duration or season.");
    }

    public static PeakRecord of(AnnualSeries series) {
        unsuited(series).ifPresent(reason -> {
            throw new Refusal(reason);
        });
        DailySource daily = series.daily();
        return daily == null ? new PeakList(series).record() : ofDays(asPeaks(series), daily);
    }

    /** Readings finer than a day are used as they are, whatever the annual series does. Depths stay daily totals. */
    public static AnnualSeries asPeaks(AnnualSeries series) {
        DailySource daily = series.daily();
        return daily != null && daily.flows().hasPeaks() && !series.kind().isSummed()
                ? series.withRule(daily.rule().withPeaks(true))
                : series;
    }

    private static PeakRecord ofDays(AnnualSeries series, DailySource daily) {
        DailyFlows days = daily.flows();
        boolean readings = days.hasPeaks() && !series.kind().isSummed();
        double[] highest = new double[days.length()];
        double[] lowest = new double[days.length()];
        Arrays.setAll(highest, readings ? days::highest : days::flow);
        Arrays.setAll(lowest, readings ? days::lowest : days::flow);
        Set<Integer> excluded = excludedYears(series, flood -> flood.exclusion() != null);
        for (int year : excluded) {
            int from = Math.max(0, days.indexOf(daily.rule().firstDayOf(year)));
            int to = Math.min(days.length(), days.indexOf(daily.rule().lastDayOf(year)) + 1);
            if (from < to) {
                Arrays.fill(highest, from, to, Double.NaN);
            }
        }
        String kind = readings ? "Each day's highest " : series.kind().isSummed() ? "Daily " : "Daily mean ";
        return new PeakRecord(
                GaugedFlows.ofDays(days.firstDay(), highest, lowest),
                daily.rule(),
                kind + series.kind().noun(),
                PeakCoverage.UNSTATED,
                warnings(series, excluded));
    }

    static Set<Integer> excludedYears(AnnualSeries series, Predicate<Observation> excluded) {
        return Stream.concat(
                        series.observations().stream().filter(excluded).map(Observation::year),
                        series.gaps().stream()
                                .filter(gap -> gap.reason().equals(Observation.EXCLUDED_BY_USER))
                                .map(Gap::year))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static List<Warning> warnings(AnnualSeries series, Set<Integer> excluded) {
        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        warnings.removeIf(warning -> ANNUAL_ONLY.contains(warning.code()));
        if (!excluded.isEmpty()) {
            warnings.add(new Warning(
                    "years-left-out",
                    "Left out whole, with every flood and as gaps in the record: " + SeriesWarnings.years(excluded)
                            + "."));
        }
        return warnings;
    }
}
