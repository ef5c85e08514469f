package org.freshet.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.freshet.band.Bands;
import org.freshet.bayes.BayesFamily;
import org.freshet.bayes.CauseCurves;
import org.freshet.bayes.FloodYears;
import org.freshet.bayes.Posterior;
import org.freshet.bayes.ShapePrior;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.graphical.PlottedPoint;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.mixed.Cause;
import org.freshet.mixed.TabulatedCurve;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/** Fits one cause at a time, all by the same method. */
final class CauseFitter {
    private static final int FEWEST = 5;

    private final FitSettings settings;
    private final Method method;
    private final ShapePrior prior;

    /** A cause's curve, with the plausible curves that a band needs. */
    record Result(MixedCauses.Fitted fitted, Supplier<CauseCurves> plausible) {}

    /** Only a Bayesian fit can censor. A skew or a bound chosen for the whole record does not carry over. */
    CauseFitter(FitSettings settings, boolean censored) {
        this.settings = settings;
        Method chosen = settings.method();
        if (censored || chosen.estimator() == Estimator.BAYES) {
            boolean suits = BayesFamily.of(chosen.family())
                    .filter(family -> family != BayesFamily.TCEV)
                    .isPresent();
            method = Method.of(suits ? chosen.family() : Family.GEV, Estimator.BAYES);
        } else {
            method = Stream.of(Method.of(chosen.family(), chosen.estimator()), Method.of(chosen.family()))
                    .filter(Fits::covers)
                    .findFirst()
                    .orElse(Method.of(Family.GEV));
        }
        // The dozen floods of a rare cause cannot fix a GEV's shape unaided.
        ShapePrior own = chosen.family() == method.family() && chosen.takes(MethodInput.PRIOR)
                ? settings.shapePrior()
                : ShapePrior.FLAT;
        prior = method.family() == Family.GEV && own.equals(ShapePrior.FLAT) ? ShapePrior.GEOPHYSICAL : own;
    }

    Method method() {
        return method;
    }

    /** What is assumed of the shape; empty if nothing is. */
    String prior() {
        return method.takes(MethodInput.PRIOR) ? prior.words(family()) : "";
    }

    /** From the cause's own series, in which a zero is a year without such a flood. */
    Result own(AnnualSeries cause) {
        double[] floods =
                Arrays.stream(cause.values()).filter(peak -> peak != 0).toArray();
        int dry = cause.values().length - floods.length;
        List<PlottedPoint> points = PlottedPoint.of(cause, settings.positions());
        if (method.estimator() == Estimator.BAYES) {
            return bayesian(cause.name(), points, FloodYears.of(floods), dry);
        }
        Fit fit = Fits.fit(method, Extreme.FLOOD, floods);
        Cause curve =
                new Cause(new ZeroInflated((double) dry / cause.values().length, fit.distribution()), fit.warnings());
        return new Result(
                new MixedCauses.Fitted(cause.name(), points, curve, floods.length, fit.parameters()),
                () -> new CauseCurves(
                        fit::flow,
                        Bands.curves(fit, floods, settings.confidence(), settings.seed()),
                        dry,
                        floods.length));
    }

    /** From labelled peaks: in a year whose peak had another cause, this one brought something smaller. */
    Result censored(String name, AnnualSeries peaks) {
        Predicate<Observation> own = peak -> peak.label().equals(name);
        long floods = peaks.systematic().stream()
                .filter(own.and(peak -> peak.value() != 0))
                .count();
        if (floods < FEWEST) {
            throw new Refusal("It holds " + (floods == 0 ? "no flood" : "only " + Numbers.count(floods, "flood"))
                    + ", and a curve needs " + FEWEST + ". Widen it, or join it to another.");
        }
        return bayesian(name, List.of(), FloodYears.ofCause(peaks, own), 0);
    }

    /** The whole record as one population: by the study's own method if that needs only the values. */
    Companion single(AnnualSeries record) {
        Method used = Fits.covers(settings.method()) ? settings.method() : method;
        return new Companion(
                "One population (" + used.title() + ")",
                Fits.covers(used)
                        ? Fits.fit(used, Extreme.FLOOD, record.values())::flow
                        : posterior(FloodYears.of(record.values())).sketch(settings.confidence())::median);
    }

    private Result bayesian(String name, List<PlottedPoint> points, FloodYears years, int dry) {
        Posterior posterior = posterior(years);
        CauseCurves curves = CauseCurves.of(posterior);
        Cause curve = new Cause(
                new ZeroInflated((double) dry / (dry + years.count()), new TabulatedCurve(curves.fitted())),
                posterior.warnings());
        Map<String, Double> medians = new LinkedHashMap<>();
        posterior.parameters(settings.confidence()).forEach((each, value) -> medians.put(each, value.median()));
        int floods = (int) years.exact().stream().filter(flood -> flood != 0).count();
        return new Result(
                new MixedCauses.Fitted(name, points, curve, floods, medians),
                () -> new CauseCurves(curves.fitted(), curves.plausible(), dry, years.count()));
    }

    private Posterior posterior(FloodYears years) {
        return Posterior.of(family(), years, prior, settings.seed());
    }

    private BayesFamily family() {
        return BayesFamily.of(method.family()).orElseThrow();
    }
}
