package org.freshet.threshold;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.freshet.estimate.Band;
import org.freshet.estimate.Estimator;
import org.freshet.message.Progress;
import org.freshet.series.DailyFlows;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The made-up daily sample, repeated to make 66 years. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class ThresholdBenchmark {
    private final DailyFlows daily = MadeUpPeaks.sample(24_107);
    private final GaugedFlows record = GaugedFlows.of(daily);
    private final ThresholdSettings runs = MadeUpPeaks.above(30).with(draft -> draft.estimator = Estimator.LIKELIHOOD);
    private final ThresholdSettings troughs = runs.with(draft -> {
        draft.rule = Independence.WRC;
        draft.separation = 10.0;
    });
    private final ThresholdResult result = ThresholdAnalysis.of(record, runs);

    /** From the daily flows on, with plotting positions, dispersion and warnings. */
    @Benchmark
    public ThresholdResult extractAndFit() {
        return ThresholdAnalysis.of(GaugedFlows.of(daily), runs);
    }

    @Benchmark
    public ThresholdResult dragged() {
        return ThresholdAnalysis.of(record, troughs);
    }

    @Benchmark
    public ThresholdResult byRate() {
        return ThresholdAnalysis.of(record, ThresholdSettings.USUAL);
    }

    @Benchmark
    public List<Band.Limits> band() {
        ThresholdBand band = ThresholdAnalysis.band(result, Progress.UNHEARD);
        return result.quantiles().stream()
                .map(flood -> band.limits(flood.recurrence()))
                .toList();
    }

    @Benchmark
    public List<TrialThreshold> diagnostics() {
        return ThresholdAnalysis.diagnostics(record, runs, Recurrence.ofReturnPeriod(100), Progress.UNHEARD);
    }
}
