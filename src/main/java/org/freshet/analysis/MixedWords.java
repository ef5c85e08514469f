package org.freshet.analysis;

import java.util.Locale;
import java.util.Optional;
import org.freshet.message.Numbers;
import org.freshet.mixed.FloodSeason;
import org.freshet.mixed.SeasonSplit;
import org.freshet.mixed.Verdict;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Unit;
import org.jspecify.annotations.Nullable;

/** The evidence of shape and season in words. */
final class MixedWords {
    private MixedWords() {}

    static String explanation(
            Verdict verdict,
            double breakFlow,
            @Nullable Double kink,
            @Nullable FloodSeason season,
            AnnualSeries series) {
        String above = flow(breakFlow, series);
        String finding = season != null && season.different()
                ? difference(season) + ". That points to two causes, though not to what they are. "
                        + support(verdict, above)
                : shape(verdict, above) + " " + noDifference(season, series);
        return kink == null
                ? finding
                : finding + " Above " + flow(kink, series)
                        + " the record seems to kink downward. Two populations cannot do that, but"
                        + " storage in lakes, reservoirs or a floodplain can.";
    }

    static String nextStep(Verdict verdict, boolean kinked, boolean seasonal) {
        if (seasonal) {
            return "Widen the season to cover all of its cause, then design from the seasons combined.";
        }
        return switch (verdict) {
            case ONE_POPULATION ->
                kinked
                        ? "Look for storage upstream, then fit one distribution; it may overstate the rare floods."
                        : "Fit one distribution, and compare a few before choosing.";
            case BEND -> "Fit a distribution that allows a heavy tail, such as the GEV, and two components beside it.";
            case BREAK ->
                "Look up what caused the largest floods and fit each cause; failing that, fit two components.";
        };
    }

    /** Nothing for a bend alone, which any heavy tail earns. */
    static Optional<String> notice(Verdict verdict, @Nullable FloodSeason season) {
        String cause = "as when floods have two causes.";
        if (season != null && season.different()) {
            return Optional.of(
                    difference(season) + (verdict == Verdict.BREAK ? " and the record breaks in two, " : ", ") + cause);
        }
        return verdict == Verdict.BREAK ? Optional.of("The record breaks in two, " + cause) : Optional.empty();
    }

    static String flow(double value, AnnualSeries series) {
        return Unit.amount(Numbers.flow(value), series.unit());
    }

    private static String difference(FloodSeason season) {
        return "The " + season.floods() + " floods of "
                + SeasonSplit.around(season.months()).names().get(0) + " tend to be "
                + (season.larger() ? "larger" : "smaller") + " than the rest " + chance(season);
    }

    private static String support(Verdict verdict, String above) {
        return switch (verdict) {
            case ONE_POPULATION -> "The shape of the record alone would not have shown it.";
            case BEND ->
                "The record also steepens above about " + above + ", which alone could have been one heavy tail.";
            case BREAK -> "The shape agrees: at about " + above + " the record steepens too abruptly for any one GEV.";
        };
    }

    private static String shape(Verdict verdict, String above) {
        return switch (verdict) {
            case ONE_POPULATION ->
                "One population of type I or III could well have given this record: it steepens no more than"
                        + " chance allows. That does not rule out a second cause too rare to have shown yet.";
            case BEND ->
                "Above about " + above + " the record is steeper than one population of type I or III"
                        + " allows. That is common. It may be one heavy tail or a mixture, and the shape"
                        + " alone cannot tell them apart.";
            case BREAK ->
                "At about " + above + " the record steepens too abruptly for any one GEV, as it does when"
                        + " floods have two causes. The test does not show what they are, and a change of"
                        + " gauge, rating or regulation can do the same.";
        };
    }

    private static String noDifference(@Nullable FloodSeason season, AnnualSeries series) {
        if (season != null) {
            return "No season's floods differ in size by more than chance allows " + chance(season)
                    + ", though causes that share a season would not show.";
        }
        return CauseDivision.dated(series)
                ? "The seasons cannot be tested without four dated floods in a run of months and four outside it."
                : "The floods have no dates, which would show whether their size depends on the season.";
    }

    private static String chance(FloodSeason season) {
        return String.format(Locale.ROOT, "(p = %.3f)", season.pValue());
    }
}
