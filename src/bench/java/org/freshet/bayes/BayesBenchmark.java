package org.freshet.bayes;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.analysis.FitSettings;
import org.freshet.distribution.Normal;
import org.freshet.estimate.Band;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What an edit to the 65 years of the Assiniboine costs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class BayesBenchmark {
    @Param("GEV")
    public BayesFamily family = BayesFamily.GEV;

    private final double[] floods = Fixtures.sample("assiniboine-brandon").values();

    /** The first answer, with its median, limits and predictive flood at 100 probabilities. */
    @Benchmark
    public double plot() {
        return drawn(fit());
    }

    @Benchmark
    public double plotAndTable() {
        Posterior posterior = fit();
        double sum = drawn(posterior);
        for (double period : FitSettings.usual(Extreme.FLOOD).returnPeriods()) {
            sum += posterior.median().upperQuantile(1 / period)
                    + posterior.band(0.9).limits(1 / period).upper()
                    + posterior.predictive(1 / period);
        }
        return sum;
    }

    /** Every other year is given to each of two causes, which are fitted by censoring and combined. */
    @Benchmark
    public double labelledCauses() {
        AnnualSeries series = AnnualSeries.of(
                Extreme.FLOOD,
                IntStream.range(0, floods.length)
                        .mapToObj(year -> Observation.of(year, floods[year]))
                        .toList());
        List<CauseCurves> causes = IntStream.range(0, 2)
                .mapToObj(cause -> FloodYears.ofCause(series, peak -> peak.year() % 2 == cause))
                .map(years -> CauseCurves.of(Posterior.quick(family, years, ShapePrior.FLAT, 1)))
                .toList();
        Band band = CombinedCauses.of(causes, 1).band(0.9);
        return chances().map(chance -> band.limits(chance).upper()).sum();
    }

    private Posterior fit() {
        return Posterior.quick(family, FloodYears.of(floods), ShapePrior.FLAT, 1);
    }

    private static double drawn(Posterior posterior) {
        Sketch sketch = posterior.sketch(0.9);
        return chances()
                .map(chance -> sketch.median(chance)
                        + sketch.predictive(chance)
                        + sketch.band().limits(chance).upper())
                .sum();
    }

    private static DoubleStream chances() {
        return IntStream.range(0, 100).mapToDouble(i -> Normal.STANDARD.survival(-2.6 + 0.06 * i));
    }
}
