package org.freshet.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.estimate.Samples;
import org.freshet.extension.AddedYears;
import org.freshet.goodness.RatioDiagram;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.SeriesWarnings;

/** Fits a record by every method that applies and tests each fit. It never chooses among them. */
public final class CompareAnalysis {
    private CompareAnalysis() {}

    /** The whole comparison. The method of {@code settings} takes part with the skew or bound given there. */
    public static CompareResult of(AnnualSeries series, FitSettings settings, CompareSettings choices) {
        return simulate(withoutPValues(series, settings, choices), Progress.UNHEARD);
    }

    /** The quick part of the comparison, which {@link #simulate} completes. */
    public static CompareResult withoutPValues(AnnualSeries series, FitSettings settings, CompareSettings choices) {
        double[] values = series.values();
        List<Warning> warnings = new ArrayList<>(SeriesWarnings.of(series));
        FewYears.explained(series, () -> Samples.check(values));
        CompareJudge judge = new CompareJudge(series, settings);
        List<ComparedFit> fits = new ArrayList<>();
        List<ComparedFit.Failure> failed = new ArrayList<>();
        for (Method method : methods(series.extreme(), settings.method())) {
            Progress.stopIfCancelled();
            try {
                fits.add(judge.measure(method));
            } catch (Refusal refusal) {
                failed.add(new ComparedFit.Failure(method, Refusal.explain(refusal)));
            }
        }
        if (fits.isEmpty()) {
            throw new Refusal(failed.get(0).reason());
        }
        // What every fit would say, such as that the record is short, is said once.
        List<Warning> shared = new ArrayList<>(fits.get(0).warnings());
        fits.forEach(each -> shared.retainAll(each.warnings()));
        fits.replaceAll(each -> each.without(shared));
        warnings.addAll(shared);
        warnings.addAll(judge.limits());
        warnings.addAll(AddedYears.testWarnings(series));
        RatioDiagram ratios = RatioDiagram.of(
                Fits.fittedValues(Method.of(Family.NORMAL), series.extreme(), series.kind(), values),
                series.extreme(),
                settings.seed());
        return new CompareResult(series, settings, choices, fits, failed, ratios, false, warnings);
    }

    /** Adds the p-values, on every core. Each fit starts from the seed, so their order does not matter. */
    public static CompareResult simulate(CompareResult quick, Progress progress) {
        CompareJudge judge = new CompareJudge(quick.series(), quick.settings());
        Thread caller = Thread.currentThread();
        AtomicInteger done = new AtomicInteger();
        List<ComparedFit> fits = quick.fits().parallelStream()
                .map(each -> {
                    ComparedFit tested = judge.test(each, caller::isInterrupted);
                    progress.report(
                            (double) done.incrementAndGet() / quick.fits().size());
                    return tested;
                })
                .toList();
        return new CompareResult(
                quick.series(),
                quick.settings(),
                quick.choices(),
                fits,
                quick.failed(),
                quick.ratios(),
                true,
                quick.warnings());
    }

    /** Whether two methods take the same row of a comparison. */
    static boolean alike(Method one, Method other) {
        return one.family() == other.family() && one.estimator() == other.estimator();
    }

    private static List<Method> methods(Extreme extreme, Method own) {
        return Arrays.stream(Family.values())
                .flatMap(family -> family.estimators().stream().map(estimator -> Method.of(family, estimator)))
                .filter(method -> method.suits(extreme))
                .map(method -> alike(method, own) ? own : method)
                // Last, so that the other fits have the same places as in a comparison without them.
                .sorted(Comparator.comparing(method -> method.estimator() == Estimator.BAYES))
                .toList();
    }
}
