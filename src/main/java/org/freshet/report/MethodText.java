package org.freshet.report;

import org.freshet.estimate.Fit;
import org.freshet.estimate.Pivot;
import java.util.ArrayList;
import org.freshet.estimate.Band;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Estimator;
import org.freshet.series.Extreme;
import org.freshet.estimate.Family;
import org.freshet.message.Figures;
import org.freshet.analysis.FitResult;
import java.util.List;
import org.freshet.estimate.Method;
import org.jspecify.annotations.Nullable;
import org.freshet.graphical.PlottingPosition;
import org.freshet.estimate.SkewChoice;
/** How a fit was made, with its formulas. */
final class MethodText {
    private MethodText() {}

    /** A paragraph to each step. */
    static List<String> of(FitResult result) {
        Method method = result.fit().method();
        boolean floods = result.series().extreme() == Extreme.FLOOD;
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("F is the chance that a year's value is at or below x. The chance of an event at least as severe"
                + " is P = " + (floods ? "1 − F" : "F") + ", and its return period is T = 1/P years. The risk of at least one"
                + " such event in N years is 1 − (1 − P)^N.");
        paragraphs.add("Distribution: " + method.family().title() + ". " + method.family().formula());
        paragraphs.add("Estimator: " + method.estimator().title() + ". " + method.formula() + choices(method));
        if (result.fit().parameters().containsKey("zero_share")) {
            paragraphs.add("Zero flows: the distribution G is fitted to the other values, and F = p + (1 − p)·G, p being"
                    + " the share of zeros.");
        }
        paragraphs.add(band(result.band(), result.fit()));
        if (result.settings().expectedProbability()) {
            paragraphs.add("Expected probability: the chance that Student's t with n − 1 degrees of freedom exceeds"
                    + " z·√(n/(n + 1)), z being the normal deviate of P.");
        }
        paragraphs.add(positions(result));
        return paragraphs;
    }

    private static String choices(Method method) {
        String text = "";
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            text += " The skew was fixed at " + Figures.exact(fixed.skew()) + ".";
        } else if (method.skew() instanceof SkewChoice.Weighted weighted) {
            text += " The record's skew was weighted with a regional skew of " + Figures.exact(weighted.regionalSkew())
                    + ", whose mean square error is " + Figures.exact(weighted.meanSquareError())
                    + "; each counts in inverse proportion to its mean square error.";
        }
        if (method.bound() instanceof BoundChoice.Fixed fixed) {
            text += " The bound was fixed at " + Figures.exact(fixed.bound()) + ".";
        }
        return text;
    }

    private static String band(@Nullable Band band, Fit fit) {
        if (band == null) {
            return "Confidence limits: none are given.";
        }
        String how =
                switch (band.method()) {
                    case "classic" -> classic(fit.method());
                    case "bootstrap" ->
                        "They are percentiles of the fits to resampled records, and may cover less than their level.";
                    default -> calibrated(fit);
};
        return "Confidence limits: " + Figures.percent(band.confidence()) + ", two-sided, " + band.method() + ". " + how
                + " They allow for the shortness of the record, but not for a wrong choice of distribution or for errors"
                + " in the flows.";
    }

    private static String calibrated(Fit fit) {
        if (!(Pivot.of(fit.method(), fit.extreme()) instanceof Pivot.ByStatistic)) {
            return "They are percentiles of the flows of many curves, drawn in proportion to their likelihood.";
        }
        return "Random records of the same length are simulated, and for each the parameters are found at which it"
                + " would give this record's estimates. The limits are percentiles of the flows under those parameters.";
    }

    private static String classic(Method method) {
        if (method.estimator() == Estimator.EMA) {
            return "They are those of Bulletin 17C, from the variance of the expected moments.";
        }
        if (method.family() == Family.GUMBEL) {
            return "They are x ± z·τ·S/√n, with τ = √(1 + 1.1396K + 1.1K²), z the normal deviate of the level and K the"
                    + " frequency factor.";
        }
        return "They are x + S·(t/√n − z), on the logs for a log distribution, where z is the normal deviate of F and t a"
                + " quantile of the non-central t with n − 1 degrees of freedom and non-centrality z·√n (Beard 1962)."
                + " They ignore any error in the skew.";
    }

    private static String positions(FitResult result) {
        PlottingPosition positions = result.settings().positions();
        String formula = "Plotting positions: " + positions.title() + ", P = (m − a)/(n + 1 − 2a) with a = "
                + Figures.exact(positions.offset()) + ", rank m = 1 being the most severe of n.";
        return result.fit().method().estimator() == Estimator.EMA
                ? formula + " They are applied between perception thresholds, as Hirsch and Stedinger do."
                : formula;
    }
}
