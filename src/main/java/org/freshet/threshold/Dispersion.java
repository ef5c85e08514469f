package org.freshet.threshold;

import java.time.MonthDay;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gamma;
import org.freshet.estimate.Band;

/**
 * Whether floods come at random, judged by how their number varies from year to year. The figures are NaN without two
 * complete years and a flood in them.
 *
 * @param years the complete ones, floodless ones included
 * @param index the variance of the yearly counts over their mean: about 1 at random, and more if floods cluster
 * @param pValue two-sided
 */
public record Dispersion(int years, double index, double pValue) {
    private static final double LEVEL = 0.05;

    /** Of peaks in order of time, within {@link #completeYears}. */
    static Dispersion of(List<DatedFlow> peaks, List<TimeSpan> years) {
        double[] counts = new double[years.size()];
        int year = 0;
        for (DatedFlow peak : peaks) {
            while (year < counts.length && !peak.time().isBefore(years.get(year).end())) {
                year++;
            }
            if (year < counts.length && years.get(year).contains(peak.time())) {
                counts[year]++;
            }
        }
        if (counts.length < 2 || StatUtils.sum(counts) == 0) {
            return new Dispersion(counts.length, Double.NaN, Double.NaN);
        }
        double index = StatUtils.variance(counts) / StatUtils.mean(counts);
        Distribution chance = byChance(counts.length);
        return new Dispersion(counts.length, index, 2 * Math.min(chance.cdf(index), chance.survival(index)));
    }

    static List<TimeSpan> completeYears(GaugedFlows record, MonthDay yearStart) {
        TimeSpan period = record.period();
        return IntStream.rangeClosed(period.start().getYear(), period.end().getYear())
                .mapToObj(year -> new TimeSpan(
                        yearStart.atYear(year).atStartOfDay(),
                        yearStart.atYear(year + 1).atStartOfDay()))
                .filter(year -> period.contains(year.start()) && !year.end().isAfter(period.end()))
                .filter(year -> record.gaps().stream().noneMatch(year::overlaps))
                .toList();
    }

    /** The range in which the index of random floods lies 95 times in 100. */
    public Band.Limits expected() {
        return years < 2
                ? new Band.Limits(Double.NaN, Double.NaN)
                : new Band.Limits(
                        byChance(years).quantile(LEVEL / 2), byChance(years).upperQuantile(LEVEL / 2));
    }

    public boolean clustered() {
        return index > 1 && pValue < LEVEL;
    }

    boolean regular() {
        return index < 1 && pValue < LEVEL;
    }

    /** χ² over its degrees of freedom. */
    private static Distribution byChance(int years) {
        return new Gamma((years - 1) / 2.0, 2.0 / (years - 1));
    }
}
