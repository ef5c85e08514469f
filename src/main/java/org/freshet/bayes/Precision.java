package org.freshet.bayes;

import java.util.Arrays;
import java.util.List;
import org.freshet.estimate.Band;
import org.freshet.message.Numbers;
import org.freshet.message.Warning;

/**
 * How closely the draws pin the posterior down. It says nothing of how closely the record pins the river down.
 *
 * @param effectiveDraws the number of equally weighted draws that they are worth
 * @param error the larger relative standard error of the 100-year flood's 5% and 95% limits
 */
public record Precision(int draws, double effectiveDraws, double error) {
    private static final int BLOCKS = 8;
    private static final int FEWEST_EFFECTIVE = 1000;
    private static final int FEWEST_USABLE = 100;
    private static final double WANTED_ERROR = 0.01;
    private static final double TOLERABLE_ERROR = 0.02;

    /** From the scatter of the limits among consecutive blocks of the draws. */
    static Precision of(Sampler sampler, WeightedDraws all) {
        int size = sampler.count() / BLOCKS;
        double[] lower = new double[BLOCKS];
        double[] upper = new double[BLOCKS];
        for (int block = 0; block < BLOCKS; block++) {
            Band.Limits limits = limits(sampler.draws(block * size, (block + 1) * size));
            lower[block] = limits.lower();
            upper[block] = limits.upper();
        }
        Band.Limits whole = limits(all);
        return new Precision(
                sampler.count(),
                all.effectiveSize(),
                Math.max(error(lower, whole.lower()), error(upper, whole.upper())));
    }

    /** Many equal floods can draw all the weight onto a curve with no spread, whose narrow band would look sure. */
    boolean collapsed() {
        return effectiveDraws < FEWEST_USABLE;
    }

    boolean suffices() {
        return error <= WANTED_ERROR && effectiveDraws >= FEWEST_EFFECTIVE;
    }

    List<Warning> warnings() {
        if (error <= TOLERABLE_ERROR && effectiveDraws >= FEWEST_EFFECTIVE) {
            return List.of();
        }
        String finding = error > TOLERABLE_ERROR
                ? "the limits of the 100-year flood would move by "
                        + (error < 1 ? "about " + Numbers.significant(100 * error, 2) + "%" : "more than their size")
                        + " with another seed"
                : "its " + Numbers.count(draws, "draw") + " are worth only " + Math.round(effectiveDraws);
        return List.of(new Warning(
                "posterior-imprecise",
                "The Bayesian fit is imprecise: " + finding + ". A longer record, a prior on the shape or a simpler"
                        + " distribution would steady it.",
                true));
    }

    private static Band.Limits limits(WeightedDraws draws) {
        return draws.floods(0.01).limits(0.9);
    }

    private static double error(double[] blocks, double limit) {
        double mean = Arrays.stream(blocks).sum() / BLOCKS;
        double squares = Arrays.stream(blocks)
                .map(each -> Math.pow((each - mean) / limit, 2))
                .sum();
        return Double.isNaN(squares) ? Double.POSITIVE_INFINITY : Math.sqrt(squares / (BLOCKS - 1) / BLOCKS);
    }
}
