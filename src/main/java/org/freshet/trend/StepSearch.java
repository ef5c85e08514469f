package org.freshet.trend;

import java.util.Arrays;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/** Finds where a record shifts, by the statistic that the checks use, among the steps that can be fitted. */
final class StepSearch {
    static final int FEWEST_A_SIDE = 10;

    private StepSearch() {}

    /** The place of the first flood after the shift, where Pettitt's statistic is largest. */
    static int firstAfter(double[] floods) {
        double[] ranks = new NaturalRanking().rank(floods);
        int first = FEWEST_A_SIDE;
        double sum = 0;
        double largest = 0;
        for (int before = 1; before <= floods.length - FEWEST_A_SIDE; before++) {
            sum += 2 * ranks[before - 1] - (floods.length + 1);
            if (before >= FEWEST_A_SIDE && Math.abs(sum) > largest) {
                largest = Math.abs(sum);
                first = before;
            }
        }
        return first;
    }

    /** The covariate of that step. */
    static double[] covariate(double[] floods) {
        double[] step = new double[floods.length];
        Arrays.fill(step, firstAfter(floods), step.length, 1);
        return step;
    }
}
