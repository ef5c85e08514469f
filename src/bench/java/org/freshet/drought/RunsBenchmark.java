package org.freshet.drought;

import java.util.concurrent.TimeUnit;
import org.freshet.message.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The work that benchmarks/runs.py does in NumPy: the worst droughts of 100,000 records of 100 years. */
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RunsBenchmark {
    private static final Effort EVERY_CORE = Effort.of(100_000, 1);

    @Benchmark
    public WorstDroughts normal() {
        return simulate(0, EVERY_CORE);
    }

    @Benchmark
    public WorstDroughts skewed() {
        return simulate(0.5, EVERY_CORE);
    }

    @Benchmark
    public WorstDroughts skewedOnOneCore() {
        return simulate(0.5, new Effort(EVERY_CORE.samples(), 1, 1));
    }

    private static WorstDroughts simulate(double skew, Effort effort) {
        return WorstDroughts.simulate(RunModel.ofShare(0.5, 0.3, skew), 100, effort, Progress.UNHEARD);
    }
}
