package org.freshet.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Estimator;
import org.freshet.message.Progress;

/** Tries thresholds in turn, picking the peaks afresh at each, because floods part and merge as it moves. */
final class ThresholdSweep {
    private static final int TRIALS = 50;

    /** More floods a year than this are seldom independent, and seldom floods. */
    private static final int MOST_A_YEAR = 6;

    private final GaugedFlows record;
    private final ThresholdSettings settings;
    private final Recurrence design;
    private final PeakFinder finder;
    private final List<TimeSpan> years;

    ThresholdSweep(GaugedFlows record, ThresholdSettings settings, Recurrence design) {
        this.record = record;
        this.settings = settings;
        this.design = design;
        finder = PeakFinder.of(record, settings);
        years = Dispersion.completeYears(record, settings.yearStart());
    }

    /** Evenly spaced in flow, up to the last that leaves enough peaks; none if no threshold does. */
    double[] worthTrying() {
        int most = finder.mostFloods();
        if (most < Excesses.FEWEST) {
            return new double[0];
        }
        int wanted = Math.max(3 * Excesses.FEWEST, (int) (MOST_A_YEAR * record.years()));
        double lowest = finder.thresholdFor(Math.min(most, wanted));
        double highest = finder.thresholdFor(Excesses.FEWEST);
        return IntStream.range(0, TRIALS)
                .mapToDouble(i -> lowest + (highest - lowest) * i / (TRIALS - 1))
                .distinct()
                .toArray();
    }

    /** Those that leave too few peaks are passed over. */
    List<TrialThreshold> over(double[] thresholds, Progress progress) {
        List<TrialThreshold> trials = new ArrayList<>();
        for (int i = 0; i < thresholds.length; i++) {
            Progress.stopIfCancelled();
            int[] peaks = finder.above(thresholds[i]);
            if (peaks.length >= Excesses.FEWEST) {
                trials.add(trial(
                        thresholds[i],
                        Arrays.stream(peaks).mapToObj(record::get).toList()));
            }
            progress.report((i + 1.0) / thresholds.length);
        }
        return List.copyOf(trials);
    }

    private TrialThreshold trial(double threshold, List<DatedFlow> peaks) {
        Excesses excesses = new Excesses(threshold, peaks.stream().mapToDouble(DatedFlow::flow));
        double rate = peaks.size() / record.years();
        Optional<GeneralisedPareto> likeliest = excesses.fit(ExcessFamily.PARETO, Estimator.LIKELIHOOD);
        double shape = likeliest.map(GeneralisedPareto::shape).orElse(Double.NaN);
        double scale = likeliest.map(GeneralisedPareto::scale).orElse(Double.NaN);
        double designFlood = excesses.fit(settings.family(), settings.estimator())
                .map(fit -> new ThresholdCurve(fit, rate).flow(design))
                .orElse(Double.NaN);
        return new TrialThreshold(
                threshold,
                peaks.size(),
                rate,
                excesses.mean(),
                excesses.errorOfMean(),
                shape,
                (1 - shape) / Math.sqrt(peaks.size()),
                scale + shape * threshold,
                Dispersion.of(peaks, years),
                designFlood);
    }
}
