package org.freshet.trend;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.freshet.Fixtures;
import org.freshet.estimate.Family;
import org.freshet.message.Progress;
import org.freshet.series.AnnualSeries;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The 100 years of the Nile. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class TrendBenchmark {
    private final AnnualSeries nile = Fixtures.sample("nile-aswan");
    private final TrendSettings lived = TrendSettings.USUAL.with(draft -> draft.life = new DesignLife(1971, 2020));

    /** The changing and the stationary fit, with their validation and warnings. */
    @Benchmark
    public TrendResult fit() {
        return TrendAnalysis.of(nile, TrendSettings.USUAL);
    }

    @Benchmark
    public List<Object> testAndBand() {
        return whole(lived);
    }

    @Benchmark
    public List<Object> slowestTestAndBand() {
        return whole(lived.with(draft -> {
            draft.family = Family.LP3;
            draft.change = TrendChange.LOCATION_AND_SCALE;
        }));
    }

    private List<Object> whole(TrendSettings settings) {
        TrendResult result = TrendAnalysis.of(nile, settings);
        return List.of(TrendAnalysis.test(result, Progress.UNHEARD), TrendAnalysis.band(result, Progress.UNHEARD));
    }
}
