package org.freshet.drought;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freshet.message.Progress;

/** The longest drought when years are independent (ρ = 0), which needs no simulation. */
public final class IndependentYears {
    private static final double NEGLIGIBLE = 1e-12;

    private IndependentYears() {}

    /** The distribution of the longest drought in a record of this many years, each dry with chance q. */
    public static SizeDistribution longest(double q, int years) {
        DoubleStream.Builder exceedances = DoubleStream.builder().add(1);
        double[] chances = new double[years + 1];
        double chance = 1;
        for (int length = 1; length <= years && chance > NEGLIGIBLE; length++) {
            chanceOfRun(q, length, chances);
            chance = chances[years];
            exceedances.add(chance);
        }
        double[] all = exceedances.build().toArray();
        return new SizeDistribution(
                IntStream.range(0, all.length).asDoubleStream().toArray(), all);
    }

    /** The waiting times of a drought of this length. */
    public static Waiting waiting(double q, int length) {
        double recurrence = 1 / ((1 - q) * Math.pow(q, length));
        double[] means = {0};
        for (int reach = length; means[means.length - 1] < length; reach *= 4) {
            if (means.length > Waiting.HORIZON) {
                return Waiting.withinHorizon(Double.POSITIVE_INFINITY, recurrence);
            }
            means = meanLongest(q, Math.min(reach, Waiting.HORIZON));
        }
        int years = length;
        while (means[years] < length) {
            years++;
        }
        double excess = (means[years] - length) / (means[years] - means[years - 1]);
        return Waiting.withinHorizon(years - excess, recurrence);
    }

    // For every record length at once: a mean is the sum of the chances of reaching 1, 2, 3, …
    private static double[] meanLongest(double q, int years) {
        double[] means = new double[years + 1];
        double[] chances = new double[years + 1];
        for (int length = 1; length <= years && (length == 1 || chances[years] > NEGLIGIBLE); length++) {
            chanceOfRun(q, length, chances);
            for (int n = length; n <= years; n++) {
                means[n] += chances[n];
            }
        }
        return means;
    }

    // Fills in the chance of a run of this length within each number of years. The first such run is completed in
    // year n if there was none before a wet year, and that many dry years follow.
    private static void chanceOfRun(double q, int length, double[] chances) {
        Progress.stopIfCancelled();
        double allDry = Math.pow(q, length);
        Arrays.fill(chances, 0, length, 0);
        chances[length] = allDry;
        for (int n = length + 1; n < chances.length; n++) {
            chances[n] = chances[n - 1] + (1 - chances[n - length - 1]) * (1 - q) * allDry;
        }
    }
}
