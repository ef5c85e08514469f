package org.freshet.paper;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.analysis.FitResult;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.chart.Rendering;
import org.freshet.presentation.curve.FrequencyFigure;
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

/** Drawing a fit of 65 years with its band, at the size that it has in the window. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 3, time = 1)
public class DrawingBenchmark {
    private final FitResult result =
            FrequencyAnalysis.of(Fixtures.sample("assiniboine-brandon"), FitSettings.usual(Extreme.FLOOD));

    @Benchmark
    public Rendering redraw() {
        return Rendering.of(FrequencyFigure.of(result), 800, 450, 96 / 72.0, Set.of());
    }
}
