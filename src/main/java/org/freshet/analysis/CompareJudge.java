package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.freshet.bayes.ShapePrior;
import org.freshet.distribution.Distribution;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.BoundChoice;
import org.freshet.estimate.Cautions;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Method;
import org.freshet.estimate.MethodInput;
import org.freshet.goodness.Akaike;
import org.freshet.goodness.AndersonDarling;
import org.freshet.goodness.Deviation;
import org.freshet.goodness.Significance;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** Measures one method after another against the same record. */
final class CompareJudge {
    private static final int MOST_RECORDS = 999;
    private static final int FEWEST_RECORDS = 199;

    /** Long records are simulated less often, so that each method draws about this many values. */
    private static final int VALUES_DRAWN = 100_000;

    private static final int LONGEST_SIMULATED = 1000;
    private static final double NOTABLE_FAILURES = 0.05;

    private final AnnualSeries series;
    private final FitSettings settings;
    private final double[] sorted;

    CompareJudge(AnnualSeries series, FitSettings settings) {
        this.series = series;
        this.settings = settings;
        sorted = series.values();
        Arrays.sort(sorted);
    }

    /** A fit with all but its p-value. */
    ComparedFit measure(Method method) {
        Fit fit = Fitter.of(method).curve(series, bare(method)).fit();
        List<Warning> warnings = new ArrayList<>(fit.warnings());
        warnings.addAll(Cautions.ofQuantiles(fit, sorted, settings.returnPeriods()));
        double distance = Double.NaN;
        if (!testable(method)) {
            warnings.add(new Warning(
                    "not-tested",
                    method.estimator().title() + " may set small floods aside and add historical ones, so"
                            + " Anderson-Darling does not apply. Its deviations are from the gauged years alone."
                            + (method.takes(MethodInput.PRIOR)
                                            && bare(method).shapePrior().equals(ShapePrior.FLAT)
                                    ? " Its prior is flat."
                                    : "")));
        } else {
            distance = AndersonDarling.statistic(fit.distribution(), sorted);
        }
        Significance none = Significance.NOT_SIMULATED;
        return new ComparedFit(fit, distance, none, aic(fit), Deviation.of(fit, sorted), standing(fit, none), warnings);
    }

    /** The fit with its p-value, if it can have one. */
    ComparedFit test(ComparedFit measured, BooleanSupplier cancelled) {
        Fit fit = measured.fit();
        Significance significance = significance(fit, cancelled);
        List<Warning> warnings = new ArrayList<>(measured.warnings());
        if (significance.failed() > NOTABLE_FAILURES * significance.simulated()) {
            warnings.add(new Warning(
                    "refits-failed",
                    significance.failed() + " of the " + significance.simulated() + " records simulated from this fit"
                            + " could not be fitted again, so "
                            + (Double.isNaN(significance.pValue()) ? "it has no p-value." : "its p-value is rough.")));
        }
        return new ComparedFit(
                fit,
                measured.andersonDarling(),
                significance,
                measured.aic(),
                measured.deviations(),
                standing(fit, significance),
                warnings);
    }

    /** The test alone, of a fit that has been made already. */
    Goodness goodness(Fit fit) {
        return testable(fit.method())
                ? new Goodness(
                        AndersonDarling.statistic(fit.distribution(), sorted),
                        significance(fit, Thread.currentThread()::isInterrupted).pValue())
                : Goodness.UNTESTED;
    }

    /** A method that can censor is fitted to more, or less, than the values that the test would hold it to. */
    private static boolean testable(Method method) {
        return !method.takes(MethodInput.LOW_OUTLIERS);
    }

    private Significance significance(Fit fit, BooleanSupplier cancelled) {
        if (!testable(fit.method()) || sorted.length > LONGEST_SIMULATED) {
            return Significance.NOT_SIMULATED;
        }
        FitSettings bare = bare(fit.method());
        Fitter fitter = Fitter.of(fit.method());
        Function<double[], Distribution> refit = drawn -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            return fitter.refit(bare, fit, drawn);
        };
        int records = Math.max(FEWEST_RECORDS, Math.min(MOST_RECORDS, VALUES_DRAWN / sorted.length - 1));
        return Significance.of(fit, sorted, refit, records, settings.seed());
    }

    /** What cannot be measured on this record. */
    List<Warning> limits() {
        List<Warning> limits = new ArrayList<>();
        if (sorted.length > LONGEST_SIMULATED) {
            limits.add(new Warning(
                    "too-long-to-simulate",
                    "P-values are simulated only for records of up to " + Numbers.count(LONGEST_SIMULATED, "value")
                            + "."));
        }
        double[] flowing = Arrays.stream(sorted).filter(flow -> flow != 0).toArray();
        long distinct = Arrays.stream(flowing).distinct().count();
        if (2 * distinct <= flowing.length) {
            limits.add(new Warning(
                    "many-ties",
                    "The record takes only " + Numbers.count(distinct, "different value") + ". The p-values treat its"
                            + " ties as rounding, which makes a wrong fit harder to reject."));
        }
        if (series.extreme() == Extreme.FLOOD
                && sorted[0] == 0
                && !series.kind().mayBeNegative()) {
            limits.add(new Warning(
                    "zeros-differ",
                    "Fits that take logs set the zero flows aside and the others do not, so their A² are not of the"
                            + " same values. Only the former have an AIC."));
        }
        return limits;
    }

    private FitSettings bare(Method method) {
        return settings.withMethod(method).with(draft -> draft.band = BandKind.NONE);
    }

    private double aic(Fit fit) {
        Method method = fit.method();
        if (method.estimator() != Estimator.LIKELIHOOD) {
            return Double.NaN;
        }
        int given = method.bound() instanceof BoundChoice.Fixed ? 1 : 0;
        return Akaike.of(
                fit.distribution(), sorted, method.family().parameters().size() - given);
    }

    private ComparedFit.Standing standing(Fit fit, Significance significance) {
        boolean beyond = series.extreme() == Extreme.FLOOD
                ? fit.distribution().quantile(1) < sorted[sorted.length - 1]
                : fit.distribution().quantile(0) > sorted[0];
        if (beyond || fit.warnings().stream().anyMatch(each -> each.code().equals("bound-above-minimum"))) {
            return ComparedFit.Standing.CONTRADICTED;
        }
        if (Double.isNaN(significance.pValue())) {
            return ComparedFit.Standing.UNTESTED;
        }
        return significance.pValue() < ComparedFit.LEVEL
                ? ComparedFit.Standing.REJECTED
                : ComparedFit.Standing.NOT_REJECTED;
    }
}
