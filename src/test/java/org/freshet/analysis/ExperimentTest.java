package org.freshet.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.freshet.distribution.Weibull;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.estimate.Methods;
import org.freshet.message.Progress;
import org.freshet.series.Extreme;
import org.junit.jupiter.api.Test;

class ExperimentTest {
    private static Experiment experiment(String truth, Method method, BandKind band, int years, int samples) {
        FitSettings settings = FitSettings.usual(Extreme.FLOOD).with(draft -> {
            draft.method = method;
            draft.band = band;
            draft.returnPeriods = List.of(100.0);
        });
        return new Experiment(Truth.parse(truth, 0), Extreme.FLOOD, years, samples, settings);
    }

    private static ExperimentResult.Row row(String truth, Method method, BandKind band, int years, int samples) {
        return experiment(truth, method, band, years, samples)
                .run(Progress.UNHEARD)
                .rows()
                .get(0);
    }

    /** Canfield, Olsen, Hawkins and Chen (1980) averaged 41.76 over 20 trials, against a true 38.70. */
    @Test
    void aGammaFittedToWeibullRecordsOvershoots() {
        ExperimentResult.Row gamma = row("weibull2:30,6", Method.of(Family.GAMMA), BandKind.NONE, 25, 2000);
        ExperimentResult.Row weibull =
                row("weibull2:30,6", Method.of(Family.WEIBULL2, Estimator.LEAST_SQUARES), BandKind.NONE, 25, 2000);
        double sd = Math.sqrt(gamma.rmse() * gamma.rmse() - gamma.bias() * gamma.bias());
        assertThat(gamma.trueValue()).isCloseTo(38.70, within(0.005));
        assertThat(gamma.mean()).isCloseTo(41.76, within(2 * sd / Math.sqrt(20)));
        assertThat(weibull.mean()).isCloseTo(38.70, withinPercentage(1));
    }

    /** In the same 20 trials the gamma fitted better 3 times by squares and 8 times by absolute differences. */
    @Test
    void yetTheGammaOftenFitsBetter() {
        int[] wins = new int[2];
        for (int seed = 0; seed < 1000; seed++) {
            double[] sorted = Arrays.stream(Methods.draw(new Weibull(0, 30, 6), 25, seed))
                    .sorted()
                    .toArray();
            Fit gamma = Fits.fit(Method.of(Family.GAMMA), Extreme.FLOOD, sorted);
            Fit weibull = Fits.fit(Method.of(Family.WEIBULL2, Estimator.LEAST_SQUARES), Extreme.FLOOD, sorted);
            for (int power = 1; power <= 2; power++) {
                wins[power - 1] += misfit(gamma, sorted, power) < misfit(weibull, sorted, power) ? 1 : 0;
            }
        }
        // The exact 95% intervals of 8 and of 3 in 20.
        assertThat(wins[0]).isBetween(191, 639);
        assertThat(wins[1]).isBetween(32, 379);
    }

    private static double misfit(Fit fit, double[] sorted, int power) {
        return IntStream.range(0, sorted.length)
                .mapToDouble(i ->
                        Math.pow(Math.abs(fit.distribution().cdf(sorted[i]) - (i + 1.0) / sorted.length), power))
                .sum();
    }

    /** The error of mean + 2.326·S is known: S has mean 0.9869σ at n = 20, and Beard's limits are exact. */
    @Test
    void theNormalHasItsTheoreticalBiasErrorAndCoverage() {
        ExperimentResult.Row row = row("normal:100,10", Method.of(Family.NORMAL), BandKind.CLASSIC, 20, 4000);
        assertThat(row.bias()).isCloseTo(23.26 * (0.9869 - 1), within(0.2));
        assertThat(row.rmse())
                .isCloseTo(10 * Math.sqrt(1.0 / 20 + 2.326 * 2.326 * 2 * (1 - 0.9869)), withinPercentage(3));
        assertThat(row.above()).isCloseTo(0.05, within(0.01));
        assertThat(row.below()).isCloseTo(0.05, within(0.01));
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Experiment experiment = experiment("gev:0,1,-0.15", Method.of(Family.GEV), BandKind.CALIBRATED, 20, 100);
        ForkJoinPool one = new ForkJoinPool(1);
        ForkJoinPool many = new ForkJoinPool(5);
        assertThat(many.submit(() -> experiment.run(Progress.UNHEARD)).join())
                .isEqualTo(one.submit(() -> experiment.run(Progress.UNHEARD)).join());
        one.shutdown();
        many.shutdown();
    }

    @Test
    void failedFitsAreCountedAndExplained() {
        ExperimentResult result = experiment("normal:20,10", Method.of(Family.LOGNORMAL), BandKind.NONE, 30, 1000)
                .run(Progress.UNHEARD);
        // Half of such records hold a negative value: 1 − Φ(2)³⁰.
        assertThat(result.failed()).isBetween(450, 550);
        assertThat(result.warnings().get(0).message()).contains("negative value");
    }

    @Test
    void anInterruptStopsIt() {
        Experiment experiment = experiment("gumbel:0,1", Method.of(Family.GUMBEL), BandKind.NONE, 30, 1_000_000);
        assertThatThrownBy(() -> experiment.run(share -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
