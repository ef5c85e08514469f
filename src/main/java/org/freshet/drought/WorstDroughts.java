package org.freshet.drought;

import org.freshet.message.Progress;

/** The longest drought and the largest deficit in each of many simulated records of one length. */
public final class WorstDroughts {
    private static final int YEARS_PER_BATCH = 1 << 16;

    private final Sample longest;
    private final Sample largest;

    /** One drought from each record. */
    private static final class Sample {
        final float[] lengths;
        final float[] deficits;

        Sample(int records) {
            lengths = new float[records];
            deficits = new float[records];
        }

        void keep(int record, Stretch.Run run) {
            lengths[record] = run.length();
            deficits[record] = (float) run.deficit();
        }
    }

    private WorstDroughts(int samples) {
        longest = new Sample(samples);
        largest = new Sample(samples);
    }

    public static WorstDroughts simulate(RunModel model, int years, Effort effort, Progress progress) {
        int samples = effort.samples();
        WorstDroughts worst = new WorstDroughts(samples);
        int perBatch = Math.max(1, YEARS_PER_BATCH / years);
        Batches.run(0, (samples - 1) / perBatch + 1, effort.threads(), progress, batch -> {
            SyntheticYears series = new SyntheticYears(model, effort.seed(), batch, block -> {});
            for (int i = batch * perBatch; i < Math.min(samples, (batch + 1) * perBatch); i++) {
                Stretch record = series.next(years);
                worst.longest.keep(i, record.longest());
                worst.largest.keep(i, record.largest());
            }
        });
        return worst;
    }

    /** The distribution of the longest length, or of the largest deficit. */
    public SizeDistribution distribution(Measure measure) {
        return SizeDistribution.ofSample(measure == Measure.LENGTH ? longest.lengths : largest.deficits);
    }

    /** The length and the deficit together, of the drought that is the worst by this measure. */
    public JointDistribution joint(Measure measure) {
        Sample sample = measure == Measure.LENGTH ? longest : largest;
        return JointDistribution.ofSample(sample.lengths, sample.deficits);
    }
}
