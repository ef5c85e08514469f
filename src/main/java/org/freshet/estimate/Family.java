package org.freshet.estimate;

import java.util.List;
import org.freshet.graphical.Paper;
import org.freshet.message.Named;
import org.freshet.series.Extreme;

/** The catalogue of distributions. */
public enum Family implements Named {
    GUMBEL("gumbel", "Gumbel", Paper.EXTREMAL, Estimator.FINITE_SAMPLE),
    GEV("gev", "GEV", Paper.EXTREMAL, Estimator.L_MOMENTS),
    FRECHET("frechet", "Fréchet (type II)", Paper.FRECHET, Estimator.LIKELIHOOD),
    BOUNDED("bounded", "Bounded (type III)", Paper.BOUNDED, Estimator.LIKELIHOOD),
    GLO("glo", "Generalised logistic", Paper.EXTREMAL, Estimator.L_MOMENTS),
    NORMAL("normal", "Normal", Paper.NORMAL, Estimator.MOMENTS),
    LOGNORMAL("lognormal", "Lognormal", Paper.LOGNORMAL, Estimator.MOMENTS),
    LOGNORMAL3("lognormal3", "Three-parameter lognormal", Paper.LOGNORMAL, Estimator.L_MOMENTS),
    GAMMA("gamma", "Gamma", Paper.NORMAL, Estimator.MOMENTS),
    PEARSON3("pearson3", "Pearson III", Paper.NORMAL, Estimator.MOMENTS),
    LP3("lp3", "Log-Pearson III", Paper.LOGNORMAL, Estimator.MOMENTS),
    WEIBULL("weibull", "Weibull", Paper.WEIBULL, Estimator.MOMENTS),
    WEIBULL2("weibull2", "Two-parameter Weibull", Paper.WEIBULL, Estimator.MOMENTS),
    TWO_POPULATION("two-population", "Two populations", Paper.BOUNDED, Estimator.LEAST_SQUARES);

    private final String id;
    private final String title;
    private final Paper paper;
    private final Estimator usual;

    Family(String id, String title, Paper paper, Estimator usual) {
        this.id = id;
        this.title = title;
        this.paper = paper;
        this.usual = usual;
    }

    /** The estimators that apply, the usual one first. */
    public List<Estimator> estimators() {
        return List.of(usual);
    }

    /** The paper that suits it. */
    public Paper paper() {
        return paper;
    }

    /** Whether it can be fitted to this kind of record. */
    public boolean suits(Extreme extreme) {
        return extreme == Extreme.FLOOD || (this != FRECHET && this != BOUNDED && this != TWO_POPULATION);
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
