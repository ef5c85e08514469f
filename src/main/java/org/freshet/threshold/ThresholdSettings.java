package org.freshet.threshold;

import static org.freshet.message.Require.require;
import static org.freshet.message.Require.requireConfidence;

import java.time.MonthDay;
import java.util.List;
import java.util.function.Consumer;
import org.freshet.estimate.Estimator;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.series.AnnualRule;
import org.jspecify.annotations.Nullable;

/**
 * Everything chosen about peaks over a threshold. Start from {@link #USUAL} and change it with {@link #with}.
 *
 * @param separation in days. Null means 7 for runs, and leaves a list of peaks as it is; the other rules need one
 * @param returnPeriods of the annual floods wanted, each above a year
 * @param recurrences the average recurrence intervals wanted, in years; they may be under one
 * @param confidence two-sided
 * @param yearStart of the years in which floods are counted for their dispersion
 */
public record ThresholdSettings(
        Threshold threshold,
        Independence rule,
        @Nullable Double separation,
        ExcessFamily family,
        Estimator estimator,
        List<Double> returnPeriods,
        List<Double> recurrences,
        double confidence,
        PlottingPosition positions,
        MonthDay yearStart,
        long seed) {
    /** The usual one first. */
    public static final List<Estimator> ESTIMATORS = List.of(Estimator.L_MOMENTS, Estimator.LIKELIHOOD);

    /** Two floods a year by runs, and the generalised Pareto by L-moments with a 90% band. */
    public static final ThresholdSettings USUAL = new ThresholdSettings(
            new Threshold.PerYear(2),
            Independence.RUNS,
            null,
            ExcessFamily.PARETO,
            Estimator.L_MOMENTS,
            List.of(2.0, 5.0, 10.0, 20.0, 25.0, 50.0, 100.0, 200.0, 500.0),
            List.of(0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0),
            0.90,
            PlottingPosition.WEIBULL,
            AnnualRule.WATER_YEAR,
            1);

    public ThresholdSettings {
        returnPeriods = List.copyOf(returnPeriods);
        recurrences = List.copyOf(recurrences);
        require(
                separation == null || (separation > 0 && separation <= 365),
                "The separation between floods must be above zero and at most 365 days.");
        require(ESTIMATORS.contains(estimator), "Peaks over a threshold are fitted by L-moments or by likelihood.");
        require(!returnPeriods.isEmpty(), "Give at least one return period.");
        for (double period : returnPeriods) {
            require(
                    period > 1 && Double.isFinite(period),
                    "A return period must be above 1 year, not " + Numbers.flow(period)
                            + ". For more frequent floods, ask for a recurrence interval.");
        }
        require(
                recurrences.stream().allMatch(years -> years > 0 && Double.isFinite(years)),
                "A recurrence interval must be above zero.");
        requireConfidence(confidence);
        require(yearStart.isValidYear(2001), "A year cannot start on 29 February, which most years lack.");
    }

    /** A copy with changes, as in {@code settings.with(draft -> draft.threshold = new Threshold.AtFlow(5000))}. */
    public ThresholdSettings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new ThresholdSettings(
                draft.threshold,
                draft.rule,
                draft.separation,
                draft.family,
                draft.estimator,
                draft.returnPeriods,
                draft.recurrences,
                draft.confidence,
                draft.positions,
                draft.yearStart,
                draft.seed);
    }

    /** The settings while {@link #with} changes them. */
    public final class Draft {
        public Threshold threshold = threshold();
        public Independence rule = rule();
        public @Nullable Double separation = separation();
        public ExcessFamily family = family();
        public Estimator estimator = estimator();
        public List<Double> returnPeriods = returnPeriods();
        public List<Double> recurrences = recurrences();
        public double confidence = confidence();
        public PlottingPosition positions = positions();
        public MonthDay yearStart = yearStart();
        public long seed = seed();

        private Draft() {}
    }
}
