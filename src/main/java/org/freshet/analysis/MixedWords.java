package org.freshet.analysis;

import org.freshet.message.Figures;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** The verdicts in words. */
final class MixedWords {
    private MixedWords() {}

    static String explanation(Verdict verdict, double breakFlow, @Nullable Double kink, AnnualSeries series) {
        String above = flow(breakFlow, series);
        String finding = switch (verdict) {
            case ONE_POPULATION ->
                "One population of type I or III could well have given this record: it steepens no more than"
                        + " chance allows. That does not rule out a second cause too rare to have shown yet.";
            case BEND ->
                "Above about " + above + " the record is steeper than one population of type I or III"
                        + " allows. That may be two populations or one heavy tail: the record alone cannot"
                        + " tell them apart.";
            case BREAK ->
                "At about " + above + " the record steepens too abruptly for any one GEV, as it does when"
                        + " floods have two causes. The test does not show what they are, and a change of"
                        + " gauge, rating or regulation can do the same.";
        };
        return kink == null
                ? finding
                : finding + " Above " + flow(kink, series)
                        + " it seems to kink downward. Two populations cannot do that, but"
                        + " storage in lakes, reservoirs or a floodplain can.";
    }

    static String nextStep(Verdict verdict, boolean kinked) {
        return switch (verdict) {
            case ONE_POPULATION ->
                kinked
                        ? "Look for storage upstream, then fit one distribution; it may overstate the rare floods."
                        : "Fit one distribution, and compare a few before choosing.";
            case BEND -> "Look up what caused the largest floods, and fit two populations beside one GEV.";
            case BREAK -> "Fit two populations or, better, a separate annual series for each cause.";
        };
    }

    static String flow(double value, AnnualSeries series) {
        return Unit.amount(Figures.flow(value), series.unit());
    }
}
