package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freshet.graphical.Paper;
import org.freshet.graphical.PlottedPoint;
import org.freshet.graphical.PlottingPosition;
import org.freshet.graphical.Ruling;
import org.freshet.message.Figures;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.BreakTest;
import org.freshet.mixed.Limbs;
import org.freshet.mixed.Verdict;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** Is a record of floods one population, or does it break in two? */
public final class MixedAnalysis {
    /** The papers of types I, II and III. */
    public static final List<Paper> PAPERS = List.of(Paper.EXTREMAL, Paper.FRECHET, Paper.BOUNDED);

    /** Shorter records seldom show a break that is there. */
    private static final int SHORT_RECORD = 30;

    private MixedAnalysis() {}

    /**
     * Tests the record and lays it out on the three papers.
     *
     * @param fit gives the plotting positions and the seed, and the method and return periods of separate causes
     */
    public static MixedResult of(AnnualSeries series, MixedSettings settings, FitSettings fit) {
        MixedEvidence evidence = evidence(series, fit.seed());
        List<Warning> warnings = warnings(series);
        MixedCauses causes = null;
        if (settings.combinesCauses()) {
            causes = MixedCauses.of(series, settings.causes(), fit);
            warnings.addAll(causes.warnings());
        } else if (!settings.causes().isEmpty()) {
            String name = settings.causes().get(0).name();
            warnings.add(new Warning("one-cause", "'" + name + "' is the only cause. Add another to combine them."));
        }
        return laidOut(series, settings, fit.positions(), evidence, causes, warnings);
    }

    /** The same findings with another bound and break, null for the usual ones. Nothing is simulated again. */
    public static MixedResult redrawn(MixedResult result, @Nullable Double bound, @Nullable Double breakFlow) {
        MixedSettings settings =
                new MixedSettings(bound, breakFlow, result.settings().causes());
        return laidOut(
                result.series(), settings, result.positions(), result.evidence(), result.causes(), result.warnings());
    }

    /** The verdict alone, with no more simulation than it needs. */
    public static Verdict verdict(AnnualSeries series, long seed) {
        BreakTest test = test(series, seed);
        return Verdict.of(test.pSingle(), test::pSmooth);
    }

    /** A sentence for a record that is not one population; empty otherwise, and for one that cannot be tested. */
    public static Optional<String> notice(AnnualSeries series, long seed) {
        try {
            return switch (verdict(series, seed)) {
                case ONE_POPULATION -> Optional.empty();
                case BEND -> Optional.of("The record bends upward: two populations, or one heavy tail.");
                case BREAK -> Optional.of("The record breaks in two, as it does when floods have two causes.");
            };
        } catch (Refusal untestable) {
            return Optional.empty();
        }
    }

    private static BreakTest test(AnnualSeries series, long seed) {
        if (series.extreme() != Extreme.FLOOD) {
            throw new Refusal("Mixed populations are for floods, where each year's peak is the larger of two, and this"
                    + " record is of low flows. If its values are peaks, read it as floods.");
        }
        return new BreakTest(series.values(), seed);
    }

    private static MixedEvidence evidence(AnnualSeries series, long seed) {
        BreakTest test = test(series, seed);

        double pSingle = test.pSingle();
        double pSmooth = test.pSmooth();
        Verdict verdict = Verdict.of(pSingle, () -> pSmooth);
        OptionalDouble found = test.downwardKink();
        Double kink = found.isPresent() ? found.getAsDouble() : null;
        return new MixedEvidence(
                verdict,
                pSingle,
                pSmooth,
                test.likeliestBreak(),
                kink,
                WorkingBound.of(series.values()),
                MixedWords.explanation(verdict, test.likeliestBreak(), kink, series),
                MixedWords.nextStep(verdict, kink != null));
    }

    private static List<Warning> warnings(AnnualSeries series) {
        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        double[] floods = series.values();
        long zeros = Arrays.stream(floods).filter(flood -> flood == 0).count();
        if (zeros > 0) {
            warnings.add(new Warning(
                    "zero-flows-untested", "The tests leave out " + Figures.count(zeros, "year") + " with no flow."));
        }
        long historic =
                series.observations().stream().filter(Observation::historic).count();
        if (historic > 0) {
            warnings.add(new Warning(
                    "historic-untested",
                    "The tests leave out " + Figures.count(historic, "historic flood") + " from outside the record."));
        }
        if (floods.length - zeros < SHORT_RECORD) {
            warnings.add(new Warning(
                    "short-record",
                    "With only " + (floods.length - zeros) + " floods the tests can easily miss a real break."));
        }
        return warnings;
    }

    private static MixedResult laidOut(
            AnnualSeries series,
            MixedSettings settings,
            PlottingPosition positions,
            MixedEvidence evidence,
            @Nullable MixedCauses causes,
            List<Warning> warnings) {
        double bound = Objects.requireNonNullElse(settings.bound(), evidence.workingBound());
        double breakFlow = Objects.requireNonNullElse(settings.breakFlow(), evidence.suggestedBreak());
        WorkingBound.requireAbove(series.values(), bound);
        requireInside(series, breakFlow);
        List<PlottedPoint> points = PlottedPoint.of(series, positions);
        List<MixedResult.Sheet> sheets = new ArrayList<>();
        for (Paper paper : PAPERS) {
            Ruling ruling = new Ruling(paper, Extreme.FLOOD, paper == Paper.BOUNDED ? bound : 0);
            sheets.add(new MixedResult.Sheet(
                    ruling, Limbs.through(points, ruling, breakFlow).orElse(null)));
        }
        return new MixedResult(
                series, settings, positions, evidence, bound, breakFlow, points, sheets, causes, warnings);
    }

    private static void requireInside(AnnualSeries series, double breakFlow) {
        double smallest = Arrays.stream(series.values()).min().orElseThrow();
        double largest = WorkingBound.largest(series.values());
        if (!(breakFlow >= smallest && breakFlow < largest)) {
            throw new Refusal("The break, " + Figures.flow(breakFlow) + ", must lie between the smallest flood, "
                    + Figures.flow(smallest) + ", and the largest, " + Figures.flow(largest)
                    + ". Move it, or leave it out to use the suggested break.");
        }
    }
}
