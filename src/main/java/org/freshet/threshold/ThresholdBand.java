package org.freshet.threshold;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Band;
import org.freshet.estimate.LMoments;
import org.freshet.message.Progress;

/**
 * The calibrated band. Each simulated run of luck gives the one curve that would have turned it into this record's
 * L-moments and count of floods; the band holds the middle of those curves.
 */
public final class ThresholdBand implements Band {
    static final int DRAWS = 4000;

    private static final double LOWEST_SHAPE = -2;
    private static final double HIGHEST_SHAPE = 4;
    private static final int MOST_STEPS = 50;

    private final ThresholdCurve fitted;
    private final double confidence;
    private final List<ThresholdCurve> curves;

    ThresholdBand(ThresholdResult result, int draws, Progress progress) {
        fitted = result.curve();
        confidence = result.settings().confidence();
        Excesses excesses =
                new Excesses(fitted.threshold(), result.peaks().stream().mapToDouble(FloodPeak::flow));
        UniformRandomProvider random = new SplittableRandom(result.settings().seed())::nextLong;
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        // The count is luck too: with the rate held, the band of frequent floods is far too narrow.
        ContinuousSampler rate = AhrensDieterMarsagliaTsangGammaSampler.of(
                random, excesses.count() + 0.5, 1 / result.record().years());
        List<ThresholdCurve> drawn = new ArrayList<>();
        for (int draw = 1; draw <= draws; draw++) {
            Progress.stopIfCancelled();
            double[] luck = sortedSample(exponential, excesses.count());
            double shape = result.settings().family() == ExcessFamily.PARETO ? shape(luck, excesses.variation()) : 0;
            double scale = excesses.mean() / bent(luck, shape).mean();
            drawn.add(new ThresholdCurve(new GeneralisedPareto(fitted.threshold(), scale, shape), rate.sample()));
            if (draw % 100 == 0) {
                progress.report((double) draw / draws);
            }
        }
        curves = List.copyOf(drawn);
    }

    @Override
    public String method() {
        return "calibrated";
    }

    @Override
    public double confidence() {
        return confidence;
    }

    /** For an annual exceedance probability. */
    @Override
    public Band.Limits limits(double probability) {
        return limits(Recurrence.ofProbability(probability));
    }

    /**
     * NaN where the curve is below the threshold. Just above it, the lower limit may be under the threshold, since
     * floods may truly pass that less often than they did.
     */
    public Band.Limits limits(Recurrence recurrence) {
        double flow = fitted.flow(recurrence);
        if (Double.isNaN(flow)) {
            return new Band.Limits(Double.NaN, Double.NaN);
        }
        Percentile flows = new Percentile();
        flows.setData(
                curves.stream().mapToDouble(curve -> curve.extended(recurrence)).toArray());
        double lower = Math.min(flow, flows.evaluate(50 * (1 - confidence)));
        return new Band.Limits(
                fitted.threshold() < 0 ? lower : Math.max(0, lower),
                Math.max(flow, flows.evaluate(50 * (1 + confidence))));
    }

    /** Rényi's spacings give exponentials already in order. */
    private static double[] sortedSample(ContinuousSampler exponential, int count) {
        double[] sample = new double[count];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += exponential.sample() / (count - i);
            sample[i] = sum;
        }
        return sample;
    }

    /**
     * The shape that gives this luck the record's variation. The L-moment estimate follows the true shape almost in a
     * straight line, so secants find it in a few steps.
     */
    private static double shape(double[] luck, double variation) {
        UnivariateFunction miss = shape -> {
            LMoments moments = bent(luck, shape);
            return moments.mean() / moments.scale() - 1 / variation;
        };
        double shape = clamped(1 / variation - 2);
        double missed = miss.value(shape);
        double slope = 1;
        for (int i = 0; i < MOST_STEPS; i++) {
            double next = clamped(shape - missed / slope);
            if (Math.abs(next - shape) < 1e-4) {
                return next;
            }
            double nextMissed = miss.value(next);
            slope = (nextMissed - missed) / (next - shape);
            shape = next;
            missed = nextMissed;
        }
        return shape;
    }

    private static double clamped(double shape) {
        return Math.max(LOWEST_SHAPE, Math.min(HIGHEST_SHAPE, shape));
    }

    /** The L-moments of the excesses that this luck gives at unit scale. */
    private static LMoments bent(double[] luck, double shape) {
        double[] excesses = new double[luck.length];
        for (int i = 0; i < luck.length; i++) {
            excesses[i] = Math.abs(shape) < 1e-8 ? luck[i] : (1 - Math.exp(-shape * luck[i])) / shape;
        }
        return LMoments.ofSorted(excesses);
    }
}
