package org.freshet.band;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.freshet.distribution.Gev;
import org.freshet.distribution.ZeroInflated;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.freshet.estimate.Family;
import org.freshet.estimate.Fit;
import org.freshet.estimate.Fits;
import org.freshet.estimate.Method;
import org.freshet.message.Warning;

/** Confidence bands for the curves of {@link Fits}. */
public final class Bands {
    /** Above this level, fewer than ten simulated curves lie beyond each limit. */
    private static final double HIGHEST_RESOLVED = 0.999;

    private Bands() {}

    /**
     * The band of a curve that was fitted to these values.
     *
     * @param kind calibrated or classic; a method with no published limits gets the calibrated band and a warning
     * @param confidence two-sided
     */
    public static Band of(Fit fit, double[] values, BandKind kind, double confidence, long seed) {
        if (kind == BandKind.NONE) {
            throw new IllegalArgumentException("no band was asked for");
        }
        Method method = fit.method();
        if (kind == BandKind.CLASSIC && method.family().hasClassicBand(method.estimator())) {
            return new ClassicBand(fit, values, confidence);
        }
        List<Warning> warnings = new ArrayList<>();
        if (kind == BandKind.CLASSIC) {
            warnings.add(new Warning(
                    "no-classic-band", "This method has no published limits, so the band is the calibrated one."));
        }
        if (confidence > HIGHEST_RESOLVED) {
            warnings.add(new Warning(
                    "band-level-too-high",
                    "The simulation cannot resolve a level above 99.9%, so these limits are rough and may be too"
                            + " narrow.",
                    true));
        }
        Band band = new CalibratedBand(fit, values, confidence, seed, List.copyOf(warnings));
        if (!atGumbelLimit(fit)) {
            return band;
        }
        // That band follows the shape that the record wants, and can lie wholly to one side of a curve held at
        // Gumbel's.
        return new WiderBand(band, new CalibratedBand(gumbel(fit, values), values, confidence, seed, List.of()));
    }

    /**
     * The equally plausible curves whose percentiles are the calibrated band: for a chance of an event at least as
     * severe, the flow of each curve, always in the same order. A curve held at the Gumbel limit has Gumbel's too.
     */
    public static DoubleFunction<double[]> curves(Fit fit, double[] values, double confidence, long seed) {
        CalibratedBand band = new CalibratedBand(fit, values, confidence, seed, List.of());
        if (!atGumbelLimit(fit)) {
            return band::flows;
        }
        DoubleFunction<double[]> gumbel = curves(gumbel(fit, values), values, confidence, seed);
        return probability -> DoubleStream.concat(
                        Arrays.stream(band.flows(probability)), Arrays.stream(gumbel.apply(probability)))
                .toArray();
    }

    private static Fit gumbel(Fit fit, double[] values) {
        return Fits.fit(Method.of(Family.GUMBEL, fit.method().estimator()), fit.extreme(), fit.kind(), values);
    }

    private static boolean atGumbelLimit(Fit fit) {
        return fit.method().family().takesBound() && fit.distribution() instanceof Gev gev && gev.shape() == 0;
    }

    /** These limits, widened if need be to contain the curve, and not below zero where a flow cannot be. */
    static Band.Limits around(Fit fit, double probability, double lower, double upper) {
        double flow = fit.flow(probability);
        boolean stopsAtZero = fit.runsDry() || fit.distribution() instanceof ZeroInflated;
        double least = Math.min(lower, flow);
        return new Band.Limits(stopsAtZero ? Math.max(0, least) : least, Math.max(upper, flow));
    }
}
