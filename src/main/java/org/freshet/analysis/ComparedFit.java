package org.freshet.analysis;

import java.util.List;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Method;
import org.freshet.estimate.SkewChoice;
import org.freshet.goodness.Deviation;
import org.freshet.goodness.Significance;
import org.freshet.message.Named;
import org.freshet.message.Numbers;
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
        NOT_REJECTED("not-rejected", "Not rejected", "The record does not reject it, which does not make it true."),
        REJECTED("rejected", "Rejected", "Fewer than 5% of the records drawn from this curve lie so far from it."),
        CONTRADICTED("contradicted", "Contradicted", "Its bound rules out a flow that has happened."),
        UNTESTED("untested", "Not tested", "It has no p-value.");

        private final String id;
        private final String title;
        private final String hint;

        Standing(String id, String title, String hint) {
            this.id = id;
            this.title = title;
            this.hint = hint;
        }

        /** Whether the record speaks against the fit. */
        public boolean excluded() {
            return this == REJECTED || this == CONTRADICTED;
        }

        @Override
        public String hint() {
            return hint;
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

    /** Whether it has a prominent warning. */
    public boolean doubted() {
        return warnings.stream().anyMatch(Warning::prominent);
    }

    /** Its warnings, each opening with its title. */
    public List<Warning> namedWarnings() {
        return warnings.stream().map(each -> each.about(title())).toList();
    }

    /** Such as "GEV, L-moments". */
    public String title() {
        return title(method());
    }

    /** A method's family and estimator, and any skew or bound that the user gave. */
    public static String title(Method method) {
        String title = method.family().title() + ", " + method.estimator().brief();
        if (method.skew() instanceof SkewChoice.Fixed fixed) {
            return title + ", skew " + Numbers.flow(fixed.skew());
        }
        if (method.skew() instanceof SkewChoice.Weighted) {
            return title + ", weighted skew";
        }
        return method.bound() instanceof BoundChoice.Fixed fixed
                ? title + ", bound " + Numbers.flow(fixed.bound())
                : title;
    }

    ComparedFit without(List<Warning> said) {
        List<Warning> rest =
                warnings.stream().filter(each -> !said.contains(each)).toList();
        return new ComparedFit(fit, andersonDarling, significance, aic, deviations, standing, rest);
    }
}
