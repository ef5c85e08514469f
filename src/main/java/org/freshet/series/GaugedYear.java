package org.freshet.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualRule.Statistic;
import org.jspecify.annotations.Nullable;

/**
 * What a daily record holds for one year, or one season.
 *
 * @param length how many days the year has
 * @param lacked the dates without a value, as {@link #slot}s
 * @param pick its extreme or its mean; null if too few days follow each other to give one
 */
record GaugedYear(
        int year, int length, BitSet lacked, @Nullable Observation pick) {
    /** The days of a leap year. */
    static final int SLOTS = 366;

    /** Every year that the record touches, in order. */
    static List<GaugedYear> all(DailySource source, QuantityKind kind) {
        DailyFlows flows = source.flows();
        List<GaugedYear> years = new ArrayList<>();
        for (int year = flows.firstDay().getYear() - 1; year <= flows.lastDay().getYear() + 1; year++) {
            int from = flows.indexOf(source.rule().firstDayOf(year));
            int to = flows.indexOf(source.rule().lastDayOf(year)) + 1;
            if (to > 0 && from < flows.length()) {
                years.add(of(year, source, kind, from, to));
            }
        }
        return years;
    }

    /** A date's place in a leap year, from 0, so that the same date has the same slot in every year. */
    static int slot(LocalDate date) {
        return date.getMonth().firstDayOfYear(true) + date.getDayOfMonth() - 2;
    }

    int missing() {
        return lacked.cardinality();
    }

    /** Why it gives no value, if it is left out. */
    Gap gap(AnnualRule rule, QuantityKind kind) {
        boolean allowed = missing() <= rule.maxMissing() && missing() < length;
        return new Gap(
                year,
                allowed
                        ? "no " + rule.days() + " consecutive days with a " + kind.noun()
                        : missing() + " of " + length + " days missing");
    }

    private static GaugedYear of(int year, DailySource source, QuantityKind kind, int from, int to) {
        DailyFlows flows = source.flows();
        BitSet lacked = new BitSet();
        double total = 0;
        for (int day = from; day < to; day++) {
            if (day < 0 || day >= flows.length() || Double.isNaN(flows.flow(day))) {
                lacked.set(slot(flows.firstDay().plusDays(day)));
            } else {
                total += flows.flow(day);
            }
        }
        int missing = lacked.cardinality();
        Observation pick = null;
        if (source.rule().statistic() != Statistic.MEAN) {
            pick = extreme(year, source, kind, Math.max(from, 0), Math.min(to, flows.length()));
        } else if (missing < to - from) {
            pick = Observation.of(year, total / (to - from - missing));
        }
        if (pick != null && missing > 0) {
            pick = pick.withFlags(
                    Stream.concat(pick.flags().stream(), Stream.of(Numbers.count(missing, "day") + " missing"))
                            .toList());
        }
        return new GaugedYear(year, to - from, lacked, pick);
    }

    private static @Nullable Observation extreme(int year, DailySource source, QuantityKind kind, int start, int end) {
        DailyFlows flows = source.flows();
        int days = source.rule().days();
        double sign = source.rule().statistic() == Statistic.MAXIMUM ? 1 : -1;
        boolean peaks = source.rule().peaks();
        double best = Double.NEGATIVE_INFINITY;
        int bestDay = -1;
        for (int first = start; first + days <= end; first++) {
            // Summed afresh: a running sum would leave rounding dust where a dry spell must give exactly zero.
            double sum = 0;
            for (int day = first; day < first + days; day++) {
                sum += !peaks ? flows.flow(day) : sign > 0 ? flows.highest(day) : flows.lowest(day);
            }
            if (sign * sum > best) {
                best = sign * sum;
                bestDay = first;
            }
        }
        if (bestDay < 0) {
            return null;
        }
        return Observation.of(year, sign * best / (kind.isSummed() ? 1 : days))
                .withDate(flows.firstDay().plusDays(bestDay))
                .withFlags(IntStream.range(bestDay, bestDay + days)
                        .mapToObj(flows::flag)
                        .filter(flag -> !flag.isEmpty())
                        .distinct()
                        .toList());
    }
}
