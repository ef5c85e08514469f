package org.freshet.estimate;

import java.util.Optional;
import org.freshet.message.Named;

/** The ways of finding a distribution's parameters. */
public enum Estimator implements Named {
    MOMENTS("moments", "Moments", "moments", "Matches the mean, spread and skew."),
    FINITE_SAMPLE("finite-sample", "Finite-sample factors", "finite-sample", "Gumbel's own; allows for the length."),
    L_MOMENTS("l-moments", "L-moments", "L-moments", "Steady on short records and outliers."),
    LIKELIHOOD("ml", "Maximum likelihood", "likelihood", "Most precise on long records."),
    LEAST_SQUARES("least-squares", "Least squares", "least squares", "Follows the plotted points."),
    EMA("ema", "Bulletin 17C (EMA)", "Bulletin 17C", "For historical floods and low outliers."),
    BAYES("bayes", "Bayesian inference", "Bayes", "Takes history and a prior; gives a flood to design for.");

    private final String id;
    private final String title;
    private final String brief;
    private final String hint;

    Estimator(String id, String title, String brief, String hint) {
        this.id = id;
        this.title = title;
        this.brief = brief;
        this.hint = hint;
    }

    /** The distribution that choosing it implies, if it is made for just one. */
    public Optional<Family> implied() {
        return this == EMA ? Optional.of(Family.LP3) : Optional.empty();
    }

    /** Its name where room is short, with a capital only if it is a proper name. */
    public String brief() {
        return brief;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public String hint() {
        return hint;
    }
}
