package org.freshet.estimate;

import org.freshet.message.Named;

/** The ways of finding a distribution's parameters. */
public enum Estimator implements Named {
    MOMENTS("moments", "Moments", "Matches the mean, spread and skew."),
    FINITE_SAMPLE("finite-sample", "Finite-sample factors", "Gumbel's own; allows for the length."),
    L_MOMENTS("l-moments", "L-moments", "Steady on short records and outliers."),
    LIKELIHOOD("ml", "Maximum likelihood", "Most precise on long records."),
    LEAST_SQUARES("least-squares", "Least squares", "Follows the plotted points."),
    EMA("ema", "Bulletin 17C (EMA)", "For historical floods and low outliers.");

    private final String id;
    private final String title;
    private final String hint;

    Estimator(String id, String title, String hint) {
        this.id = id;
        this.title = title;
        this.hint = hint;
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
