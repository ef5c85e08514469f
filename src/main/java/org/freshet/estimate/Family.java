package org.freshet.estimate;

import java.util.List;
import java.util.stream.Stream;
import org.freshet.distribution.Distribution;
import org.freshet.graphical.Paper;
import org.freshet.message.Named;
import org.freshet.series.Extreme;

/** The catalogue of distributions. To add one, write its {@link Model} and list it here. */
public enum Family implements Named {
    GUMBEL("gumbel", "Gumbel", Paper.EXTREMAL, new GumbelModel(), "The classic for annual floods.", Estimator.BAYES),
    GEV("gev", "GEV", Paper.EXTREMAL, new GevModel(), "Fits a heavy or a bounded tail.", Estimator.BAYES),
    FRECHET("frechet", "Fréchet (type II)", Paper.FRECHET, ExtremeTypeModel.FRECHET, "Floods with a heavy tail."),
    BOUNDED("bounded", "Bounded (type III)", Paper.BOUNDED, ExtremeTypeModel.BOUNDED, "Floods with an upper limit."),
    GLO(
            "glo",
            "Generalised logistic",
            Paper.EXTREMAL,
            new LogisticModel(),
            "Usual in the United Kingdom.",
            Estimator.BAYES),
    NORMAL("normal", "Normal", Paper.NORMAL, new NormalModel(), "For symmetric records."),
    LOGNORMAL(
            "lognormal",
            "Lognormal",
            Paper.LOGNORMAL,
            new LogModel(new NormalModel()),
            "For logs with little skew.",
            Estimator.BAYES),
    LOGNORMAL3(
            "lognormal3",
            "Three-parameter lognormal",
            Paper.LOGNORMAL,
            new Lognormal3Model(),
            "A lognormal with a fitted bound."),
    GAMMA("gamma", "Gamma", Paper.NORMAL, new GammaModel(), "Skewed, and bounded at zero."),
    PEARSON3("pearson3", "Pearson III", Paper.NORMAL, new PearsonModel(), "Takes a station or regional skew."),
    LP3(
            "lp3",
            "Log-Pearson III",
            Paper.LOGNORMAL,
            new LogModel(new PearsonModel()),
            "Usual in the United States.",
            Estimator.EMA,
            Estimator.BAYES),
    WEIBULL("weibull", "Weibull", Paper.WEIBULL, new WeibullModel(), "The classic for low flows."),
    WEIBULL2("weibull2", "Two-parameter Weibull", Paper.WEIBULL, new Weibull2Model(), "Low flows that can near zero."),
    TCEV("tcev", "Two components (TCEV)", Paper.EXTREMAL, new TcevModel(), "Ordinary and outlying floods; steady."),
    TWO_POPULATION(
            "two-population",
            "Two populations",
            Paper.EXTREMAL,
            new TwoPopulationModel(),
            "Such as snowmelt and rain floods.");

    private final String id;
    private final String title;
    private final Paper paper;

    @SuppressWarnings("ImmutableEnumChecker") // Models hold no state that changes.
    private final Model model;

    private final String hint;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Estimator> estimators;

    /** {@code others} are estimators that it has besides its model's own. */
    Family(String id, String title, Paper paper, Model model, String hint, Estimator... others) {
        estimators =
                Stream.concat(model.estimators().stream(), Stream.of(others)).toList();
        this.id = id;
        this.title = title;
        this.paper = paper;
        this.model = model;
        this.hint = hint;
    }

    /** The estimators that apply, the usual one first. */
    public List<Estimator> estimators() {
        return estimators;
    }

    /** The paper that suits it. */
    public Paper paper() {
        return paper;
    }

    /** Whether it can be fitted to this kind of record. */
    public boolean suits(Extreme extreme) {
        return model.suits(extreme);
    }

    /** Whether its skew can be given, or weighted with a regional one. */
    public boolean takesSkew() {
        return model.takesSkew();
    }

    /** Whether its bound can be fixed. */
    public boolean takesBound() {
        return model.takesBound();
    }

    /** Whether this way of fitting it has published confidence limits. */
    public boolean hasClassicBand(Estimator estimator) {
        return model.hasClassicBand(estimator);
    }

    /** The names of the parameters that define it. */
    public List<String> parameters() {
        return model.parameters();
    }

    /** The distribution function in plain text, in terms of its parameters. */
    public String formula() {
        return model.formula();
    }

    /** The distribution with these values of its {@link #parameters}. */
    public Distribution distribution(Extreme extreme, double... parameters) {
        return model.distribution(parameters, extreme);
    }

    Model model() {
        return model;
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
