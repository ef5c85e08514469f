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

    private final Tally[] longest = new Tally[TOP_LEVEL + 1];
    private final Tally[] largest = new Tally[TOP_LEVEL + 1];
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
        Arrays.setAll(longest, Tally::new);
        Arrays.setAll(largest, Tally::new);
        read(new SyntheticYears(model, seed, index, this::countRuns), TOP_LEVEL);
    }

    /** The sizes of the worst droughts in records of one length: the mean of all, and the first few themselves. */
    static final class Tally {
        final float[] first;
        private int records;
        private double sum;

        private Tally(int level) {
            first = new float[Math.min(ENOUGH_FOR_MEDIAN, YEARS >> level)];
        }

        double mean() {
            return sum / records;
        }

        private void add(double size) {
            if (records < first.length) {
                first[records] = (float) size;
            }
            records++;
            sum += size;
        }
    }

    /** That of the records of 2^level years. */
    Tally tally(Measure measure, int level) {
        return (measure == Measure.LENGTH ? longest : largest)[level];
    }

    /** How many droughts were at least as bad as the one sought. */
    int runs(Measure measure) {
        return measure == Measure.LENGTH ? longRuns : largeRuns;
    }

    int dryYears() {
        return dryYears;
    }

    private Stretch read(SyntheticYears series, int level) {
        Stretch record = level > 0 && longest[level - 1].records < ENOUGH_FOR_MEAN
                ? read(series, level - 1).then(read(series, level - 1))
                : series.next(1 << level);
        longest[level].add(record.longest().length());
        largest[level].add(record.largest().deficit());
        return record;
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
