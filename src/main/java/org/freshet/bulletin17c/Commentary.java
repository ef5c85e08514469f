package org.freshet.bulletin17c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Gap;
import org.freshet.series.Observation;
import org.freshet.series.PerceptionPeriod;
import org.freshet.series.SeriesWarnings;

/** What a reviewer should be told about a fit. */
final class Commentary {
    /** The shortest gauged record for which the Bulletin is meant. */
    private static final int SHORT_RECORD = 10;

    private static final double LARGE_SKEW = 2.5;
    private static final double IMPLAUSIBLE = 0.001;

    private Commentary() {}

    static String years(FloodRecord record) {
        int gauged = 0;
        int historic = 0;
        int quiet = 0;
        for (Peak peak : record.peaks()) {
            if (peak.gauged()) {
                gauged++;
            } else if (FloodRecord.lessThan(peak.flow())) {
                quiet += peak.years();
            } else {
                historic++;
            }
        }
        List<String> parts = new ArrayList<>(List.of(Numbers.count(gauged, "gauged peak")));
        if (historic > 0) {
            parts.add(Numbers.count(historic, "historic flood"));
        }
        if (quiet > 0) {
            parts.add(Numbers.count(quiet, "year") + " below a perception threshold");
        }
        long unknown = span(record.series()) - gauged - historic - quiet;
        return "Years used: " + String.join(", ", parts) + "."
                + (unknown > 0 ? " No information on " + Numbers.count(unknown, "year") + "." : "");
    }

    static String lowOutliers(LowOutliers found, int count) {
        if (found.basis() == LowOutliers.Basis.NONE) {
            return "Low outliers: not tested for.";
        }
        String outcome = count == 0 ? "none" : count + " below " + Numbers.flow(found.threshold());
        return "Low outliers: " + outcome + ", by " + found.basis().phrase() + ".";
    }

    static String skew(SkewChoice skew, SkewWeighting weighting) {
        if (skew instanceof SkewChoice.Weighted regional) {
            return "Skew: weighted with a regional skew of " + Numbers.significant(regional.regionalSkew(), 4)
                    + " (mean square error " + Numbers.significant(regional.meanSquareError(), 4) + "). Weighting: "
                    + weighting.title() + ".";
        }
        return skew instanceof SkewChoice.Fixed
                ? "Skew: the regional skew alone, taken as known."
                : "Skew: the station's own, with no weighting.";
    }

    static List<Warning> warnings(FloodRecord record, LowOutliers lowOutliers, LogMoments moments) {
        List<Warning> warnings = new ArrayList<>();
        long exact = record.peaks().stream()
                .filter(peak -> peak.exact() && !lowOutliers.includes(peak))
                .count();
        if (exact < SHORT_RECORD) {
            warnings.add(new Warning(
                    "short-record",
                    "Only " + exact + " peaks count at their value. Bulletin 17C is meant for 10 or more."));
        }
        if (moments.skew() <= ExpectedMoments.LEAST_SKEW) {
            warnings.add(
                    new Warning("skew-at-limit", "The skew is held at -1.41, the lowest that Bulletin 17C allows."));
        }
        if (moments.skew() > LARGE_SKEW) {
            warnings.add(new Warning(
                    "extreme-skew",
                    "The skew of the logs, " + Numbers.significant(moments.skew(), 3)
                            + ", is beyond that of almost any river. Weight it with a regional skew.",
                    true));
        }
        warnOfUpperBound(record, moments, warnings);
        warnings.addAll(ofPeriods(record.series()));
        return warnings;
    }

    static List<Warning> ofPeriods(AnnualSeries series) {
        List<Warning> warnings = new ArrayList<>();
        warnOfYearsInPeriods(series, warnings);
        series.periods().forEach(period -> warnIfTooQuiet(series, period, warnings));
        return warnings;
    }

    private static void warnOfUpperBound(FloodRecord record, LogMoments moments, List<Warning> warnings) {
        if (moments.skew() >= 0) {
            return;
        }
        double bound = Math.pow(10, moments.mean() - 2 * moments.sd() / moments.skew());
        List<String> beyond = record.peaks().stream()
                .filter(peak -> peak.flow().low() > bound)
                .map(peak -> FloodRecord.name(record.series(), peak.index()))
                .toList();
        if (!beyond.isEmpty()) {
            warnings.add(new Warning(
                    "bound-excludes-observation",
                    "The fitted curve never passes " + Numbers.flow(bound) + ", yet the river did in "
                            + SeriesWarnings.listed(beyond)
                            + ". It understates rare floods: review the low outliers and the skew.",
                    true));
        }
    }

    /** A threshold with a digit missing, or a forgotten flood, would otherwise drag the curve down unseen. */
    private static void warnIfTooQuiet(AnnualSeries series, PerceptionPeriod period, List<Warning> warnings) {
        int gauged = 0;
        int gaugedAbove = 0;
        int ungauged = period.lastYear() - period.firstYear() + 1;
        int ungaugedAbove = 0;
        for (Observation peak : series.observations()) {
            boolean inside = peak.year() != null && period.covers(peak.year());
            int above = FloodRecord.flow(peak).low() >= period.threshold() ? 1 : 0;
            if (peak.systematic()) {
                gauged++;
                gaugedAbove += above;
            }
            if (inside && peak.historic() && peak.exclusion() == null) {
                ungaugedAbove += above;
            } else if (inside) {
                ungauged--;
            }
        }
        // Fisher's exact test of whether both spans pass the threshold equally often.
        if (gaugedAbove > 0
                && ungauged > 0
                && HypergeometricDistribution.of(gauged + ungauged, gaugedAbove + ungaugedAbove, ungauged)
                                .cumulativeProbability(ungaugedAbove)
                        < IMPLAUSIBLE) {
            warnings.add(new Warning(
                    "period-too-quiet",
                    "The gauge reached " + Numbers.flow(period.threshold()) + " in " + gaugedAbove + " of "
                            + Numbers.count(gauged, "year") + ", but the period " + Periods.years(period) + " has "
                            + Numbers.count(ungaugedAbove, "such flood") + " in " + Numbers.count(ungauged, "year")
                            + ". If its threshold is too low or floods are missing, the curve is too low.",
                    true));
        }
    }

    private static void warnOfYearsInPeriods(AnnualSeries series, List<Warning> warnings) {
        Set<Integer> used = new HashSet<>();
        Set<Integer> excluded = new TreeSet<>();
        for (Observation observation : series.observations()) {
            Integer year = observation.year();
            if (year != null && Periods.covering(year, series) != null) {
                (observation.exclusion() == null ? used : excluded).add(year);
            }
        }
        excluded.removeAll(used);
        if (!excluded.isEmpty()) {
            warnings.add(new Warning(
                    "excluded-in-period",
                    "Left out inside a perception period: " + SeriesWarnings.listed(excluded)
                            + ". Such a year counts as unknown, not as below the threshold."));
        }
        List<Integer> gaps = series.gaps().stream()
                .map(Gap::year)
                .filter(year ->
                        Periods.covering(year, series) != null && !used.contains(year) && !excluded.contains(year))
                .toList();
        if (!gaps.isEmpty()) {
            warnings.add(new Warning(
                    "gap-in-period",
                    "Listed without a flow inside a perception period: " + SeriesWarnings.listed(gaps) + ". Such a year"
                            + " counts as below the threshold; if it had a large flood, enter that as an interval."));
        }
    }

    /** The years from the first that the record speaks of to the last. */
    private static long span(AnnualSeries series) {
        IntSummaryStatistics years = new IntSummaryStatistics();
        series.observations().stream()
                .map(Observation::year)
                .filter(Objects::nonNull)
                .forEach(years::accept);
        for (PerceptionPeriod period : series.periods()) {
            years.accept(period.firstYear());
            years.accept(period.lastYear());
        }
        return years.getCount() == 0 ? 0 : years.getMax() + 1L - years.getMin();
    }
}
