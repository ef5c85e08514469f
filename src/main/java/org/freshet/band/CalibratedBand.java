package org.freshet.band;

import java.util.List;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.freshet.distribution.Distribution;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Axis;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Pivot;
import org.freshet.message.Warning;
import org.freshet.series.Extreme;

/** The percentiles of an ensemble of curves, with the dry years and the rules that every band obeys. */
final class CalibratedBand implements Band {
    /** A longer record is simulated at this length, and its band narrowed by the laws of large samples. */
    private static final int LONGEST_SIMULATED = 500;

    private static final int MOST_DRAWS = 20_000;

    private final Fit fit;
    private final double confidence;
    private final List<Warning> warnings;
    private final Axis axis;
    private final Ensemble ensemble;
    private final int draws;

    /** The chance of a dry year on each curve; empty if the record has none. */
    private final double[] zeroShares;

    /** The record's standard errors over those of the simulated length. */
    private final double narrowing;

    CalibratedBand(Fit fit, double[] values, double confidence, long seed, List<Warning> warnings) {
        this.fit = fit;
        this.confidence = confidence;
        this.warnings = warnings;
        double[] fitted = Fits.fittedValues(fit.method(), fit.extreme(), fit.kind(), values);
        Pivot pivot = Pivot.of(fit.method(), fit.extreme());
        axis = pivot.axis();
        int length = pivot instanceof Pivot.ByStatistic ? Math.min(fitted.length, LONGEST_SIMULATED) : fitted.length;
        narrowing = Math.sqrt((double) length / fitted.length);
        draws = draws(length, confidence);
        zeroShares = zeroShares(values.length - fitted.length, fitted.length, seed);
        ensemble = pivot instanceof Pivot.ByStatistic matched
                ? Inversion.of(
                        new Simulation.Key(fit.method(), length, draws, seed),
                        matched,
                        fit.method().skew(),
                        axis.sample(fitted))
                : new LikelihoodEnsemble(axis.sample(fitted), draws, seed);
    }

    /** As many as a redraw has time for, and more where a high level would leave few beyond the limits. */
    private static int draws(int length, double confidence) {
        int usual = Math.max(2000, Math.min(4000, 500_000 / length));
        return (int) Math.max(usual, Math.min(MOST_DRAWS, 50 / (1 - confidence)));
    }

    /** Jeffreys's distribution for a binomial share, whose percentiles hold their level closely. */
    private double[] zeroShares(int dry, int flowing, long seed) {
        if (dry == 0) {
            return new double[0];
        }
        return ChengBetaSampler.of(Streams.ZERO_SHARE.random(seed), dry + 0.5, flowing + 0.5)
                .samples(draws)
                .toArray();
    }

    @Override
    public String method() {
        return BandKind.CALIBRATED.id();
    }

    @Override
    public double confidence() {
        return confidence;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Band.Limits limits(double probability) {
        boolean flood = fit.extreme() == Extreme.FLOOD;
        double below = flood ? 1 - probability : probability;
        double above = flood ? probability : 1 - probability;
        double[] values = zeroShares.length == 0 ? values(below, above) : valuesWithDryYears(below, above);
        int rank = Math.max(0, (int) Math.round((draws + 1) * (1 - confidence) / 2) - 1);
        double lower = Percentiles.select(values, rank);
        double upper = Percentiles.select(values, draws - 1 - rank);
        double curve = narrowing < 1 && zeroShares.length == 0 ? onAxis(fit.distribution(), below, above) : Double.NaN;
        if (Double.isFinite(curve)) {
            // The half-width falls as 1/√n, but the band's lean to one side as 1/n.
            double middle = curve + narrowing * narrowing * ((lower + upper) / 2 - curve);
            double half = narrowing * (upper - lower) / 2;
            lower = middle - half;
            upper = middle + half;
        }
        return Bands.around(
                fit,
                probability,
                axis.toFlow().applyAsDouble(lower),
                axis.toFlow().applyAsDouble(upper));
    }

    /** The flow of each curve with this chance of an event at least as severe. */
    double[] flows(double probability) {
        boolean flood = fit.extreme() == Extreme.FLOOD;
        double below = flood ? 1 - probability : probability;
        double above = flood ? probability : 1 - probability;
        double[] values = zeroShares.length == 0 ? values(below, above) : valuesWithDryYears(below, above);
        double curve = narrowing < 1 && zeroShares.length == 0 ? onAxis(fit.distribution(), below, above) : Double.NaN;
        for (int draw = 0; draw < draws; draw++) {
            double value = Double.isFinite(curve) ? curve + narrowing * (values[draw] - curve) : values[draw];
            values[draw] = axis.toFlow().applyAsDouble(value);
        }
        return values;
    }

    private double[] values(double below, double above) {
        double logit = Math.log(below / above);
        double[] values = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            values[draw] = value(draw, logit);
        }
        return values;
    }

    private double[] valuesWithDryYears(double below, double above) {
        double[] values = new double[draws];
        for (int draw = 0; draw < draws; draw++) {
            double flowing = below - zeroShares[draw];
            values[draw] = flowing <= 0 ? Double.NEGATIVE_INFINITY : value(draw, Math.log(flowing / above));
            if (narrowing < 1 && flowing > 0 && fit.distribution() instanceof ZeroInflated river) {
                double curve = onAxis(river.flowing(), flowing, above);
                values[draw] = curve + narrowing * (values[draw] - curve);
            }
        }
        return values;
    }

    private double value(int draw, double logit) {
        return axis.sign() * ensemble.value(draw, axis.sign() * logit);
    }

    /** The value that has these odds of lying above a year's flow. */
    private double onAxis(Distribution distribution, double below, double above) {
        double total = below + above;
        return axis.fromFlow()
                .applyAsDouble(
                        below < above
                                ? distribution.quantile(below / total)
                                : distribution.upperQuantile(above / total));
    }
}
