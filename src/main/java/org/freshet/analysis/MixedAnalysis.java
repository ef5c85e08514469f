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
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.mixed.BreakTest;
import org.freshet.mixed.FloodSeason;
import org.freshet.mixed.Limbs;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.Verdict;
import org.freshet.mixed.WorkingBound;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;
import org.freshet.series.SeriesWarnings;
import org.jspecify.annotations.Nullable;

/** Is a record of floods one population, or do its shape and its dates show two? */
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
        return combined(uncombined(series, settings, fit), fit);
    }

    /** The tests and the papers, without the slower fits of the causes. */
    public static MixedResult uncombined(AnnualSeries series, MixedSettings settings, FitSettings fit) {
        return laidOut(
                series, settings, fit.positions(), evidence(series, fit.seed()), null, warnings(series, settings));
    }

    /** The same findings with other settings, and without the fits of the causes. Nothing is simulated again. */
    public static MixedResult uncombined(MixedResult tested, MixedSettings settings) {
        return laidOut(
                tested.series(),
                settings,
                tested.positions(),
                tested.evidence(),
                null,
                warnings(tested.series(), settings));
    }

    /** An {@link #uncombined} result with the fits of its causes, if it has any. */
    public static MixedResult combined(MixedResult result, FitSettings fit) {
        if (!hasCauses(result.series(), result.settings())) {
            return result;
        }
        try {
            MixedCauses causes = MixedCauses.of(result.series(), result.settings(), fit);
            return result.with(causes, causes.warnings());
        } catch (Refusal refusal) {
            if (result.settings().asksForCauses()) {
                throw refusal;
            }
            return failed(result, refusal);
        }
    }

    /** An {@link #uncombined} result that says why its causes could not be fitted. */
    public static MixedResult failed(MixedResult result, Refusal why) {
        return result.with(
                null,
                List.of(new Warning(
                        "causes-not-combined",
                        "There is no combined curve. " + why.getMessage(),
                        result.settings().asksForCauses(),
                        Refusal.remedies(why))));
    }

    /** Whether there are causes to fit: chosen by the user, or named by a label on every flood. */
    public static boolean hasCauses(AnnualSeries series, MixedSettings settings) {
        return settings.asksForCauses() || CauseDivision.labelled(series);
    }

    /** The months that the seasonal test picks, and the rest of the year. A record without dates is refused. */
    public static SeasonSplit suggestedSeasons(AnnualSeries series, long seed) {
        CauseDivision.requireDates(series);
        return SeasonSplit.suggested(FloodSeason.of(series, seed).orElse(null));
    }

    /** The same findings with another bound and break, null for the usual ones. Nothing is simulated again. */
    public static MixedResult redrawn(MixedResult result, @Nullable Double bound, @Nullable Double breakFlow) {
        MixedSettings settings = result.settings().withBound(bound).withBreakFlow(breakFlow);
        return laidOut(
                result.series(), settings, result.positions(), result.evidence(), result.causes(), result.warnings());
    }

    /** The verdict alone, with no more simulation than it needs. */
    public static Verdict verdict(AnnualSeries series, long seed) {
        BreakTest test = test(series, seed);
        return Verdict.of(test.pSingle(), test::pSmooth);
    }

    /** A sentence for a record that breaks, or whose floods differ by season; empty for any other, tested or not. */
    public static Optional<String> notice(AnnualSeries series, long seed) {
        try {
            return MixedWords.notice(
                    verdict(series, seed), FloodSeason.of(series, seed).orElse(null));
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
        FloodSeason season = FloodSeason.of(series, seed).orElse(null);
        return new MixedEvidence(
                verdict,
                pSingle,
                pSmooth,
                test.likeliestBreak(),
                kink,
                WorkingBound.of(series.values()),
                MixedWords.explanation(verdict, test.likeliestBreak(), kink, season, series),
                MixedWords.nextStep(verdict, kink != null, season != null && season.different()),
                season);
    }

    private static List<Warning> warnings(AnnualSeries series, MixedSettings settings) {
        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        double[] floods = series.values();
        long zeros = Arrays.stream(floods).filter(flood -> flood == 0).count();
        if (zeros > 0) {
            warnings.add(new Warning(
                    "zero-flows-untested", "The tests leave out " + Numbers.count(zeros, "year") + " with no flow."));
        }
        long historic =
                series.observations().stream().filter(Observation::historic).count();
        if (historic > 0) {
            warnings.add(new Warning(
                    "historic-untested",
                    "The tests leave out " + Numbers.count(historic, "historic flood") + " from outside the record."));
        }
        if (floods.length - zeros < SHORT_RECORD) {
            warnings.add(new Warning(
                    "short-record",
                    "With only " + (floods.length - zeros) + " floods the tests can easily miss a real break."));
        }
        int undated = CauseDivision.undated(series).size();
        if (undated > 0 && CauseDivision.dated(series)) {
            warnings.add(new Warning(
                    "undated-untested",
                    "The seasonal test leaves out " + Numbers.count(undated, "flood") + " with no date."));
        }
        if (settings.causes().size() == 1) {
            String name = settings.causes().get(0).name();
            warnings.add(new Warning("one-cause", "'" + name + "' is the only cause. Add another to combine them."));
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
            throw new Refusal("The break, " + Numbers.flow(breakFlow) + ", must lie between the smallest flood, "
                    + Numbers.flow(smallest) + ", and the largest, " + Numbers.flow(largest)
                    + ". Move it, or leave it out to use the suggested break.");
        }
    }
}
