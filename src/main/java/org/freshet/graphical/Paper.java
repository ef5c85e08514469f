package org.freshet.graphical;

import org.freshet.message.Named;

/** The catalogue of probability papers: each is a probability scale and a flow scale. */
public enum Paper implements Named {
    EXTREMAL("extremal", "Extremal", Variate.EXTREME, FlowScale.LINEAR, "Gumbel plots straight."),
    LOG_EXTREMAL(
            "log-extremal", "Log-extremal", Variate.EXTREME, FlowScale.LOG, "For type II or Weibull, bounded at zero."),
    NORMAL("normal", "Normal", Variate.NORMAL, FlowScale.LINEAR, "Normal plots straight."),
    LOGNORMAL("lognormal", "Lognormal", Variate.NORMAL, FlowScale.LOG, "Lognormal plots straight."),
    WEIBULL("weibull", "Weibull", Variate.SMALLEST, FlowScale.ABOVE_BOUND, "Weibull plots straight above its bound."),
    BOUNDED(
            "bounded",
            "Bounded (type III)",
            Variate.LARGEST,
            FlowScale.BELOW_BOUND,
            "Type III plots straight below its bound."),
    FRECHET(
            "frechet",
            "Fréchet (type II)",
            Variate.LARGEST,
            FlowScale.ABOVE_BOUND,
            "Type II plots straight above its bound.");

    /** The reduced variate that is linear along the probability axis. */
    public enum Variate {
        /** Φ⁻¹(F). */
        NORMAL,
        /** −ln(−ln F). */
        LARGEST,
        /** ln(−ln(1 − F)). */
        SMALLEST,
        /** That of the largest value for floods and of the smallest for low flows. */
        EXTREME
    }

    /** The function of flow that is linear along the flow axis. */
    public enum FlowScale {
        LINEAR,
        LOG,
        /** log(x − bound). */
        ABOVE_BOUND,
        /** −log(bound − x). */
        BELOW_BOUND
    }

    private final String id;
    private final String title;
    private final Variate variate;
    private final FlowScale flowScale;
    private final String hint;

    Paper(String id, String title, Variate variate, FlowScale flowScale, String hint) {
        this.id = id;
        this.title = title;
        this.variate = variate;
        this.flowScale = flowScale;
        this.hint = hint;
    }

    public Variate variate() {
        return variate;
    }

    public FlowScale flowScale() {
        return flowScale;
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
