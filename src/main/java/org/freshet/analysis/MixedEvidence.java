package org.freshet.analysis;

import java.util.Locale;
import org.freshet.mixed.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * What the tests found in a record. None of it depends on the bound or the break that the user chooses.
 *
 * @param pSingle the chance of so strong an upward break from one population of type I or III
 * @param pSmooth the same from any one GEV
 * @param likeliestBreak the largest flood below the likeliest upward break, significant or not
 * @param downwardKink the flood above which the record seems to flatten abruptly, if there is one
 * @param explanation what the verdict does and does not show
 */
public record MixedEvidence(
        Verdict verdict,
        double pSingle,
        double pSmooth,
        double likeliestBreak,
        @Nullable Double downwardKink,
        double workingBound,
        String explanation,
        String nextStep) {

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
