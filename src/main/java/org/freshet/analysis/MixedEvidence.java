package org.freshet.analysis;

import java.util.Locale;
import org.freshet.mixed.FloodSeason;
import org.freshet.mixed.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the tests found in a record. None of it depends on the bound or the break that the user chooses.
 *
 * @param pSingle the chance of so strong an upward break from one population of type I or III
 * @param pSmooth the same from any one GEV
 * @param likeliestBreak the largest flood below the likeliest upward break, significant or not
 * @param downwardKink the flood above which the record seems to flatten abruptly, if there is one
 * @param explanation what the shape and the dates together do and do not show
 * @param season the seasonal test; null if the dates do not allow it
 */
public record MixedEvidence(
        Verdict verdict,
        double pSingle,
        double pSmooth,
        double likeliestBreak,
        @Nullable Double downwardKink,
        double workingBound,
        String explanation,
        String nextStep,
        @Nullable FloodSeason season) {

    public MixedEvidence(
            Verdict verdict,
            double pSingle,
            double pSmooth,
            double likeliestBreak,
            @Nullable Double downwardKink,
            double workingBound,
            String explanation,
            String nextStep) {
        this(verdict, pSingle, pSmooth, likeliestBreak, downwardKink, workingBound, explanation, nextStep, null);
    }

    /** Whether the size of the floods depends on the season. */
    public boolean seasonal() {
        return season != null && season.different();
    }

    /** What the shape and the dates together show, in a few words. */
    public String finding() {
        if (seasonal()) {
            return "Flood size depends on the season";
        }
        return verdict == Verdict.BEND ? "Bend: a heavy tail or a mixture" : verdict.title();
    }

    /** Both p-values, each with what it tests. */
    public String pValues() {
        return String.format(
                Locale.ROOT, "p = %.3f against one type I or III, p = %.3f against any one GEV", pSingle, pSmooth);
    }

    /** Where the limbs meet unless the user says otherwise. */
    public double suggestedBreak() {
        return verdict == Verdict.ONE_POPULATION && downwardKink != null ? downwardKink : likeliestBreak;
    }
}
