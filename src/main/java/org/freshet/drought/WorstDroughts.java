package org.freshet.drought;

import org.freshet.message.Progress;

/** The longest drought and the largest deficit in each of many simulated records of one length. */
public final class WorstDroughts {
    private static final int YEARS_PER_BATCH = 1 << 16;

    // By the measure that makes a drought the worst, then by record.
    private final float[][] lengths;
    private final float[][] deficits;

    private WorstDroughts(int samples) {
        lengths = new float[2][samples];
        deficits = new float[2][samples];
    }

    public static WorstDroughts simulate(RunModel model, int years, Effort effort, Progress progress) {
        int samples = effort.samples();
        WorstDroughts worst = new WorstDroughts(samples);
        int perBatch = Math.max(1, YEARS_PER_BATCH / years);
        Batches.run(0, (samples - 1) / perBatch + 1, effort.threads(), progress, batch -> {
            SyntheticYears series = new SyntheticYears(model, effort.seed(), batch, block -> {});
            for (int i = batch * perBatch; i < Math.min(samples, (batch + 1) * perBatch); i++) {
                Stretch record = series.next(years);
                worst.keep(Measure.LENGTH, i, record.longest());
                worst.keep(Measure.DEFICIT, i, record.largest());
            }
        });
        return worst;
    }

    /** The distribution of the longest length, or of the largest deficit. */
    public SizeDistribution distribution(Measure measure) {
        return SizeDistribution.ofSample(sizes(measure));
    }

    /** The share of the records with a drought at least this bad. */
    public double exceedance(Measure measure, double size) {
        float[] sizes = sizes(measure);
        int count = 0;
        for (float simulated : sizes) {
            count += simulated >= size ? 1 : 0;
        }
        return (double) count / sizes.length;
    }

    /** The length and the deficit together, of the drought that is the worst by this measure. */
    public JointDistribution joint(Measure measure) {
        return JointDistribution.ofSample(lengths[measure.ordinal()], deficits[measure.ordinal()]);
    }

    private float[] sizes(Measure measure) {
        return (measure == Measure.LENGTH ? lengths : deficits)[measure.ordinal()];
    }

    private void keep(Measure measure, int record, Stretch.Run run) {
        lengths[measure.ordinal()][record] = run.length();
        deficits[measure.ordinal()][record] = (float) run.deficit();
    }
}
