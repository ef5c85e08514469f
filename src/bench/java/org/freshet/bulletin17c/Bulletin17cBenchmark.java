package org.freshet.bulletin17c;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.importer.ReadOptions;
import org.freshet.importer.RecordReader;
import org.freshet.importer.Source;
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

/** Two of the Bulletin's examples, each with the low-outlier test, the points and limits at nine return periods. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 1)
public class Bulletin17cBenchmark {
    private final AnnualSeries orestimba = read("b17c2-orestimba");
    private final AnnualSeries american = read("b17c7-american-river");
    private final FitSettings settings =
            FitSettings.usual(Extreme.FLOOD).with(draft -> draft.method = Method.of(Family.LP3, Estimator.EMA));

    /** 82 years with 30 low outliers. */
    @Benchmark
    public FitResult orestimba() {
        return FrequencyAnalysis.of(orestimba, settings);
    }

    /** 2,000 years with palaeofloods. */
    @Benchmark
    public FitResult american() {
        return FrequencyAnalysis.of(american, settings);
    }

    private static AnnualSeries read(String name) {
        return RecordReader.read(
                Source.of(Path.of("../shared/bulletin17c/public", name, "record.csv")), ReadOptions.USUAL);
    }
}
