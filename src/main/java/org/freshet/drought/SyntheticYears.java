package org.freshet.drought;

import java.util.function.Consumer;
import org.freshet.drought.Stretch.Run;

/**
 * An endless series from the model, of which only a few hundred years exist at a time. Records are cut from it one
 * after another, so each has a stationary start without a warm-up of its own.
 *
 * <p>Wet or dry is a coin toss that no processor can predict. So each year is held as a whole number, its surplus over
 * the threshold in small parts of a standard deviation, and a mask made from its sign stands in for the branch.
 */
final class SyntheticYears {
    /** The parts in one standard deviation. */
    static final double SD = 0x1p40;

    private static final int BLOCK = 512;

    private final RunModel model;
    private final Consumer<long[]> listener;
    private final Innovations innovations;
    private final double[] noise = new double[BLOCK];
    private final long[] surpluses = new long[BLOCK];
    private int used = BLOCK;
    private double value;

    /**
     * Starts one of the independent series of a seed.
     *
     * @param listener sees each block of surpluses as it is made
     */
    SyntheticYears(RunModel model, long seed, int series, Consumer<long[]> listener) {
        this.model = model;
        this.listener = listener;
        innovations = Innovations.of(model.innovationSkew(), seed, series);
        // One block is thrown away: even at the largest ρ, the start is forgotten by its end.
        makeBlock();
    }

    /** Lives through the next years. */
    Stretch next(int years) {
        Stretch stretch = nextInBlock(years);
        while (stretch.years() < years) {
            stretch = stretch.then(nextInBlock(years - stretch.years()));
        }
        return stretch;
    }

    /** All ones for a year below the threshold, else zero. */
    static long dryMask(long surplus) {
        return surplus >> 63;
    }

    private Stretch nextInBlock(int wanted) {
        if (used == BLOCK) {
            makeBlock();
            listener.accept(surpluses);
            used = 0;
        }
        int first = used;
        int end = Math.min(BLOCK, first + wanted);
        used = end;
        long length = 0;
        long deficit = 0;
        int year = first;
        for (; year < end && surpluses[year] < 0; year++) {
            length++;
            deficit -= surpluses[year];
        }
        Run opening = run(length, deficit);
        long longestLength = length;
        long longestDeficit = deficit;
        long largestLength = length;
        long largestDeficit = deficit;
        for (; year < end; year++) {
            long dry = dryMask(surpluses[year]);
            length = (length + 1) & dry;
            deficit = (deficit - surpluses[year]) & dry;
            long longer = (longestLength - length) >> 63;
            longestLength -= longer;
            longestDeficit += (deficit - longestDeficit) & longer;
            long larger = (largestDeficit - deficit) >> 63;
            largestLength += (length - largestLength) & larger;
            largestDeficit += (deficit - largestDeficit) & larger;
        }
        return new Stretch(
                end - first,
                opening,
                run(length, deficit),
                run(longestLength, longestDeficit),
                run(largestLength, largestDeficit));
    }

    private static Run run(long length, long deficit) {
        return new Run((int) length, deficit / SD);
    }

    private void makeBlock() {
        innovations.fill(noise);
        double rho = model.rho();
        double spread = Math.sqrt(1 - rho * rho);
        double threshold = model.threshold();
        double x = value;
        for (int i = 0; i < BLOCK; i++) {
            x = rho * x + spread * noise[i];
            surpluses[i] = (long) ((x - threshold) * SD);
        }
        value = x;
    }
}
