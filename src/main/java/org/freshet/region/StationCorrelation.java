package org.freshet.region;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.freshet.distribution.Normal;
import org.freshet.message.Progress;

/**
 * How far stations flood in the same years: the correlation of their normal scores, averaged over pairs.
 *
 * @param pairs how many pairs of stations it rests on; 0 if it was given, or assumed for want of any
 */
public record StationCorrelation(double value, int pairs) {
    static final double MOST = 0.9;
    static final int FEWEST_SHARED = 10;
    private static final double ASSUMED = 0.5;

    static StationCorrelation of(Pool pool) {
        double[][] scores = IntStream.range(0, pool.size())
                .filter(station -> Pool.isDated(pool.gauge(station)))
                .mapToObj(station -> normalScores(pool, station))
                .toArray(double[][]::new);
        double sum = 0;
        double years = 0;
        int pairs = 0;
        for (int i = 0; i < scores.length; i++) {
            Progress.stopIfCancelled();
            for (int j = 0; j < i; j++) {
                Overlap overlap = Overlap.of(scores[i], scores[j]);
                if (overlap.years >= FEWEST_SHARED && !Double.isNaN(overlap.correlation)) {
                    sum += overlap.years * overlap.correlation;
                    years += overlap.years;
                    pairs++;
                }
            }
        }
        return new StationCorrelation(pairs == 0 ? ASSUMED : Math.max(0, Math.min(MOST, sum / years)), pairs);
    }

    /** By the region's years, with NaN in those that the station lacks. */
    private static double[] normalScores(Pool pool, int station) {
        double[] ranks = new NaturalRanking().rank(pool.gauge(station).series().values());
        int[] years = pool.years(station);
        double[] scores = new double[pool.yearCount()];
        Arrays.fill(scores, Double.NaN);
        for (int i = 0; i < ranks.length; i++) {
            scores[years[i]] = Normal.STANDARD.quantile((ranks[i] - 0.375) / (ranks.length + 0.25));
        }
        return scores;
    }

    /** The years that two stations share. The correlation is NaN if either is constant over them. */
    private record Overlap(int years, double correlation) {
        private static final double ROUNDING = 1e-9;

        static Overlap of(double[] x, double[] y) {
            int n = 0;
            double sumX = 0;
            double sumY = 0;
            double sumXx = 0;
            double sumYy = 0;
            double sumXy = 0;
            for (int year = 0; year < x.length; year++) {
                if (!Double.isNaN(x[year] + y[year])) {
                    n++;
                    sumX += x[year];
                    sumY += y[year];
                    sumXx += x[year] * x[year];
                    sumYy += y[year] * y[year];
                    sumXy += x[year] * y[year];
                }
            }
            double spreadX = sumXx - sumX * sumX / n;
            double spreadY = sumYy - sumY * sumY / n;
            boolean vary = spreadX > ROUNDING && spreadY > ROUNDING;
            return new Overlap(n, vary ? (sumXy - sumX * sumY / n) / Math.sqrt(spreadX * spreadY) : Double.NaN);
        }
    }
}
