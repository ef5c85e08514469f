package org.freshet.analysis;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Samples;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/**
 * A trial of one method on many made-up records whose true distribution is known.
 *
 * @param years the length of each record
 * @param samples the number of records
 * @param settings the method, band, return periods and seed
 */
public record Experiment(Truth truth, Extreme extreme, int years, int samples, FitSettings settings) {
    private static final int MOST_YEARS = 100_000;
    private static final int MOST_SAMPLES = 10_000_000;

    /** How many records are fitted between two looks at whether to go on. */
    private static final int ROUND = 64;

    public Experiment {
        if (years < Samples.FEWEST || years > MOST_YEARS) {
            throw new Refusal("The length of each record must be from 5 to 100,000 years.");
        }
        if (samples < 1 || samples > MOST_SAMPLES) {
            throw new Refusal("The number of records must be from 1 to 10,000,000.");
        }
        settings.method().check(extreme);
        if (!settings.durations().isEmpty()) {
            throw new Refusal("The records of an experiment have no daily flows. Leave the durations out.");
        }
        Distribution flows = truth.distribution(extreme);
        if (!Double.isFinite(flows.upperQuantile(1e-9) - flows.quantile(1e-9))) {
            throw new Refusal("This truth gives flows too large to compute. Those of lognormal and lp3 take the"
                    + " moments of the base-10 logs, such as lognormal:3,0.3.");
        }
    }

    /**
     * Fits every record as {@link FrequencyAnalysis} would a real one, on every core. The result does not depend on how
     * many there are.
     *
     * @throws Refusal if not one record could be fitted
     */
    public ExperimentResult run(Progress progress) {
        Distribution flows = truth.distribution(extreme);
        ExperimentTally tally = new ExperimentTally(this, flows);
        // Not the seed itself, from which the band draws its own samples.
        SplittableRandom seeds = new SplittableRandom(~settings.seed());
        Thread caller = Thread.currentThread();
        for (int done = 0; done < samples; done += ROUND) {
            progress.report((double) done / samples);
            List<Consumer<ExperimentTally>> outcomes =
                    Stream.generate(seeds::split).limit(Math.min(ROUND, samples - done)).toList().parallelStream()
                            .filter(random -> !caller.isInterrupted())
                            .map(random -> attempt(flows, random))
                            .toList();
            Progress.stopIfCancelled();
            outcomes.forEach(outcome -> outcome.accept(tally));
        }
        return tally.result();
    }

    /** What one record adds to the tally. The adding waits, so that it is always done in the same order. */
    private Consumer<ExperimentTally> attempt(Distribution flows, SplittableRandom random) {
        double[] values =
                random.doubles(years, Double.MIN_NORMAL, 1).map(flows::quantile).toArray();
        try {
            FitResult result = FrequencyAnalysis.of(AnnualSeries.of(extreme, values), settings);
            List<Quantile> quantiles = result.quantiles();
            String band = result.band() == null ? null : result.band().method();
            return tally -> tally.add(quantiles, band);
        } catch (Refusal refusal) {
            return tally -> tally.fail(Refusal.explain(refusal));
        }
    }
}
