package org.freshet.estimate;

import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.series.Extreme;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 65 years of the Assiniboine. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class GevBenchmark {
    private final double[] floods = Fixtures.sample("assiniboine-brandon").values();
    private final Method method = Method.of(Family.GEV, Estimator.LIKELIHOOD);

    /** The whole fit, with its validation and warnings. */
    @Benchmark
    public Fit likelihood() {
        return Fits.fit(method, Extreme.FLOOD, floods);
    }
}
