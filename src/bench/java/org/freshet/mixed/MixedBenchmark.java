package org.freshet.mixed;

import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Band;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 65 years of the Assiniboine, which need both tests for their verdict. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class MixedBenchmark {
    private final double[] floods = Fixtures.sample("assiniboine-brandon").values();
    private final TwoPopulations fitted = fit();

    @Benchmark
    public final TwoPopulations fit() {
        return TwoPopulationSearch.fit(floods, WorkingBound.of(floods));
    }

    @Benchmark
    public Verdict verdict() {
        BreakTest test = new BreakTest(floods, 1);
        return Verdict.of(test.pSingle(), test::pSmooth);
    }

    @Benchmark
    public Band band() {
        return new BootstrapBand(fitted, floods.length, WorkingBound::of, 0.9, 1);
    }
}
