package org.freshet.presentation.curve;

import java.util.ArrayList;
import java.util.List;
import org.freshet.analysis.FitResult;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Band;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.estimate.SkewChoice;
import org.freshet.graphical.PlottingPosition;
import org.freshet.message.Numbers;
import org.freshet.presentation.Part.Term;
import org.freshet.series.Extreme;
import org.jspecify.annotations.Nullable;

/** How a fit was made, with its formulas. */
final class MethodText {

    private MethodText() {}

    static List<Term> of(FitResult result) {
        Method method = result.fit().method();
        boolean floods = result.series().extreme() == Extreme.FLOOD;
        List<Term> terms = new ArrayList<>();
        terms.add(new Term(
                "Probability",
                "F is the chance that a year's value is at or below x. The chance of an event at"
                        + " least as severe is P = " + (floods ? "1 − F" : "F")
                        + ", and its return period is T = 1/P years. The"
                        + " risk of at least one such event in n years is 1 − (1 − P)ⁿ."));
        terms.add(new Term(
                "Distribution", method.family().title() + ": " + method.family().formula() + "."));
        terms.add(new Term("Estimator", method.estimator().title() + ". " + method.formula() + choices(method)));
        if (result.fit().distribution() instanceof ZeroInflated) {
            terms.add(new Term(
                    "Zero flows",
                    "The distribution G is fitted to the other values, and F = p + (1 − p)·G,"
                            + " p being the share of zeros."));
        }
        BayesPresentation.of(result)
                .ifPresent(bayes -> terms.add(new Term(
                        "Prior",
                        bayes.bayes().prior()
                                + ". The medians of the parameters, below, do not themselves give the median curve.")));
        if (!Double.isNaN(result.goodness().pValue())) {
            terms.add(new Term(
                    "Test of the fit",
                    "The Anderson-Darling statistic is "
                            + Numbers.significant(result.goodness().andersonDarling(), 3)
                            + ". Records simulated from this curve and fitted again lie as far from"
                            + " theirs with a chance of p = "
                            + Numbers.significant(result.goodness().pValue(), 2)
                            + "; below 0.05 the fit is rejected."));
        }
        terms.add(new Term(
                "Confidence limits", band(result.band(), result.details().bandFormula())));
        if (result.settings().expectedProbability()) {
            terms.add(new Term(
                    "Expected probability",
                    "The chance that Student's t with n − 1 degrees of freedom exceeds"
                            + " z·√(n/(n + 1)), z being the normal deviate of P."));
        }
        terms.add(new Term("Plotting positions", positions(result)));
        return terms;
    }

    private static String choices(Method method) {
        String text = "";
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            text += " The skew was fixed at " + Numbers.exact(fixed.skew()) + ".";
        } else if (method.skew() instanceof SkewChoice.Weighted weighted) {
            text += method.takes(MethodInput.PRIOR)
                    ? ""
                    : " The record's skew was weighted with a regional skew of "
                            + Numbers.exact(weighted.regionalSkew())
                            + ", whose mean square error is " + Numbers.exact(weighted.meanSquareError())
                            + "; each counts in inverse proportion to its mean square error.";
        }
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            text += " The bound was fixed at " + Numbers.exact(fixed.bound()) + ".";
        }
        return text;
    }

    private static String band(@Nullable Band band, String formula) {
        if (band == null) {
            return "None are given.";
        }

        return Numbers.percent(band.confidence()) + ", two-sided, " + band.method() + ". " + formula
                + " They allow for the shortness of the record, but not for a wrong choice of"
                + " distribution or for errors in the flows.";
    }

    private static String positions(FitResult result) {
        PlottingPosition positions = result.settings().positions();
        String formula = positions.title() + ": P = (m − a)/(n + 1 − 2a) with a = " + Numbers.exact(positions.offset())
                + ", rank m = 1 being the most severe of n.";
        return FrequencyFigure.censored(result)
                ? formula + " They are applied between perception thresholds, as Hirsch and Stedinger do."
                : formula;
    }
}
