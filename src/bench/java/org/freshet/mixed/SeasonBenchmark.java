package org.freshet.mixed;

import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.freshet.Fixtures;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 65 floods of the Assiniboine, dated through all twelve months so that every run has to be searched. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SeasonBenchmark {
    private final double[] floods = Fixtures.sample("assiniboine-brandon").values();
    private final AnnualSeries dated = AnnualSeries.of(
            Extreme.FLOOD,
            IntStream.range(0, floods.length)
                    .mapToObj(i -> Observation.of(1950 + i, floods[i]).withDate(LocalDate.of(1950 + i, 1 + i % 12, 1)))
                    .toList());

    @Benchmark
    public Optional<FloodSeason> test() {
        return FloodSeason.of(dated, 1);
    }
}
