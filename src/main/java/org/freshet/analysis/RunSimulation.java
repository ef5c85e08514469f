package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.freshet.analysis.RunRarity.Estimate;
import org.freshet.drought.Effort;
import org.freshet.drought.GrowthPoint;
import org.freshet.drought.IndependentYears;
import org.freshet.drought.LongRecords;
import org.freshet.drought.Measure;
import org.freshet.drought.Regression;
import org.freshet.drought.RunModel;
import org.freshet.drought.SizeDistribution;
import org.freshet.drought.Waiting;
import org.freshet.drought.WorstDroughts;
import org.freshet.message.Numbers;
import org.freshet.message.Progress;
import org.freshet.message.Warning;
import org.jspecify.annotations.Nullable;

/** Simulates records of some length at the model's ρ and at both ends of its error, to judge two drought sizes. */
record RunSimulation(int years, double length, double deficit) {
    private static final double STANDARD_ERRORS =
            NormalDistribution.of(0, 1).inverseCumulativeProbability((1 + RunResult.RHO_CONFIDENCE) / 2);
    /** The ends of a wide range need less precision than the answer. */
    private static final int THINNING_AT_ENDS = 4;

    private static final int FEWEST_MATCHES = 10;
    private static final double SHARE_TOLERANCE = 0.03;

    /** What is simulated for one value of ρ. */
    private record Outcome(RunModel model, WorstDroughts worst, LongRecords longer) {}

    RunResult result(@Nullable RunRecord record, RunModel model, Effort effort, Progress progress) {
        Effort less = new Effort(effort.samples() / THINNING_AT_ENDS, effort.seed(), effort.threads());
        Outcome middle = simulate(model, effort, part(progress, 0, 0.6));
        Outcome lower = simulate(model.withRhoMoved(-STANDARD_ERRORS, years), less, part(progress, 0.6, 0.8));
        Outcome upper = simulate(model.withRhoMoved(STANDARD_ERRORS, years), less, part(progress, 0.8, 1));
        RunRarity longest = rarity(Measure.LENGTH, middle, lower, upper);
        RunRarity largest = rarity(Measure.DEFICIT, middle, lower, upper);

        List<Warning> warnings = new ArrayList<>(record == null ? List.of() : record.warnings());
        warnings.addAll(modelWarnings(record, middle));
        warnings.addAll(reachWarnings(longest, effort.samples(), exact(Measure.LENGTH, model) || length > years));
        warnings.addAll(reachWarnings(largest, effort.samples(), false));
        return new RunResult(record, years, model, effort.samples(), effort.seed(), longest, largest, warnings);
    }

    private Outcome simulate(RunModel model, Effort effort, Progress progress) {
        return new Outcome(
                model,
                WorstDroughts.simulate(model, years, effort, part(progress, 0, 0.3)),
                LongRecords.simulate(model, length, deficit, effort, part(progress, 0.3, 1)));
    }

    private RunRarity rarity(Measure measure, Outcome middle, Outcome lower, Outcome upper) {
        SizeDistribution distribution = distribution(measure, middle);
        return new RunRarity(
                measure,
                observed(measure),
                distribution,
                distribution.lognormal().orElse(null),
                estimate(measure, middle, distribution),
                estimate(measure, lower, distribution(measure, lower)),
                estimate(measure, upper, distribution(measure, upper)),
                Regression.of(measure, middle.model(), years, observed(measure)),
                middle.worst().joint(measure),
                growth(middle.longer().growth(measure), distribution));
    }

    // The record's own length joins the others, so that the curve passes through the answer given for it.
    private List<GrowthPoint> growth(List<GrowthPoint> doublings, SizeDistribution own) {
        return Stream.concat(
                        doublings.stream().filter(point -> point.years() != years),
                        Stream.of(new GrowthPoint(years, own.mean(), own.median())))
                .sorted(Comparator.comparingInt(GrowthPoint::years))
                .toList();
    }

    private SizeDistribution distribution(Measure measure, Outcome outcome) {
        Progress.stopIfCancelled();
        return exact(measure, outcome.model())
                ? IndependentYears.longest(outcome.model().q(), years)
                : outcome.worst().distribution(measure);
    }

    private Estimate estimate(Measure measure, Outcome outcome, SizeDistribution distribution) {
        double size = observed(measure);
        return new Estimate(
                outcome.model().rho(),
                distribution.median(),
                Double.isNaN(size) ? Double.NaN : distribution.exceedance(size),
                exact(measure, outcome.model()) && size > 0
                        ? IndependentYears.waiting(outcome.model().q(), (int) size)
                        : outcome.longer().waiting(measure));
    }

    private List<Warning> modelWarnings(@Nullable RunRecord record, Outcome outcome) {
        List<Warning> warnings = new ArrayList<>();
        if (record != null && length == 0) {
            warnings.add(new Warning("no-drought", "No year lies below the threshold. Raise it to find droughts."));
        } else if (record != null && length == years) {
            warnings.add(new Warning(
                    "endless-drought",
                    "Every year lies below the threshold, so the drought may be far longer than the record.",
                    true));
        }
        double q = outcome.model().q();
        double share = outcome.longer().dryShare();
        if (Math.abs(share - q) > Math.min(SHARE_TOLERANCE, Math.min(q, 1 - q) / 2)) {
            warnings.add(new Warning(
                    "dry-share-differs",
                    "At this skew and ρ the model strays from Pearson III: " + Numbers.percent(share) + " of its years"
                            + " are below the threshold, not " + Numbers.percent(q) + ". Take the results as rough.",
                    true));
        }
        return warnings;
    }

    private List<Warning> reachWarnings(RunRarity rarity, int samples, boolean exact) {
        List<Warning> warnings = new ArrayList<>();
        String drought = rarity.measure() == Measure.LENGTH ? "a drought as long" : "a deficit as large";
        long matches = Math.round(rarity.estimate().exceedance() * samples);
        if (rarity.observed() > 0 && !exact && matches < FEWEST_MATCHES) {
            warnings.add(new Warning(
                    "few-matches",
                    "Of " + Numbers.count(samples, "simulated record") + ", " + (matches == 0 ? "none" : matches)
                            + " had " + drought + ", so its chance is only roughly known. Simulate more records."));
        }
        Waiting waiting = rarity.estimate().waiting();
        if (Double.isInfinite(waiting.recurrenceYears()) || Double.isInfinite(waiting.representativeYears())) {
            warnings.add(new Warning(
                    "beyond-horizon",
                    "The wait for " + drought + " is beyond " + Numbers.count(Waiting.HORIZON, "year")
                            + ", where no figure is given."));
        }
        return warnings;
    }

    private double observed(Measure measure) {
        return measure == Measure.LENGTH ? length : deficit;
    }

    private static boolean exact(Measure measure, RunModel model) {
        return measure == Measure.LENGTH && model.rho() == 0;
    }

    private static Progress part(Progress whole, double from, double to) {
        return done -> whole.report(from + done * (to - from));
    }
}
