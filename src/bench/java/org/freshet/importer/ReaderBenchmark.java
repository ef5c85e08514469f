package org.freshet.importer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** From the bytes of a daily file to its annual 7-day minima, and from those of a logger to its peaks. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 3, time = 2)
public class ReaderBenchmark {
    private static final ReadOptions LOW_FLOWS = ReadOptions.USUAL.with(draft -> {
        draft.extreme = Extreme.LOW_FLOW;
        draft.days = 7;
    });

    private final Source century = daily(100);
    private final Source millennium = daily(1000);

    @Benchmark
    public AnnualSeries hundredYears() {
        return RecordReader.read(century, LOW_FLOWS);
    }

    @Benchmark
    public AnnualSeries thousandYears() {
        return RecordReader.read(millennium, LOW_FLOWS);
    }

    @Benchmark
    public AnnualSeries thirtyYearsOfQuarterHours(QuarterHours readings) {
        return RecordReader.read(readings.source, ReadOptions.USUAL.with(draft -> draft.peaks = true));
    }

    /** A million readings, made only for the benchmark that reads them. */
    @State(Scope.Benchmark)
    public static class QuarterHours {
        private final Random random = new Random(1);
        private final Source source = Source.text(
                "logger",
                Stream.iterate(
                                LocalDateTime.of(1991, 1, 1, 0, 0),
                                time -> time.getYear() < 2021,
                                time -> time.plusMinutes(15))
                        .map(time -> time + "," + random.nextInt(100_000) / 100.0)
                        .collect(Collectors.joining("\n", "time,flow (m3/s)\n", "\n")));
    }

    private static Source daily(int years) {
        Random random = new Random(1);
        LocalDate end = LocalDate.of(2021, 1, 1);
        return Source.text(
                "daily",
                end.minusYears(years)
                        .datesUntil(end)
                        .map(day -> day + "," + Math.round(4000 * Math.exp(random.nextGaussian())) / 100.0)
                        .collect(Collectors.joining("\n", "date,flow (m3/s)\n", "\n")));
    }
}
