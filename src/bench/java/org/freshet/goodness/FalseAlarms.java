package org.freshet.goodness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.freshet.analysis.CheckAnalysis;
import org.freshet.analysis.ComparedFit;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.Gev;
import org.freshet.distribution.Normal;
import org.freshet.distribution.PearsonIII;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.screening.Check;
import org.freshet.screening.CheckKind;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** Prints the tables of false alarms in docs/evidence.md and docs/checks.md, from made-up records. */
public final class FalseAlarms {
    private static final int FITTED_RECORDS = 1000;
    private static final int CHECKED_RECORDS = 10_000;
    private static final int REFITS = 99;
    private static final int YEARS = 50;
    private static final Distribution GUMBEL = new Gev(100, 30, 0);
    private static final Distribution LOGNORMAL = new Antilog(new Normal(2, 0.2));

    private FalseAlarms() {}

    public static void main(String[] arguments) {
        System.out.println("Anderson-Darling, true family rejected: exact, rounded to 10, rounded to 20");
        fits(Method.of(Family.GUMBEL), GUMBEL);
        fits(Method.of(Family.GEV), new Gev(100, 30, -0.15));
        fits(Method.of(Family.GEV, Estimator.LIKELIHOOD), new Gev(100, 30, 0.15));
        fits(Method.of(Family.PEARSON3), new PearsonIII(120, 40, 1.2));
        fits(Method.of(Family.LP3), new Antilog(new PearsonIII(2, 0.15, -0.4)));
        fits(Method.of(Family.LOGNORMAL), new ZeroInflated(0.2, LOGNORMAL));
        System.out.println("Checks failed: " + Arrays.toString(CheckKind.values()) + ", any");
        for (int years : new int[] {20, 50, 100}) {
            checks("lognormal", LOGNORMAL, years);
            checks("Gumbel", GUMBEL, years);
        }
    }

    private static void fits(Method method, Distribution truth) {
        StringBuilder line = new StringBuilder(ComparedFit.title(method));
        for (double step : new double[] {0, 10, 20}) {
            double share = IntStream.range(0, FITTED_RECORDS)
                    .parallel()
                    .mapToDouble(seed -> pValue(method, draw(truth, YEARS, step, seed), -1L - seed))
                    .filter(p -> !Double.isNaN(p))
                    .map(p -> p <= ComparedFit.LEVEL ? 1 : 0)
                    .average()
                    .orElseThrow();
            line.append(" | ").append(percent(share));
        }
        System.out.println(line);
    }

    private static double pValue(Method method, double[] values, long seed) {
        Arrays.sort(values);
        try {
            Fit fit = Fits.fit(method, Extreme.FLOOD, values);
            return Significance.of(
                            fit,
                            values,
                            drawn -> Fits.fit(method, Extreme.FLOOD, drawn).distribution(),
                            REFITS,
                            seed)
                    .pValue();
        } catch (Refusal noFit) {
            return Double.NaN;
        }
    }

    private static void checks(String name, Distribution truth, int years) {
        int[] failed = new int[CheckKind.values().length + 1];
        for (int seed = 0; seed < CHECKED_RECORDS; seed++) {
            List<Check> checks = CheckAnalysis.of(AnnualSeries.of(Extreme.FLOOD, draw(truth, years, 0, seed)))
                    .checks();
            for (int i = 0; i < checks.size(); i++) {
                failed[i] += checks.get(i).failed() ? 1 : 0;
            }
            failed[checks.size()] += checks.stream().anyMatch(Check::failed) ? 1 : 0;
        }
        System.out.println(Arrays.stream(failed)
                .mapToObj(count -> percent((double) count / CHECKED_RECORDS))
                .collect(Collectors.joining(" | ", name + " | " + years + " | ", "")));
    }

    private static String percent(double share) {
        return Numbers.significant(100 * share, 2) + "%";
    }

    /** A step of 0 leaves the values unrounded. */
    private static double[] draw(Distribution truth, int years, double step, long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        return random.doubles(years)
                .map(truth::quantile)
                .map(flow -> step == 0 ? flow : step * Math.rint(flow / step))
                .toArray();
    }
}
