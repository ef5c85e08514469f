package org.freshet.cli;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.MethodInput;
import org.freshet.graphical.EyeLine;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottingPosition;
import org.freshet.importer.ReadOptions;
import org.freshet.message.Named;
import org.freshet.message.Refusal;
import org.freshet.presentation.curve.Practice;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.PerceptionPeriod;
import org.freshet.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a frequency curve. One that is not given leaves the usual or the saved setting alone. */
final class FitOptions {

    @Option(
            names = "--practice",
            paramLabel = "NAME",
            description = "classic (the defaults), recommended, us or australia: a bundle of the options below, each of"
                    + " which can still be given.")
    private @Nullable String practice;

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Option(
            names = "--historical",
            paramLabel = "FIRST:LAST:THRESHOLD",
            description = "For ema and bayes: years in which any flood above the threshold would have been noticed."
                    + " May repeat.")
    private @Nullable List<PerceptionPeriod> periods;

    @Option(
            names = "--return-periods",
            paramLabel = "T",
            split = ",",
            description = "Default: 2,5,10,20,25,50,100,200,500.")
    private @Nullable List<Double> returnPeriods;

    @Option(
            names = "--flows",
            paramLabel = "FLOW",
            split = ",",
            description = "Give the return periods of these flows.")
    private @Nullable List<Double> flows;

    @Option(
            names = "--band",
            paramLabel = "KIND",
            description = "calibrated (default), classic (default for ema) or none.")
    private @Nullable BandKind band;

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "The band's two-sided level (default 0.90).")
    private @Nullable Double confidence;

    @Option(
            names = "--positions",
            paramLabel = "NAME",
            description = "weibull (default), hazen, chegodayev, gringorten, cunnane or blom.")
    private @Nullable PlottingPosition positions;

    @Option(
            names = "--paper",
            paramLabel = "NAME",
            description = "extremal, log-extremal, normal, lognormal, weibull, bounded or frechet."
                    + " Default: the one that suits the distribution.")
    private @Nullable Paper paper;

    @Option(names = "--expected-probability", description = "Add the expected probabilities and their curve.")
    private boolean expectedProbability;

    @Option(names = "--by-probability", negatable = true, description = "Label by annual exceedance probability.")
    private @Nullable Boolean byProbability;

    @Option(
            names = "--design-life",
            paramLabel = "YEARS",
            description = "The years over which risk is given (default 50).")
    private @Nullable Integer designLife;

    @Option(
            names = "--durations",
            paramLabel = "DAYS",
            split = ",",
            description = "From daily flows, add a curve for each of these durations.")
    private @Nullable List<Integer> durations;

    @Option(names = "--classes", paramLabel = "N", description = "Add about N class intervals and their histogram.")
    private @Nullable Integer classes;

    @Option(
            names = "--by-eye",
            paramLabel = "T:FLOW",
            split = ",",
            description = "Add the line through two points, straight on the paper.")
    private @Nullable List<EyeLine.Handle> byEye;

    @Mixin
    private SeedOption seed = new SeedOption();

    @Mixin
    private SeasonOptions seasons = new SeasonOptions();

    /** The reading options with the practice's, where none was given. */
    ReadOptions applyTo(ReadOptions options) {
        boolean auto = practice().map(Practice::judgesGaps).orElse(false) && options.maxMissing() == null;
        return auto ? options.with(draft -> draft.autoMissing = true) : options;
    }

    /** The usual settings with the options given, other than those that need a record. */
    FitSettings usual(Extreme extreme) {
        return applyTo(FitSettings.usual(extreme), AnnualSeries.of(extreme));
    }

    private Optional<Practice> practice() {
        return Optional.ofNullable(practice).map(id -> WrongUsage.ifRefused(() -> Named.byId(Practice.values(), id)));
    }

    private FitSettings applyTo(FitSettings saved, AnnualSeries series) {
        FitSettings settings =
                practice().map(chosen -> chosen.applyTo(saved, series)).orElse(saved);
        FitSettings changed = WrongUsage.ifRefused(
                () -> seed.applyTo(method.applyTo(settings)).with(this::change));
        if (periods != null && !changed.method().takes(MethodInput.HISTORY)) {
            throw new WrongUsage("--historical needs --estimator ema or bayes.");
        }
        if (byEye != null && byEye.size() != 2) {
            throw new WrongUsage("--by-eye takes two points, such as 2:4000,100:13000.");
        }
        return changed;
    }

    /** The study with the options given. */
    Study applyTo(Study study) {
        Study changed = seasons.forCurve(study.withFit(applyTo(study.fit(), study.series())));
        if (periods != null) {
            changed = changed.withSeries(changed.series().withPeriods(periods));
        }
        if (byEye != null) {
            FitSettings bare = changed.fit().with(draft -> draft.band = BandKind.NONE);
            EyeLine line =
                    new EyeLine(FrequencyAnalysis.of(changed.series(), bare).ruling(), byEye.get(0), byEye.get(1));
            changed = changed.withFit(changed.fit().with(draft -> draft.eyeLine = line));
        }
        try {
            // Every family suits floods, so this refuses only what no record could mend.
            changed.fit().method().check(Extreme.FLOOD);
        } catch (Refusal refusal) {
            throw new WrongUsage(Refusal.explain(refusal));
        }
        return changed;
    }

    private void change(FitSettings.Draft draft) {
        draft.returnPeriods = Objects.requireNonNullElse(returnPeriods, draft.returnPeriods);
        draft.flows = Objects.requireNonNullElse(flows, draft.flows);
        draft.band = band == null ? draft.band : band;
        draft.confidence = Objects.requireNonNullElse(confidence, draft.confidence);
        draft.positions = Objects.requireNonNullElse(positions, draft.positions);
        draft.paper = paper == null ? draft.paper : paper;
        draft.byProbability = Objects.requireNonNullElse(byProbability, draft.byProbability);
        draft.expectedProbability |= expectedProbability;
        draft.designLife = Objects.requireNonNullElse(designLife, draft.designLife);
        draft.durations = Objects.requireNonNullElse(durations, draft.durations);
        draft.classes = Objects.requireNonNullElse(classes, draft.classes);
    }
}
