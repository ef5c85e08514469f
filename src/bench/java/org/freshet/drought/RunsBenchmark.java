package org.freshet.drought;

import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.analysis.RunAnalysis;
import org.freshet.analysis.RunResult;
import org.freshet.analysis.RunSettings;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The work that benchmarks/runs.py does in NumPy: the worst droughts of 100,000 records of 100 years. */
@Fork(1)
@Warmup(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 700, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class RunsBenchmark {
    private static final Effort EVERY_CORE = Effort.of(100_000, 1);
    private static final AnnualSeries NILE = Fixtures.sample("nile-aswan");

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

    /** All that the view computes before it first shows figures for a record of 100 years. */
    @Benchmark
    public RunResult firstAnswer() {
        return nile(RunAnalysis.FIRST_SAMPLES);
    }

    @Benchmark
    public RunResult refinedAnswer() {
        return nile(RunSettings.USUAL.samples());
    }

    private static RunResult nile(int samples) {
        return RunAnalysis.of(RunAnalysis.droughts(NILE, RunSettings.USUAL), samples, 1, Progress.UNHEARD);
    }

    private static WorstDroughts simulate(double skew, Effort effort) {
        return WorstDroughts.simulate(RunModel.ofShare(0.5, 0.3, skew), 100, effort, Progress.UNHEARD);
    }
}
