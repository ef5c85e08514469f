package org.freshet.bayes;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.Family;

/** The distributions that can be fitted by Bayes's rule. Their ids are those of {@link Family}. */
public enum BayesFamily {
    GEV("gev", "GEV", BentForm.EXTREME_VALUE, -2, 1, "location", "scale", "shape"),
    GLO("glo", "generalised logistic", BentForm.LOGISTIC, -1, 1, "location", "scale", "shape"),
    LP3("lp3", "log-Pearson III", new PearsonForm(), -2, 2, "mean", "sd", "skew"),
    GUMBEL("gumbel", "Gumbel", BentForm.EXTREME_VALUE, 0, 0, "location", "scale"),
    LOGNORMAL("lognormal", "lognormal", new PearsonForm(), 0, 0, "mean", "sd"),
    TCEV("tcev", "two-component", new TcevForm(), 0, 0, "location", "scale", "theta", "lambda");

    private static final double LN_10 = Math.log(10);

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Forms hold no state.
    final Parameterisation form;

    final double leastShape;
    final double greatestShape;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    final List<String> parameters;

    private final String id;

    BayesFamily(
            String id,
            String title,
            Parameterisation form,
            double leastShape,
            double greatestShape,
            String... parameters) {
        this.id = id;
        this.title = title;
        this.form = form;
        this.leastShape = leastShape;
        this.greatestShape = greatestShape;
        this.parameters = List.of(parameters);
    }

    /** The counterpart of a family of the catalogue, if it has one. */
    public static Optional<BayesFamily> of(Family family) {
        return Arrays.stream(values())
                .filter(each -> each.id.equals(family.id()))
                .findFirst();
    }

    /** Whether it has one shape or skew, to which a {@link ShapePrior} can apply. */
    public boolean hasShape() {
        return leastShape < greatestShape;
    }

    boolean takesLogs() {
        return this == LP3 || this == LOGNORMAL;
    }

    /** The flow, or its log, as the formulas take it. */
    double fromFlow(double flow) {
        return takesLogs() ? Math.log10(Math.max(0, flow)) : flow;
    }

    double toFlow(double value) {
        return takesLogs() ? Math.exp(LN_10 * value) : value;
    }

    Distribution distribution(Draw draw) {
        return takesLogs() ? new Antilog(form.distribution(draw)) : form.distribution(draw);
    }
}
