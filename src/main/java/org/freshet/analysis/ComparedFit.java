package org.freshet.analysis;

import org.freshet.estimate.BoundChoice;
import org.freshet.goodness.Deviation;
import org.freshet.estimate.Estimator;
import org.freshet.message.Figures;
import org.freshet.estimate.Fit;
import java.util.List;
import org.freshet.estimate.Method;
import org.freshet.message.Named;
import org.freshet.goodness.Significance;
import org.freshet.estimate.SkewChoice;
import org.freshet.message.Warning;
/**
 * One fit in a comparison.
 *
 * @param andersonDarling infinite if the curve calls an observation impossible; NaN if the statistic does not apply
 * @param aic NaN unless the fit is by likelihood
 * @param warnings those of this fit alone
 */
public record ComparedFit(
        Fit fit,
        double andersonDarling,
        Significance significance,
        double aic,
        List<Deviation> deviations,
        Standing standing,
        List<Warning> warnings) {
    /** The p-value below which the record rejects a fit. */
    public static final double LEVEL = 0.05;

    /** What the record says about a fit. */
    public enum Standing implements Named {
        NOT_REJECTED("not-rejected", "Not rejected"),
        REJECTED("rejected", "Rejected"),
        /** The curve calls the most severe event on record impossible, whatever its p-value. */
        CONTRADICTED("contradicted", "Contradicted"),
        UNTESTED("untested", "Not tested");

        private final String id;
        private final String title;

        Standing(String id, String title) {
            this.id = id;
            this.title = title;
        }

        @Override
        public String id() {
            return id;
        }

        @Override
        public String title() {
            return title;
        }
    }

    /** A method that gave no fit, and why. */
    public record Failure(Method method, String reason) {}

    public ComparedFit {
        deviations = List.copyOf(deviations);
        warnings = List.copyOf(warnings);
    }

    public Method method() {
        return fit.method();
    }

    /** Such as "GEV, L-moments". */
    public String title() {
        return title(method());
    }

    /** A method's family and estimator, and any skew or bound that the user gave. */
    public static String title(Method method) {
        String title = method.family().title() + ", " + estimator(method.estimator());
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            return title + ", skew " + Figures.flow(fixed.skew());
        }
        if (method.skew() instanceof SkewChoice.Weighted) {
            return title + ", weighted skew";
        }
        return method.bound() instanceof BoundChoice.Fixed fixed
                ? title + ", bound " + Figures.flow(fixed.bound())
                : title;
    }

    private static String estimator(Estimator estimator) {
        return switch (estimator) {
            case L_MOMENTS -> estimator.title();
            case LIKELIHOOD -> "likelihood";
            case EMA -> "Bulletin 17C";
            default -> estimator.id().replace("least-", "least ");
        };
    }
}
