package org.freshet.bayes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.freshet.estimate.Band;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;

/** The year's largest flood from several independent causes, and the band that their plausible curves give it. */
public final class CombinedCauses {
    private static final double RAREST = 1e-6;
    private static final double FIRST_VARIATE = -2.5;
    private static final double LAST_VARIATE = 16.5;

    /** Points a quarter of a variate apart: the error of a straight line between them is lost in the band's noise. */
    private static final int ROUGH = 77;

    private static final int FINE = 2000;

    private final RuledCurve fitted;
    private final List<RuledCurve> pairings;

    private CombinedCauses(RuledCurve fitted, List<RuledCurve> pairings) {
        this.fitted = fitted;
        this.pairings = pairings;
    }

    public static CombinedCauses of(List<CauseCurves> causes, long seed) {
        // A stream apart from those that made the curves, which may have had the same seed.
        UniformRandomProvider random = new SplittableRandom(~seed)::nextLong;
        List<List<RuledCurve>> plausible = new ArrayList<>();
        for (CauseCurves cause : causes) {
            plausible.add(shuffledCurves(cause, random));
        }
        int count = plausible.stream().mapToInt(List::size).min().orElseThrow();
        List<RuledCurve> pairings = IntStream.range(0, count)
                .mapToObj(pairing -> {
                    Progress.stopIfCancelled();
                    return RuledCurve.largestOf(plausible.stream()
                            .map(curves -> curves.get(pairing))
                            .toList());
                })
                .toList();
        return new CombinedCauses(
                RuledCurve.largestOf(
                        causes.stream().map(CombinedCauses::fittedCurve).toList()),
                pairings);
    }

    /** The flood that the fitted curves together exceed with this chance. */
    public double flow(double probability) {
        return fitted.flow(variate(probability));
    }

    /** The central limits of the pairings, widened if need be to contain the combined curve. */
    public Band band(double confidence) {
        double[] weights = new double[pairings.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        return new CredibleBand("combined", confidence, probability -> {
            double variate = variate(probability);
            double[] flows =
                    pairings.stream().mapToDouble(curve -> curve.flow(variate)).toArray();
            Band.Limits limits = new WeightedValues(flows, weights).limits(confidence);
            double flow = fitted.flow(variate);
            return new Band.Limits(Math.min(limits.lower(), flow), Math.max(limits.upper(), flow));
        });
    }

    private static double variate(double probability) {
        if (probability < RAREST) {
            throw new Refusal("Separate causes are combined only as far as the million-year flood."
                    + " Ask for a shorter return period.");
        }
        return Parameterisation.gumbelVariate(probability, true);
    }

    private static RuledCurve fittedCurve(CauseCurves cause) {
        double[] variates = variates(FINE);
        double[] flows = Arrays.stream(variates)
                .map(variate -> cause.fitted().applyAsDouble(exceedance(variate)))
                .toArray();
        double dry = cause.dryYears() == 0 ? 0 : (double) cause.dryYears() / (cause.dryYears() + cause.floodYears());
        return new RuledCurve(flows, withDryYears(variates, dry));
    }

    /** Records of equal length are calibrated on the same random numbers, so unshuffled their errors would agree. */
    private static List<RuledCurve> shuffledCurves(CauseCurves cause, UniformRandomProvider random) {
        double[] variates = variates(ROUGH);
        List<double[]> floods = Arrays.stream(variates)
                .mapToObj(variate -> {
                    Progress.stopIfCancelled();
                    return cause.plausible().apply(exceedance(variate));
                })
                .toList();
        // Jeffreys's distribution for the share of dry years.
        DoubleSupplier dry = cause.dryYears() == 0
                ? () -> 0
                : ChengBetaSampler.of(random, cause.dryYears() + 0.5, cause.floodYears() + 0.5)::sample;
        RuledCurve[] curves = new RuledCurve[floods.get(0).length];
        for (int curve = 0; curve < curves.length; curve++) {
            double[] flows = new double[ROUGH];
            for (int i = 0; i < ROUGH; i++) {
                flows[i] = floods.get(i)[curve];
            }
            curves[curve] = new RuledCurve(flows, withDryYears(variates, dry.getAsDouble()));
        }
        return List.of(ArraySampler.shuffle(random, curves));
    }

    /** The variates of F = p₀ + (1 − p₀)·H, from those of H. */
    private static double[] withDryYears(double[] variates, double dryShare) {
        return dryShare == 0
                ? variates
                : Arrays.stream(variates)
                        .map(y -> -Math.log(-Math.log(1 - (1 - dryShare) * exceedance(y))))
                        .toArray();
    }

    private static double[] variates(int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> FIRST_VARIATE + (LAST_VARIATE - FIRST_VARIATE) * i / (count - 1))
                .toArray();
    }

    private static double exceedance(double variate) {
        return Parameterisation.tailOfMaxima(Math.exp(-variate), true);
    }
}
