package org.freshet.threshold;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.series.DailyFlows;
import org.jspecify.annotations.Nullable;

/**
 * What a gauge saw, and when it was watching: either all its readings, or a list of its peaks. Make it once and try
 * any number of thresholds on it.
 */
public final class GaugedFlows {
    private static final double DAYS_A_YEAR = 365.25;

    private final long[] seconds;
    private final double[] flows;
    private final double[] troughs;
    private final long step;
    private final double completeAbove;
    private final TimeSpan period;
    private final List<TimeSpan> gaps;

    private GaugedFlows(
            long[] seconds,
            double[] flows,
            double[] troughs,
            long step,
            double completeAbove,
            TimeSpan period,
            List<TimeSpan> gaps) {
        this.seconds = seconds;
        this.flows = flows;
        this.troughs = troughs;
        this.step = step;
        this.completeAbove = completeAbove;
        this.period = period;
        this.gaps = List.copyOf(gaps);
    }

    public static GaugedFlows of(DailyFlows daily) {
        double[] flows = new double[daily.length()];
        Arrays.setAll(flows, daily::flow);
        return ofDays(daily.firstDay(), flows, flows);
    }

    /** Each day's highest flow, NaN if it is missing, and its lowest, which shows the troughs between floods. */
    static GaugedFlows ofDays(LocalDate firstDay, double[] highest, double[] lowest) {
        int valid = 0;
        for (double flow : highest) {
            valid += Double.isFinite(flow) ? 1 : 0;
        }
        requireReadings(valid);
        long[] seconds = new long[valid];
        double[] flows = new double[valid];
        double[] troughs = new double[valid];
        long first = secondOf(firstDay.atStartOfDay());
        int count = 0;
        for (int day = 0; day < highest.length; day++) {
            if (Double.isFinite(highest[day])) {
                seconds[count] = first + (long) day * TimeSpan.SECONDS_A_DAY;
                troughs[count] = lowest[day];
                flows[count++] = highest[day];
            }
        }
        return watched(seconds, flows, troughs, TimeSpan.SECONDS_A_DAY);
    }

    /** Readings a day apart or closer, in any order and at any spacing. A missing one is NaN, or is left out. */
    public static GaugedFlows ofReadings(List<DatedFlow> readings) {
        List<DatedFlow> valid = inOrder(
                readings.stream().filter(each -> Double.isFinite(each.flow())).toList());
        requireReadings(valid.size());
        long[] seconds = secondsOf(valid);
        long[] steps = new long[seconds.length - 1];
        Arrays.setAll(steps, i -> seconds[i + 1] - seconds[i]);
        Arrays.sort(steps);
        long step = steps[(steps.length - 1) / 2];
        if (step > TimeSpan.SECONDS_A_DAY) {
            throw new Refusal("Most readings are more than a day apart, so floods could pass between them unseen."
                    + " If they are a list of peaks, give the period that it covers.");
        }
        return watched(seconds, flowsOf(valid), flowsOf(valid), step);
    }

    /**
     * A list of peaks.
     *
     * @param period all the time that the gauge was in place, which is longer than from the first peak to the last
     * @param gaps in any order; they may overlap each other and the ends of the period
     * @param completeAbove the flow above which no peak is missing from the list
     */
    public static GaugedFlows ofPeaks(
            List<DatedFlow> peaks, TimeSpan period, List<TimeSpan> gaps, double completeAbove) {
        if (!Double.isFinite(completeAbove)) {
            throw new Refusal("Give the flow above which the list of peaks is complete.");
        }
        for (DatedFlow peak : peaks) {
            if (!Double.isFinite(peak.flow())) {
                throw new Refusal("The peak of " + peak.date() + " has no flow. Give it one, or list it as a gap.");
            }
            if (!period.contains(peak.time())) {
                throw new Refusal("The peak of " + peak.date() + " lies outside the period of the record."
                        + " Correct the period, or remove the peak.");
            }
        }
        List<TimeSpan> joined = joined(gaps, period);
        if (joined.contains(period)) {
            throw new Refusal("The gaps cover the whole period of the record. Check their dates.");
        }
        List<DatedFlow> ordered = inOrder(peaks);
        return new GaugedFlows(
                secondsOf(ordered), flowsOf(ordered), flowsOf(ordered), 0, completeAbove, period, joined);
    }

    /** Whether it holds peaks alone, with nothing of the flows between them. */
    public boolean listed() {
        return step == 0;
    }

    public TimeSpan period() {
        return period;
    }

    /** In order, within the period, and apart from each other. */
    public List<TimeSpan> gaps() {
        return gaps;
    }

    /** The length of the record: floodless time counts, and gaps do not. */
    public double years() {
        return (period.days() - gaps.stream().mapToDouble(TimeSpan::days).sum()) / DAYS_A_YEAR;
    }

    /** The lowest threshold that a list allows; minus infinity for readings. */
    public double completeAbove() {
        return completeAbove;
    }

    /** The number of readings or listed peaks. */
    public int size() {
        return flows.length;
    }

    /** From the lowest flow to the highest. */
    public double range() {
        return StatUtils.max(flows) - StatUtils.min(flows);
    }

    /** In order of time, from 0. */
    public DatedFlow get(int index) {
        return new DatedFlow(timeOf(seconds[index]), flows[index]);
    }

    double flow(int index) {
        return flows[index];
    }

    /** The lowest flow of the time that a reading stands for. */
    double trough(int index) {
        return troughs[index];
    }

    long secondsBetween(int earlier, int later) {
        return seconds[later] - seconds[earlier];
    }

    /** The usual time from one reading to the next; zero for a list. */
    double stepDays() {
        return (double) step / TimeSpan.SECONDS_A_DAY;
    }

    /** A reading stands for the time up to the next, or for one step if the next is over a day away. */
    private static GaugedFlows watched(long[] seconds, double[] flows, double[] troughs, long step) {
        List<TimeSpan> gaps = new ArrayList<>();
        for (int i = 1; i < seconds.length; i++) {
            if (seconds[i] - seconds[i - 1] > TimeSpan.SECONDS_A_DAY) {
                gaps.add(new TimeSpan(timeOf(seconds[i - 1] + step), timeOf(seconds[i])));
            }
        }
        TimeSpan period = new TimeSpan(timeOf(seconds[0]), timeOf(seconds[seconds.length - 1] + step));
        return new GaugedFlows(seconds, flows, troughs, step, Double.NEGATIVE_INFINITY, period, gaps);
    }

    /** Clipped and merged, so that no time is taken off the record twice. */
    private static List<TimeSpan> joined(List<TimeSpan> gaps, TimeSpan period) {
        List<TimeSpan> joined = new ArrayList<>();
        for (TimeSpan gap : gaps.stream()
                .filter(period::overlaps)
                .sorted(Comparator.comparing(TimeSpan::start))
                .toList()) {
            LocalDateTime start = Collections.max(List.of(gap.start(), period.start()));
            LocalDateTime end = Collections.min(List.of(gap.end(), period.end()));
            if (!joined.isEmpty() && !joined.get(joined.size() - 1).end().isBefore(start)) {
                TimeSpan before = joined.remove(joined.size() - 1);
                start = before.start();
                end = Collections.max(List.of(end, before.end()));
            }
            joined.add(new TimeSpan(start, end));
        }
        return joined;
    }

    private static List<DatedFlow> inOrder(List<DatedFlow> flows) {
        List<DatedFlow> ordered =
                flows.stream().sorted(Comparator.comparing(DatedFlow::time)).toList();
        for (int i = 1; i < ordered.size(); i++) {
            if (secondOf(ordered.get(i).time()) == secondOf(ordered.get(i - 1).time())) {
                throw new Refusal(
                        "Two flows of " + ordered.get(i).date() + " have the same time. Keep only one of them.");
            }
        }
        return ordered;
    }

    private static void requireReadings(int count) {
        if (count < 2) {
            throw new Refusal("The record has " + Numbers.count(count, "reading") + ", so it has no peaks to find.");
        }
    }

    private static long[] secondsOf(List<DatedFlow> flows) {
        return flows.stream().mapToLong(each -> secondOf(each.time())).toArray();
    }

    private static double[] flowsOf(List<DatedFlow> flows) {
        return flows.stream().mapToDouble(DatedFlow::flow).toArray();
    }

    private static long secondOf(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC);
    }

    private static LocalDateTime timeOf(long second) {
        return LocalDateTime.ofEpochSecond(second, 0, ZoneOffset.UTC);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GaugedFlows that
                && Arrays.equals(seconds, that.seconds)
                && Arrays.equals(flows, that.flows)
                && Arrays.equals(troughs, that.troughs)
                && Double.compare(completeAbove, that.completeAbove) == 0
                && period.equals(that.period)
                && gaps.equals(that.gaps);
    }

    @Override
    public int hashCode() {
        return 31 * period.hashCode() + Arrays.hashCode(flows);
    }
}
