package org.freshet.mixed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.freshet.distribution.TwoPopulations;
import org.freshet.estimate.Band;
import org.freshet.message.Progress;
import org.freshet.message.Refusal;
import org.freshet.message.Warning;

/** The percentiles of two-population curves refitted to records drawn from the fitted one. */
public final class BootstrapBand implements Band {
    private final TwoPopulations fitted;
    private final double confidence;
    private final List<TwoPopulations> refits = new ArrayList<>();
    private final int resamples;

    /**
     * Draws and refits the resamples.
     *
     * @param boundOf how the record's own bound was chosen, to be repeated for each resample
     */
    public BootstrapBand(
            TwoPopulations fitted, int years, ToDoubleFunction<double[]> boundOf, double confidence, long seed) {
        this.fitted = fitted;
        this.confidence = confidence;
        resamples = Math.max(100, Math.min(400, 200_000 / years));
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        for (int i = 0; i < resamples; i++) {
            Progress.stopIfCancelled();
            double[] floods = random.doubles(years).map(fitted::upperQuantile).toArray();
            refit(floods, boundOf).ifPresent(refits::add);
        }
    }

    @Override
    public String method() {
        return "bootstrap";
    }

    @Override
    public double confidence() {
        return confidence;
    }

    /** A resample that failed might have fallen anywhere, so it is counted beyond both limits. */
    @Override
    public Band.Limits limits(double probability) {
        double[] flows = refits.stream()
                .mapToDouble(refit -> refit.upperQuantile(probability))
                .sorted()
                .toArray();
        if (flows.length == 0) {
            return new Band.Limits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        }
        int beyond = Math.max(0, (int) Math.round(resamples * (1 - confidence) / 2) - 1 - failed());
        double flow = fitted.upperQuantile(probability);
        return new Band.Limits(Math.min(flow, flows[beyond]), Math.max(flow, flows[flows.length - 1 - beyond]));
    }

    @Override
    public List<Warning> warnings() {
        String message = failed() + " of the band's " + resamples
                + " resamples could not be fitted. The band is widened to allow for them, but is less sure.";
        return failed() == 0 ? List.of() : List.of(new Warning("resamples-failed", message));
    }

    private int failed() {
        return resamples - refits.size();
    }

    private static Optional<TwoPopulations> refit(double[] floods, ToDoubleFunction<double[]> boundOf) {
        try {
            return Optional.of(TwoPopulationSearch.fit(floods, boundOf.applyAsDouble(floods)));
        } catch (Refusal failure) {
            return Optional.empty();
        }
    }
}
