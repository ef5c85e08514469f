package org.freshet.analysis;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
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

/** The whole comparison of a 65-year record, and the checks of the longest record allowed. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class CompareBenchmark {
    private final AnnualSeries river = Fixtures.sample("assiniboine-brandon");
    private final AnnualSeries longest = AnnualSeries.of(
            Extreme.FLOOD, new Random(1).doubles(100_000, 10, 100).toArray());

    @Benchmark
    public CompareResult compare() {
        return CompareAnalysis.of(river, FitSettings.usual(Extreme.FLOOD), CompareSettings.USUAL);
    }

    @Benchmark
    public CheckResult check() {
        return CheckAnalysis.of(longest);
    }
}
