package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freshet.band.Bands;
import org.freshet.distribution.Antilog;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.GeneralisedLogistic;
import org.freshet.distribution.Gev;
import org.freshet.distribution.PearsonIII;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Band;
import org.freshet.estimate.Estimator;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Refusal;
import org.freshet.mixed.Cause;
import org.freshet.series.AnnualSeries;
import org.freshet.series.Extreme;
import org.freshet.series.Observation;

/**
 * How often 90% bands hold the true flood of made-up rivers. Arguments: flat, priors, tcev, series or labelled, and
 * the records a row. Every record has a seed of its own, and the fits are not refined.
 */
public final class BayesSimulation {
    private static final double[] CHANCES = {0.1, 0.01};
    private static final Gev ORDINARY = Gev.gumbel(100, 20);

    /** A river whose yearly peak is the largest of its causes' floods. */
    private record MadeUpRiver(String name, List<Distribution> causes) {
        MadeUpRiver(String name, Distribution... causes) {
            this(name, List.of(causes));
        }

        double flood(double chance) {
            return Cause.combinedFlow(
                    causes.stream().map(cause -> new Cause(cause, List.of())).toList(), chance);
        }

        /** By cause, then by year. */
        List<double[]> floods(int years, SplittableRandom random) {
            return causes.stream()
                    .map(cause -> random.doubles(years).map(cause::quantile).toArray())
                    .toList();
        }
    }

    private record Fitted(DoubleUnaryOperator curve, Band band) {}

    private final int records;

    private BayesSimulation(int records) {
        this.records = records;
    }

    public static void main(String[] arguments) {
        BayesSimulation simulation = new BayesSimulation(Integer.parseInt(arguments[1]));
        System.out.println("\n| truth | fit | n | records | T = 10: covered | T = 100: covered | truth above"
                + " | over by half | median error |\n|---|---|--:|--:|--:|--:|--:|--:|--:|");
        switch (arguments[0]) {
            case "flat" -> simulation.flat();
            case "priors" -> simulation.priors();
            case "tcev" -> simulation.twoComponents();
            case "series" -> simulation.separateSeries();
            case "labelled" -> simulation.labelledPeaks();
            default -> throw new IllegalArgumentException(arguments[0]);
        }
    }

    private void flat() {
        for (int years : new int[] {20, 50}) {
            single(gev(-0.3), BayesFamily.GEV, ShapePrior.FLAT, years);
            single(gev(0.1), BayesFamily.GEV, ShapePrior.FLAT, years);
            single(
                    new MadeUpRiver("GLO, k = −0.2", new GeneralisedLogistic(100, 15, -0.2)),
                    BayesFamily.GLO,
                    ShapePrior.FLAT,
                    years);
            single(logPearson(0.3), BayesFamily.LP3, ShapePrior.FLAT, years);
            single(logPearson(-0.5), BayesFamily.LP3, ShapePrior.FLAT, years);
        }
        single(gev(0), BayesFamily.GUMBEL, ShapePrior.FLAT, 20);
        single(logPearson(0), BayesFamily.LOGNORMAL, ShapePrior.FLAT, 20);
    }

    private void priors() {
        for (ShapePrior prior : List.of(ShapePrior.RIVERS, ShapePrior.GEOPHYSICAL)) {
            for (double shape : new double[] {-0.5, -0.3, -0.1, 0.1, 0.3}) {
                single(gev(shape), BayesFamily.GEV, prior, 20);
                single(gev(shape), BayesFamily.GEV, prior, 50);
            }
        }
    }

    private void twoComponents() {
        Stream.of(
                        new MadeUpRiver("G(100, 20)", ORDINARY),
                        new MadeUpRiver("G(100, 20) / G(−130, 100)", ORDINARY, Gev.gumbel(-130, 100)),
                        new MadeUpRiver("GEV(100, 20, 0.15)", new Gev(100, 20, 0.15)))
                .forEach(river -> single(river, BayesFamily.TCEV, ShapePrior.FLAT, 60));
    }

    private void separateSeries() {
        series(twins(), Family.GUMBEL, 30);
        series(snowAndRain(), Family.GEV, 30);
        series(snowAndRain(), Family.GEV, 60);
        Distribution occasional = new ZeroInflated(0.4, Gev.gumbel(120, 40));
        series(new MadeUpRiver("G(100, 20) / G(120, 40), dry 40%", ORDINARY, occasional), Family.GUMBEL, 60);
    }

    private void labelledPeaks() {
        labelled(twins(), BayesFamily.GUMBEL, ShapePrior.FLAT);
        labelled(snowAndRain(), BayesFamily.GEV, ShapePrior.GEOPHYSICAL);
        labelled(snowAndRain(), BayesFamily.GEV, ShapePrior.RIVERS);
    }

    private void single(MadeUpRiver river, BayesFamily family, ShapePrior prior, int years) {
        row(river, family.title + ", " + prior.text(), years, (floods, seed) -> {
            Posterior posterior = Posterior.quick(family, FloodYears.of(peaks(floods)), prior, seed);
            return new Fitted(posterior.median()::upperQuantile, posterior.band(0.9));
        });
    }

    /** All records share the calibration's seed, as a user's causes do. */
    private void series(MadeUpRiver river, Family family, int years) {
        row(
                river,
                family.title() + ", L-moments",
                years,
                (floods, seed) -> combined(
                        floods.stream().map(all -> {
                            double[] flowing = Arrays.stream(all)
                                    .filter(flood -> flood != 0)
                                    .toArray();
                            Fit fit = Fits.fit(Method.of(family, Estimator.L_MOMENTS), Extreme.FLOOD, flowing);
                            return new CauseCurves(
                                    fit::flow,
                                    Bands.curves(fit, flowing, 0.9, 1),
                                    years - flowing.length,
                                    flowing.length);
                        }),
                        seed));
    }

    private void labelled(MadeUpRiver river, BayesFamily family, ShapePrior prior) {
        row(river, family.title + ", " + prior.text(), 60, (floods, seed) -> {
            double[] peaks = peaks(floods);
            AnnualSeries series = AnnualSeries.of(
                    Extreme.FLOOD,
                    IntStream.range(0, peaks.length)
                            .mapToObj(year -> Observation.of(year, peaks[year]))
                            .toList());
            return combined(
                    floods.stream()
                            .map(own -> FloodYears.ofCause(series, peak -> peak.value() == own[peak.year()]))
                            .map(years -> CauseCurves.of(Posterior.quick(family, years, prior, seed))),
                    seed);
        });
    }

    private void row(MadeUpRiver river, String method, int years, BiFunction<List<double[]>, Long, Fitted> fit) {
        SplittableRandom random = new SplittableRandom(river.name().hashCode() + (long) years);
        double[] truths = Arrays.stream(CHANCES).map(river::flood).toArray();
        int[] covered = new int[CHANCES.length];
        int above = 0;
        List<Double> ratios = new ArrayList<>();
        for (long seed = 0; seed < records; seed++) {
            Fitted fitted;
            try {
                fitted = fit.apply(river.floods(years, random), seed);
            } catch (Refusal refusal) {
                System.err.println("Not counted: " + refusal.getMessage());
                continue;
            }
            for (int i = 0; i < CHANCES.length; i++) {
                Band.Limits limits = fitted.band().limits(CHANCES[i]);
                covered[i] += limits.lower() <= truths[i] && truths[i] <= limits.upper() ? 1 : 0;
                above += i == 1 && truths[i] > limits.upper() ? 1 : 0;
            }
            ratios.add(fitted.curve().applyAsDouble(CHANCES[1]) / truths[1]);
        }
        Collections.sort(ratios);
        double percent = 100.0 / ratios.size();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d | %d | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %+.0f%% |%n",
                river.name(),
                method,
                years,
                ratios.size(),
                percent * covered[0],
                percent * covered[1],
                percent * above,
                percent * ratios.stream().filter(ratio -> ratio > 1.5).count(),
                100 * (ratios.get(ratios.size() / 2) - 1));
    }

    private static Fitted combined(Stream<CauseCurves> causes, long seed) {
        CombinedCauses combined = CombinedCauses.of(causes.toList(), seed);
        return new Fitted(combined::flow, combined.band(0.9));
    }

    private static double[] peaks(List<double[]> floods) {
        return IntStream.range(0, floods.get(0).length)
                .mapToDouble(year ->
                        floods.stream().mapToDouble(cause -> cause[year]).max().orElseThrow())
                .toArray();
    }

    private static MadeUpRiver gev(double shape) {
        return new MadeUpRiver("GEV(100, 30, " + shape + ")", new Gev(100, 30, shape));
    }

    private static MadeUpRiver logPearson(double skew) {
        return new MadeUpRiver("LP3(3, 0.25, " + skew + ")", new Antilog(new PearsonIII(3, 0.25, skew)));
    }

    private static MadeUpRiver twins() {
        return new MadeUpRiver("G(100, 20) twice", ORDINARY, ORDINARY);
    }

    private static MadeUpRiver snowAndRain() {
        return new MadeUpRiver("GEV(100, 20, 0.1) / GEV(70, 30, −0.2)", new Gev(100, 20, 0.1), new Gev(70, 30, -0.2));
    }
}
