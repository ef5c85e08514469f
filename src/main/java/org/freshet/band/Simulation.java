package org.freshet.band;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.estimate.Method;
import org.freshet.estimate.Pivot;
import org.freshet.estimate.SkewChoice;
import org.freshet.estimate.Statistic.Summary;
import org.jspecify.annotations.Nullable;

/**
 * Sorted uniform samples of one length, and their statistics at each shape of a pivot's grid. None of it depends on the
 * record, so it is kept across edits and stations. Each entry is computed when it is first needed; threads that race
 * compute the same immutable value.
 */
final class Simulation {
    private static final int MOST_KEPT = 12;
    private static final Map<Key, Simulation> KEPT = new LinkedHashMap<>();

    record Key(Method method, int length, int draws, long seed) {
        Key {
            // A regional skew changes how the samples are matched, not the samples.
            if (method.skew() instanceof SkewChoice.Weighted) {
                method = new Method(method.family(), method.estimator(), SkewChoice.STATION, method.bound());
            }
        }
    }

    private final Pivot.ByStatistic pivot;
    private final float[][] logits;
    private final @Nullable Column[] columns;

    private Simulation(Key key, Pivot.ByStatistic pivot) {
        this.pivot = pivot;
        columns = new Column[pivot.shapes().count()];
        logits = new float[key.draws()][];
        ZigguratSampler.Exponential exponential = ZigguratSampler.Exponential.of(Streams.SAMPLES.random(key.seed()));
        double[] sums = new double[key.length() + 1];
        for (int draw = 0; draw < logits.length; draw++) {
            logits[draw] = sortedLogits(exponential, sums);
        }
    }

    static Simulation of(Key key, Pivot.ByStatistic pivot) {
        synchronized (KEPT) {
            Simulation simulation = KEPT.remove(key);
            if (simulation != null) {
                KEPT.put(key, simulation);
                return simulation;
            }
        }
        Simulation simulation = new Simulation(key, pivot);
        synchronized (KEPT) {
            KEPT.put(key, simulation);
            if (KEPT.size() > MOST_KEPT) {
                KEPT.remove(KEPT.keySet().iterator().next());
            }
        }
        return simulation;
    }

    /** The running sums of n + 1 exponentials, as shares of their total, are n uniforms already in order. */
    private static float[] sortedLogits(ZigguratSampler.Exponential exponential, double[] sums) {
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            total += exponential.sample();
            sums[i] = total;
        }
        float[] sample = new float[sums.length - 1];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = (float) Math.log(sums[i] / (total - sums[i]));
        }
        return sample;
    }

    int draws() {
        return logits.length;
    }

    int shapes() {
        return columns.length;
    }

    Column column(int index) {
        Column column = columns[index];
        if (column == null) {
            column = new Column(pivot.shapes().shape().applyAsDouble(index));
            columns[index] = column;
        }
        return column;
    }

    /** All the samples at one shape. */
    final class Column {
        final double shape;
        final QuantileTable quantiles;
        private final @Nullable Summary[] summaries = new Summary[logits.length];

        private Column(double shape) {
            this.shape = shape;
            quantiles = new QuantileTable(pivot.shapes().standard().apply(shape));
        }

        Summary summary(int draw) {
            Summary summary = summaries[draw];
            if (summary == null) {
                float[] uniform = logits[draw];
                double[] sample = new double[uniform.length];
                for (int i = 0; i < sample.length; i++) {
                    sample[i] = quantiles.at(uniform[i]);
                }
                summary = pivot.statistic().of(sample);
                summaries[draw] = summary;
            }
            return summary;
        }
    }
}
