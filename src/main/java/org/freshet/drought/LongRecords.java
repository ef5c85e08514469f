package org.freshet.drought;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.freshet.message.Progress;

/** How the worst drought grows with the length of the record, and how long one waits for a given drought. */
public final class LongRecords {
    // Years simulated for each of the effort's samples: at first, and at most when the drought proves rare.
    private static final int FIRST_YEARS = 100;
    private static final int MOST_YEARS = 1300;
    // The default effort then meets a drought 10,000 times, which fixes its waiting times to about 1%.
    private static final double MEETINGS_PER_SAMPLE = 0.1;
    private static final int FEWEST_SERIES = 4;
    private static final int MOST_SERIES = 4096;
    private static final int RECORDS_FOR_MEDIAN = 20_000;
    private static final int LEVELS_ALWAYS_SHOWN = 14;

    private final List<LongSeries> series;
    private final double length;
    private final double deficit;

    private LongRecords(LongSeries[] series, double length, double deficit) {
        this.series = List.of(series);
        this.length = length;
        this.deficit = deficit;
    }

    /** Simulates for as long as droughts of this length and of this deficit need; either may be NaN, for none. */
    public static LongRecords simulate(
            RunModel model, double length, double deficit, Effort effort, Progress progress) {
        LongRecords first = new LongRecords(new LongSeries[0], length, deficit)
                .extended(model, (double) FIRST_YEARS * effort.samples(), effort, done -> progress.report(done / 4));
        double yearsPerSample = Math.min(MOST_YEARS, MEETINGS_PER_SAMPLE * first.longestWait());
        return first.extended(
                model, yearsPerSample * effort.samples(), effort, done -> progress.report((1 + 3 * done) / 4));
    }

    /** The waiting times of the drought that was sought. */
    public Waiting waiting(Measure measure) {
        double size = measure == Measure.LENGTH ? length : deficit;
        if (!(size > 0)) {
            return Waiting.NONE;
        }
        long runs = series.stream().mapToLong(one -> one.runs(measure)).sum();
        return Waiting.withinHorizon(representativeYears(measure, size), years() / runs);
    }

    /** Records of 1, 2, 4, … years, to beyond 10,000 years and beyond the representative record length. */
    public List<GrowthPoint> growth(Measure measure) {
        double reach = waiting(measure).representativeYears();
        return IntStream.rangeClosed(0, LongSeries.TOP_LEVEL)
                .filter(level -> level <= LEVELS_ALWAYS_SHOWN || (1 << (level - 1)) < reach)
                .mapToObj(level -> new GrowthPoint(1 << level, mean(measure, level), median(measure, level)))
                .toList();
    }

    /** The share of the simulated years below the threshold. */
    public double dryShare() {
        return series.stream().mapToLong(LongSeries::dryYears).sum() / years();
    }

    private LongRecords extended(RunModel model, double years, Effort effort, Progress progress) {
        int wanted = (int) Math.min(MOST_SERIES, Math.max(FEWEST_SERIES, Math.ceil(years / LongSeries.YEARS)));
        LongSeries[] more = series.toArray(new LongSeries[Math.max(wanted, series.size())]);
        Batches.run(
                series.size(),
                more.length,
                effort.threads(),
                progress,
                index -> more[index] = new LongSeries(model, effort.seed(), index, length, deficit));
        return new LongRecords(more, length, deficit);
    }

    private double longestWait() {
        return Arrays.stream(Measure.values())
                .map(this::waiting)
                .mapToDouble(waiting -> Math.max(waiting.representativeYears(), waiting.recurrenceYears()))
                .filter(years -> years > 0)
                .max()
                .orElse(0);
    }

    private double years() {
        return (double) series.size() * LongSeries.YEARS;
    }

    // The mean is nearly straight in the log of the record length, so a spline through the doublings is ample.
    private double representativeYears(Measure measure, double size) {
        double[] levels =
                IntStream.rangeClosed(0, LongSeries.TOP_LEVEL).asDoubleStream().toArray();
        double[] excess = Arrays.stream(levels)
                .map(level -> mean(measure, (int) level) - size)
                .toArray();
        if (excess[0] >= 0) {
            return 1;
        }
        if (excess[LongSeries.TOP_LEVEL] <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        UnivariateFunction spline = new SplineInterpolator().interpolate(levels, excess);
        return Math.pow(2, new BrentSolver(1e-9).solve(200, spline, 0, LongSeries.TOP_LEVEL));
    }

    private double mean(Measure measure, int level) {
        return series.stream()
                        .mapToDouble(one -> one.tally(measure, level).mean())
                        .sum()
                / series.size();
    }

    private double median(Measure measure, int level) {
        int each = series.get(0).tally(measure, level).first.length;
        int used = Math.min(series.size(), RECORDS_FOR_MEDIAN / each);
        float[] sizes = new float[each * used];
        for (int i = 0; i < used; i++) {
            System.arraycopy(series.get(i).tally(measure, level).first, 0, sizes, i * each, each);
        }
        Arrays.sort(sizes);
        return sizes[(sizes.length - 1) / 2];
    }
}
