package org.freshet.estimate;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.freshet.message.Named;
import org.freshet.message.NamedEntry;
import org.freshet.message.Refusal;
import org.freshet.series.Extreme;

/** A family of distributions and the way to fit it. */
public record Method(Family family, Estimator estimator, SkewChoice skew, BoundChoice bound) {
    public static Method of(Family family, Estimator estimator) {
        return new Method(family, estimator, SkewChoice.STATION, BoundChoice.USUAL);
    }

    /** The family with its usual estimator. */
    public static Method of(Family family) {
        return of(family, family.estimators().get(0));
    }

    public Method withBound(BoundChoice bound) {
        return new Method(family, estimator, skew, bound);
    }

    /** Such as "GEV by L-moments". */
    public String title() {
        boolean proper = Character.isUpperCase(estimator.brief().charAt(0));
        return family.title() + " by "
                + (proper ? estimator.title() : estimator.title().toLowerCase(Locale.ROOT));
    }

    /** Whether it can be fitted to this kind of record. Censoring is for floods only. */
    public boolean suits(Extreme extreme) {
        return family.suits(extreme) && (extreme == Extreme.FLOOD || !takes(MethodInput.HISTORY));
    }

    public boolean takes(MethodInput input) {
        return switch (input) {
            case HISTORY, INTERVALS, LOW_OUTLIERS -> estimator == Estimator.EMA || estimator == Estimator.BAYES;
            case SKEW_WEIGHTING -> estimator == Estimator.EMA;
            case PRIOR -> estimator == Estimator.BAYES && family.parameters().size() == 3;
            case SKEW -> family.takesSkew();
            case BOUND -> family.takesBound();
        };
    }

    /** The kinds of band that it has, the usual one first. */
    public List<BandKind> bands() {
        if (estimator == Estimator.EMA) {
            return List.of(BandKind.CLASSIC, BandKind.NONE);
        }
        return estimator != Estimator.BAYES && family.hasClassicBand(estimator)
                ? List.of(BandKind.values())
                : List.of(BandKind.CALIBRATED, BandKind.NONE);
    }

    /** What a kind of band turns out to be with this method. */
    public Named band(BandKind kind) {
        if (kind == BandKind.CALIBRATED && estimator == Estimator.BAYES) {
            return new NamedEntry(
                    kind.id(), "Credible", "Holds its level if the distribution and the prior are right.");
        }
        return kind == BandKind.CALIBRATED ? family.model().simulatedBand() : kind;
    }

    /** Refuses an estimator, an option or a kind of record that the family does not take. */
    public void check(Extreme extreme) {
        if (!family.suits(extreme)) {
            throw new Refusal("The " + family.id() + " distribution is for floods only. For low flows use weibull,"
                    + " pearson3 or lp3.");
        }
        if (!family.estimators().contains(estimator)) {
            String ids = family.estimators().stream().map(Estimator::id).collect(Collectors.joining(", "));
            throw new Refusal("The " + family.id() + " distribution cannot be fitted by " + estimator.id()
                    + ". Its estimators are: " + ids + ".");
        }
        if (!(skew instanceof SkewChoice.Station) && !family.takesSkew()) {
            throw new Refusal("The " + family.id() + " distribution takes no given or regional skew."
                    + " Leave that out, or use pearson3 or lp3.");
        }
        if (!(bound instanceof BoundChoice.Usual) && !family.takesBound()) {
            throw new Refusal("The " + family.id() + " distribution has no bound to set."
                    + " Leave that out, or use weibull, frechet, bounded or two-population.");
        }
        if (bound instanceof BoundChoice.Fixed fixed && !Double.isFinite(fixed.bound())) {
            throw new Refusal("The bound must be a finite number.");
        }
    }

    /** How the parameters are found, in a plain sentence for a report. */
    public String formula() {
        return switch (estimator) {
            case MOMENTS ->
                "The distribution takes the record's mean, its standard deviation S (divisor n − 1) and,"
                        + " if it has a third parameter, its skew g = n·Σ(x − mean)³/((n − 1)(n − 2)·S³).";
            case FINITE_SAMPLE ->
                "x = mean + K·S, with S of divisor n and K = (y − m)/s, where y = −ln(−ln(1 − 1/T)),"
                        + " and m and s are the mean and standard deviation of −ln(−ln(i/(n + 1))), i = 1…n.";
            case L_MOMENTS ->
                "The distribution takes the record's unbiased mean, L-scale and, if it has a third"
                        + " parameter, L-skewness (Hosking 1990).";
            case LIKELIHOOD -> "The parameters maximise Σ ln f(x), f being the density.";
            case LEAST_SQUARES ->
                family == Family.TWO_POPULATION
                        ? "The parameters minimise Σ w·(m + ln F(x))² over the sorted floods, m and 1/w being in"
                                + " proportion to the mean and variance of −ln F at each rank."
                        : "The sorted ln x are regressed on the means of the logs of exponential order statistics,"
                                + " weighted by their inverse variances; the slope is 1/shape (White 1969).";
            case EMA ->
                "The moments of the logs are iterated, each flow known only as an interval adding its"
                        + " expected moments under the current fit (Bulletin 17C).";
            case BAYES ->
                "Curves are drawn in proportion to likelihood × prior by importance sampling, the prior being flat"
                        + " in the location and in the log of the scale. A flow known only as an interval adds its"
                        + " probability. The curve is the median of their floods, and the"
                        + " predictive flood is the one whose"
                        + " chance, averaged over them all, is 1/T.";
        };
    }
}
