package org.freshet.mixed;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Observation;

/**
 * The run of months whose floods differ most in size from the rest, and whether chance explains that. It shows that
 * size depends on the season, not what the causes were, and the run can be narrower than the physical season.
 *
 * @param pValue how often shuffling the floods among the dates finds as large a difference in any run
 * @param months one to six of them, in order from the first of the run, which may pass December
 * @param floods how many fell in those months
 * @param larger whether they are larger than the rest, rather than smaller
 */
public record FloodSeason(double pValue, List<Month> months, int floods, boolean larger) {
    private static final int SHUFFLES = 999;
    private static final int LONGEST = 6;
    private static final int FEWEST = 4;
    private static final double LEVEL = 0.05;

    /** Sums of the same scores in another order differ by less than this. */
    private static final double ROUNDING = 1e-9;

    /** Whole months from the first, 0 being January, and the floods that they hold. */
    private record MonthRun(int first, int length, int floods) {
        double excess(double[] monthly, int all) {
            double sum = 0;
            for (int i = 0; i < length; i++) {
                sum += monthly[(first + i) % 12];
            }
            return sum / Math.sqrt((double) floods * (all - floods) / all);
        }
    }

    public FloodSeason {
        months = List.copyOf(months);
    }

    /** Tests the dated floods in use. It is empty unless some run holds four of them and leaves out four. */
    public static Optional<FloodSeason> of(AnnualSeries series, long seed) {
        // Sorted, so that the shuffles do not depend on the order of the rows.
        List<Observation> dated = series.systematic().stream()
                .filter(flood -> flood.date() != null)
                .sorted(Comparator.comparingDouble(Observation::value).thenComparingInt(FloodSeason::month))
                .toList();
        int n = dated.size();
        int[] months = dated.stream().mapToInt(FloodSeason::month).toArray();
        List<MonthRun> runs = runs(months);
        if (runs.isEmpty()) {
            return Optional.empty();
        }
        double[] scores = scores(dated.stream().mapToDouble(Observation::value).toArray());
        double[] monthly = byMonth(scores, months);
        MonthRun best = mostDifferent(runs, monthly, n);
        double excess = best.excess(monthly, n);

        UniformRandomProvider random = new SplittableRandom(seed)::nextLong;
        int asLarge = 0;
        for (int shuffle = 0; shuffle < SHUFFLES; shuffle++) {
            Progress.stopIfCancelled();
            double[] shuffled = byMonth(ArraySampler.shuffle(random, scores), months);
            if (Math.abs(mostDifferent(runs, shuffled, n).excess(shuffled, n)) >= Math.abs(excess) - ROUNDING) {
                asLarge++;
            }
        }
        List<Month> season = IntStream.range(0, best.length())
                .mapToObj(i -> Month.JANUARY.plus((long) best.first() + i))
                .toList();
        return Optional.of(new FloodSeason((1.0 + asLarge) / (SHUFFLES + 1), season, best.floods(), excess > 0));
    }

    /** Whether the difference is significant at the 5% level. */
    public boolean different() {
        return pValue < LEVEL;
    }

    private static int month(Observation flood) {
        return Objects.requireNonNull(flood.date()).getMonthValue() - 1;
    }

    /** Shortest first. */
    private static List<MonthRun> runs(int[] months) {
        int[] counts = new int[12];
        Arrays.stream(months).forEach(month -> counts[month]++);
        List<MonthRun> runs = new ArrayList<>();
        for (int length = 1; length <= LONGEST; length++) {
            for (int first = 0; first < 12; first++) {
                int floods = IntStream.range(first, first + length)
                        .map(i -> counts[i % 12])
                        .sum();
                if (floods >= FEWEST && floods <= months.length - FEWEST) {
                    runs.add(new MonthRun(first, length, floods));
                }
            }
        }
        return runs;
    }

    /** Exponential scores of the ranks, less their mean, which give most weight to the largest floods. */
    private static double[] scores(double[] floods) {
        double[] scores = Arrays.stream(new NaturalRanking(TiesStrategy.AVERAGE).rank(floods))
                .map(rank -> -Math.log(1 - rank / (floods.length + 1)))
                .toArray();
        double mean = Arrays.stream(scores).average().orElseThrow();
        return Arrays.stream(scores).map(score -> score - mean).toArray();
    }

    private static double[] byMonth(double[] scores, int[] months) {
        double[] monthly = new double[12];
        for (int i = 0; i < scores.length; i++) {
            monthly[months[i]] += scores[i];
        }
        return monthly;
    }

    /** A run and the rest of the year differ equally. Of such runs it is the shortest with the larger floods. */
    private static MonthRun mostDifferent(List<MonthRun> runs, double[] monthly, int all) {
        MonthRun best = runs.get(0);
        double most = best.excess(monthly, all);
        for (MonthRun run : runs) {
            double excess = run.excess(monthly, all);
            if (Math.abs(excess) > Math.abs(most) + ROUNDING || (most < -ROUNDING && excess > -most - ROUNDING)) {
                best = run;
                most = excess;
            }
        }
        return best;
    }
}
