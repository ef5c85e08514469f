package org.freshet.drought;

import java.util.Arrays;

/**
 * One simulated series of 2¹⁷ years, read at once as records of 1, 2, 4, … years: two records of one length join into
 * one of the next, so every length costs the same single pass.
 */
final class LongSeries {
    static final int TOP_LEVEL = 17;
    static final int YEARS = 1 << TOP_LEVEL;

    // The shortest records are plentiful, so only this many of each length are looked at.
    private static final int ENOUGH_FOR_MEAN = 2048;
    private static final int ENOUGH_FOR_MEDIAN = 128;

    private final int[] records = new int[TOP_LEVEL + 1];
    private final double[][] sums = new double[2][TOP_LEVEL + 1];
    private final float[][][] firstSizes = new float[2][TOP_LEVEL + 1][];
    private final long lengthSought;
    private final long deficitSought;
    private int dryYears;
    private int longRuns;
    private int largeRuns;
    private long length;
    private long deficit;

    /** Simulates the series, counting its droughts at least as long and at least as large as those sought. */
    LongSeries(RunModel model, long seed, int index, double lengthSought, double deficitSought) {
        this.lengthSought = lengthSought > 0 ? (long) Math.ceil(lengthSought) : Long.MAX_VALUE;
        this.deficitSought = deficitSought > 0 ? (long) Math.ceil(deficitSought * SyntheticYears.SD) : Long.MAX_VALUE;
        for (float[][] byLevel : firstSizes) {
            Arrays.setAll(byLevel, level -> new float[Math.min(ENOUGH_FOR_MEDIAN, YEARS >> level)]);
        }
        read(new SyntheticYears(model, seed, index, this::countRuns), TOP_LEVEL);
    }

    /** The mean worst drought of the records of 2^level years. */
    double mean(Measure measure, int level) {
        return sums[measure.ordinal()][level] / records[level];
    }

    /** The worst droughts of the first few records of 2^level years. */
    float[] firstSizes(Measure measure, int level) {
        return firstSizes[measure.ordinal()][level];
    }

    /** How many droughts were at least as bad as the one sought. */
    int runs(Measure measure) {
        return measure == Measure.LENGTH ? longRuns : largeRuns;
    }

    int dryYears() {
        return dryYears;
    }

    private Stretch read(SyntheticYears series, int level) {
        Stretch record = level > 0 && records[level - 1] < ENOUGH_FOR_MEAN
                ? read(series, level - 1).then(read(series, level - 1))
                : series.next(1 << level);
        tally(Measure.LENGTH, level, record);
        tally(Measure.DEFICIT, level, record);
        records[level]++;
        return record;
    }

    private void tally(Measure measure, int level, Stretch record) {
        sums[measure.ordinal()][level] += record.worst(measure);
        if (records[level] < ENOUGH_FOR_MEDIAN) {
            firstSizes(measure, level)[records[level]] = (float) record.worst(measure);
        }
    }

    // A run is counted in the year in which it reaches the size sought.
    private void countRuns(long[] surpluses) {
        long runLength = length;
        long runDeficit = deficit;
        int dryInBlock = 0;
        for (long surplus : surpluses) {
            long dry = SyntheticYears.dryMask(surplus);
            long before = runDeficit;
            dryInBlock -= (int) dry;
            runLength = (runLength + 1) & dry;
            runDeficit = (runDeficit - surplus) & dry;
            if (runLength == lengthSought) {
                longRuns++;
            }
            if (runDeficit >= deficitSought && before < deficitSought) {
                largeRuns++;
            }
        }
        length = runLength;
        deficit = runDeficit;
        dryYears += dryInBlock;
    }
}
