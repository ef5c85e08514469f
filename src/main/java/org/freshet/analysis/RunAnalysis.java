package org.freshet.analysis;

import java.util.Objects;
import org.freshet.drought.Effort;
import org.freshet.drought.Measure;
import org.freshet.drought.RunModel;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.series.AnnualSeries;
import org.jspecify.annotations.Nullable;

/** Finds the multi-year droughts of a record, and how rare the worst of them were. */
public final class RunAnalysis {
    /** Enough simulated records for a first answer, to show while the full number is simulated. */
    public static final int FIRST_SAMPLES = 2000;

    private RunAnalysis() {}

    /** The droughts of a record, without simulating. A daily record is taken as its annual means. */
    public static RunRecord droughts(AnnualSeries series, RunSettings settings) {
        return RunRecords.of(series, settings);
    }

    /** Simulates this many records like the given one. */
    public static RunResult of(RunRecord record, int samples, long seed, Progress progress) {
        double q = record.model().q();
        if (q < RunSettings.SMALLEST_SHARE || q > 1 - RunSettings.SMALLEST_SHARE) {
            throw new Refusal("The threshold, " + Numbers.flow(record.threshold()) + ", is so far "
                    + (q < 0.5
                            ? "below the mean that the model has next to no droughts. Raise it"
                            : "above the mean that the model has one endless drought. Lower it")
                    + ": the mean is " + Numbers.flow(record.mean()) + " and the standard deviation "
                    + Numbers.flow(record.sd()) + ".");
        }
        int years = record.values().years().size();
        return new RunSimulation(years, record.worstSize(Measure.LENGTH), record.worstSize(Measure.DEFICIT))
                .result(record, record.model(), Effort.of(samples, seed), progress);
    }

    /** Simulates with no record, from the settings' q, ρ and skew; a ρ or skew that is not set is 0. */
    public static RunResult of(RunScenario scenario, RunSettings settings, long seed, Progress progress) {
        RunModel model = RunModel.ofShare(
                settings.q(),
                Objects.requireNonNullElse(settings.rho(), 0.0),
                Objects.requireNonNullElse(settings.skew(), 0.0));
        return new RunSimulation(scenario.years(), size(scenario.length()), size(scenario.deficit()))
                .result(null, model, Effort.of(settings.samples(), seed), progress);
    }

    private static double size(@Nullable Number given) {
        return given == null ? Double.NaN : given.doubleValue();
    }
}
