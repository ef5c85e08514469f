package org.freshet.bayes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.freshet.RealRivers;
import org.freshet.analysis.FitSettings;
import org.freshet.analysis.FrequencyAnalysis;
import org.freshet.analysis.Quantile;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Method;
import org.freshet.message.Numbers;
import org.freshet.message.Refusal;
import org.freshet.region.PooledCurve;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;

/** Scores methods on real rivers: each is fitted to 20 years, and its 100-year flood meets the other years. */
public final class Hindcast {
    private static final double CHANCE = 0.01;
    private static final String YARDSTICK = "GEV, L-moments";

    /** A 100-year flood to design for, and the upper 90% limit over the fitted curve. */
    private record Design(double flood, double width) {}

    private record Contender(String name, Function<AnnualSeries, Design> method) {}

    private static final List<Contender> CONTENDERS = List.of(
            new Contender("Gumbel, finite-sample", classic(Family.GUMBEL, Estimator.FINITE_SAMPLE)),
            new Contender(YARDSTICK, classic(Family.GEV, Estimator.L_MOMENTS)),
            new Contender("log-Pearson III, moments", classic(Family.LP3, Estimator.MOMENTS)),
            new Contender("Bulletin 17C, station skew", classic(Family.LP3, Estimator.EMA)),
            new Contender("Bayesian GEV, flat, predictive", predictive(BayesFamily.GEV, "flat")),
            new Contender("Bayesian GEV, geophysical, predictive", predictive(BayesFamily.GEV, "geophysical")),
            new Contender("Bayesian GEV, −0.15:0.18, predictive", predictive(BayesFamily.GEV, "-0.15:0.18")),
            new Contender("Bayesian log-Pearson III, flat, predictive", predictive(BayesFamily.LP3, "flat")),
            new Contender("Bayesian log-Pearson III, 0:0.3, predictive", predictive(BayesFamily.LP3, "0:0.3")),
            new Contender("Bayesian GEV, rivers, median", median(BayesFamily.GEV, "rivers")),
            new Contender("Bayesian GEV, rivers, predictive", predictive(BayesFamily.GEV, "rivers")),
            new Contender("the same, averaged with log-Pearson III, 0:0.3", Hindcast::averaged));

    /** What a design met in one window. */
    private record Outcome(long exceedances, int years, double loss, double width) {}

    private Hindcast() {}

    public static void main(String[] arguments) {
        // Only the national stations have coordinates.
        List<Contender> all = new ArrayList<>(CONTENDERS);
        all.add(new Contender("pooled GEV, 15 nearest stations", pooled(new NearestPools())));
        Map<String, List<Outcome>> tuning = outcomes(all, Backtest.nationalHalf(true));
        Map<String, List<Outcome>> checking = outcomes(all, Backtest.nationalHalf(false));
        Map<String, List<Outcome>> national = new LinkedHashMap<>();
        tuning.forEach((name, half) -> national.put(
                name, Stream.concat(half.stream(), checking.get(name).stream()).toList()));
        print("National, tuning half", tuning);
        print("National, checking half", checking);
        print("National, both halves", national);
        print(
                "Northwest",
                outcomes(CONTENDERS, Backtest.of(RealRivers.northwest().values())));
    }

    private static Function<AnnualSeries, Design> classic(Family family, Estimator estimator) {
        FitSettings settings = FitSettings.usual(Extreme.FLOOD).with(draft -> {
            draft.method = Method.of(family, estimator);
            draft.returnPeriods = List.of(1 / CHANCE);
        });
        return series -> {
            Quantile flood = FrequencyAnalysis.of(series, settings).quantiles().get(0);
            return new Design(flood.value(), flood.upper() / flood.value());
        };
    }

    private static Function<AnnualSeries, Design> median(BayesFamily family, String prior) {
        return series -> {
            Posterior posterior = fit(family, prior, series);
            return new Design(posterior.median().upperQuantile(CHANCE), width(posterior));
        };
    }

    private static Function<AnnualSeries, Design> predictive(BayesFamily family, String prior) {
        return series -> {
            Posterior posterior = fit(family, prior, series);
            return new Design(posterior.predictive(CHANCE), width(posterior));
        };
    }

    private static Function<AnnualSeries, Design> pooled(NearestPools pools) {
        return series -> {
            PooledCurve curve = pools.curve(series);
            return new Design(curve.flow(CHANCE), curve.limits(CHANCE).upper() / curve.flow(CHANCE));
        };
    }

    private static Design averaged(AnnualSeries series) {
        double gev = fit(BayesFamily.GEV, "rivers", series).predictive(CHANCE);
        double pearson = fit(BayesFamily.LP3, "0:0.3", series).predictive(CHANCE);
        return new Design(Math.sqrt(gev * pearson), Double.NaN);
    }

    /** Refining moves a flood by about 1%, either way, which these averages cannot see. */
    private static Posterior fit(BayesFamily family, String prior, AnnualSeries series) {
        return Posterior.quick(family, FloodYears.of(series), ShapePrior.parse(prior), FitSettings.USUAL_SEED);
    }

    private static double width(Posterior posterior) {
        return posterior.band(0.9).limits(CHANCE).upper() / posterior.median().upperQuantile(CHANCE);
    }

    private static Map<String, List<Outcome>> outcomes(List<Contender> contenders, List<Backtest> windows) {
        Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
        for (Contender contender : contenders) {
            List<Outcome> scored = new ArrayList<>();
            for (Backtest window : windows) {
                try {
                    Design design = contender.method().apply(window.fitted());
                    double flood = design.flood();
                    scored.add(new Outcome(
                            window.exceedances(flood), window.others().length, window.loss(flood), design.width()));
                } catch (Refusal refusal) {
                    System.err.println(contender.name() + " refused a window: " + refusal.getMessage());
                }
            }
            outcomes.put(contender.name(), scored);
        }
        return outcomes;
    }

    private static void print(String title, Map<String, List<Outcome>> outcomes) {
        System.out.println("\n" + title + "\n");
        System.out.println("| method | windows | exceeded | loss | over the GEV's | width: median | 90th percentile |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|");
        outcomes.forEach((name, windows) -> {
            double[] widths =
                    windows.stream().mapToDouble(Outcome::width).sorted().toArray();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.2f%% | %.4f | %.3f | %s | %s |%n",
                    name,
                    windows.size(),
                    100.0
                            * windows.stream().mapToLong(Outcome::exceedances).sum()
                            / windows.stream().mapToInt(Outcome::years).sum(),
                    loss(windows),
                    loss(windows) / loss(outcomes.get(YARDSTICK)),
                    Numbers.significant(widths[widths.length / 2], 3),
                    Numbers.significant(widths[widths.length * 9 / 10], 3));
        });
    }

    private static double loss(List<Outcome> windows) {
        return windows.stream().mapToDouble(Outcome::loss).average().orElseThrow();
    }
}
