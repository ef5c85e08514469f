package org.freshet.bulletin17c;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.freshet.estimate.Band;
import org.freshet.estimate.BandKind;
import org.jspecify.annotations.Nullable;

/**
 * The Bulletin's confidence limits. They never turn back on the way out from the median. That rule is applied at fixed
 * probabilities, so that a limit does not depend on which others were asked for.
 */
final class BulletinBand implements Band {
    /** PeakFQ's standard probabilities, carried on into the far tail. Those above the median mirror them. */
    private static final double[] STOPS = {
        0.5, 0.4292, 0.4, 0.3, 0.2, 0.1, 0.05, 0.04, 0.025, 0.02, 0.01, 0.005, 0.002, 1e-3, 5e-4, 2e-4, 1e-4, 1e-5,
        1e-6, 1e-7, 1e-8, 1e-10, 1e-12
    };

    private final double confidence;
    private final DoubleFunction<Band.Limits> logLimits;
    private final Map<Double, Band.Limits> atStops = new ConcurrentHashMap<>();

    private BulletinBand(double confidence, DoubleFunction<Band.Limits> logLimits) {
        this.confidence = confidence;
        this.logLimits = logLimits;
    }

    /** Null if the sampling covariance does not exist at or around the fit. */
    static @Nullable Band of(LogMoments fit, Function<LogMoments, double[][]> covariance, double confidence) {
        double small = Censoring.SMALL_SKEW;
        if (Math.abs(fit.skew()) > small) {
            NestedGrids grids = new NestedGrids(fit, covariance);
            return grids.proper() ? new BulletinBand(confidence, chance -> grids.logLimits(chance, confidence)) : null;
        }
        // Near zero skew, PeakFQ interpolates between the limits on either side.
        NestedGrids negative = new NestedGrids(fit.withSkew(-small), covariance);
        NestedGrids positive = new NestedGrids(fit.withSkew(small), covariance);
        double share = (fit.skew() + small) / (2 * small);
        DoubleFunction<Band.Limits> between = chance -> combine(
                negative.logLimits(chance, confidence),
                positive.logLimits(chance, confidence),
                (from, to) -> from + share * (to - from));
        return negative.proper() && positive.proper() ? new BulletinBand(confidence, between) : null;
    }

    @Override
    public String method() {
        return BandKind.CLASSIC.id();
    }

    @Override
    public double confidence() {
        return confidence;
    }

    @Override
    public Band.Limits limits(double probability) {
        Band.Limits logs = monotone(probability);
        return new Band.Limits(Math.pow(10, logs.lower()), Math.pow(10, logs.upper()));
    }

    private Band.Limits monotone(double probability) {
        boolean rare = probability <= 0.5;
        DoubleBinaryOperator outward = rare ? Math::max : Math::min;
        DoubleBinaryOperator inward = rare ? Math::min : Math::max;
        Band.Limits passed = atStop(0.5);
        for (double tail : STOPS) {
            double stop = rare ? tail : 1 - tail;
            Band.Limits reached = combine(passed, atStop(stop), outward);
            if (probability == stop) {
                return reached;
            }
            if (rare ? probability > stop : probability < stop) {
                return combine(combine(passed, logLimits.apply(probability), outward), reached, inward);
            }
            passed = reached;
        }
        return combine(passed, logLimits.apply(probability), outward);
    }

    private Band.Limits atStop(double stop) {
        return atStops.computeIfAbsent(stop, logLimits::apply);
    }

    private static Band.Limits combine(Band.Limits a, Band.Limits b, DoubleBinaryOperator rule) {
        return new Band.Limits(rule.applyAsDouble(a.lower(), b.lower()), rule.applyAsDouble(a.upper(), b.upper()));
    }
}
