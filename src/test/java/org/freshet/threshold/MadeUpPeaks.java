package org.freshet.threshold;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.ReferenceRows;
import org.freshet.series.DailyFlows;

/** Records small enough to check by eye, and lists of peaks from a known curve. */
final class MadeUpPeaks {
    static final LocalDate START = LocalDate.of(2000, 10, 1);

    private MadeUpPeaks() {}

    static GaugedFlows daily(double... flows) {
        return GaugedFlows.of(new DailyFlows(START, flows, Map.of()));
    }

    /** The daily sample, started again from its first day if more than its 14,610 are wanted. */
    static DailyFlows sample(int days) {
        List<Fixtures.Row> rows = ReferenceRows.of(Fixtures.samplePath("made-up-daily"), ",");
        double[] flows = new double[days];
        Arrays.setAll(flows, day -> ReferenceRows.orMissing(rows.get(day % rows.size()), "daily mean flow (m3/s)"));
        return new DailyFlows(LocalDate.parse(rows.get(0).text("date")), flows, Map.of());
    }

    /** So many water years from {@link #START}. */
    static TimeSpan period(int years) {
        return TimeSpan.ofDays(START, START.plusYears(years).minusDays(1));
    }

    /** One peak every hundred days, in a list of eight years that is complete above 100. */
    static GaugedFlows listed(double... peaks) {
        List<DatedFlow> dated = IntStream.range(0, peaks.length)
                .mapToObj(i -> DatedFlow.on(START.plusDays(100L * i), peaks[i]))
                .toList();
        return GaugedFlows.ofPeaks(dated, period(8), List.of(), 100);
    }

    /** Floods at random times. */
    static GaugedFlows draw(ThresholdCurve truth, int years, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TimeSpan period = period(years);
        List<DatedFlow> peaks = new ArrayList<>();
        LocalDateTime time = period.start();
        while (true) {
            time = time.plusSeconds(1 + (long) (random.nextExponential() / truth.rate() * 365.25 * 86_400));
            if (!period.contains(time)) {
                return GaugedFlows.ofPeaks(peaks, period, List.of(), truth.threshold());
            }
            peaks.add(new DatedFlow(time, truth.peaks().quantile(random.nextDouble())));
        }
    }

    static ThresholdSettings above(double threshold) {
        return ThresholdSettings.USUAL.with(draft -> draft.threshold = new Threshold.AtFlow(threshold));
    }
}
