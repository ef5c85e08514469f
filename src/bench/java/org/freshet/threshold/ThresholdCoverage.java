package org.freshet.threshold;

import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import org.freshet.distribution.GeneralisedPareto;
import org.freshet.estimate.Band;
import org.freshet.message.Progress;

/** Prints how often the 90% band of peaks over a threshold holds the true flood, on made-up records of 20 years. */
public final class ThresholdCoverage {
    private static final int RECORDS = 2000;
    private static final int YEARS = 20;

    /** Fewer draws than the product's blur each limit, but do not move its coverage. */
    private static final int DRAWS = 1000;

    private static final double[] RECURRENCES = {0.5, 2, 10, 100};

    private ThresholdCoverage() {}

    public static void main(String[] arguments) {
        System.out.println("Covered % (truth above the band %): family | floods a year | k | R = 0.5 | 2 | 10 | 100");
        for (int rate : new int[] {1, 3}) {
            for (double shape : new double[] {-0.2, 0, 0.2}) {
                row(ExcessFamily.PARETO, rate, shape);
            }
            row(ExcessFamily.EXPONENTIAL, rate, 0);
        }
    }

    private static void row(ExcessFamily family, int rate, double shape) {
        ThresholdCurve truth = new ThresholdCurve(new GeneralisedPareto(1000, 100, shape), rate);
        int[] banded = new int[RECURRENCES.length];
        int[] covered = new int[RECURRENCES.length];
        int[] unsafe = new int[RECURRENCES.length];
        SplittableRandom seeds = new SplittableRandom(Objects.hash(family.id(), rate, shape));
        for (int record = 0; record < RECORDS; record++) {
            GaugedFlows peaks = MadeUpPeaks.draw(truth, YEARS, seeds.nextLong());
            if (peaks.size() < Excesses.FEWEST) {
                continue;
            }
            ThresholdSettings settings = MadeUpPeaks.above(truth.threshold()).with(draft -> {
                draft.family = family;
                draft.seed = seeds.nextLong();
            });
            ThresholdBand band = new ThresholdBand(ThresholdAnalysis.of(peaks, settings), DRAWS, Progress.UNHEARD);
            for (int i = 0; i < RECURRENCES.length; i++) {
                double flood = truth.flow(new Recurrence(RECURRENCES[i]));
                Band.Limits limits = band.limits(new Recurrence(RECURRENCES[i]));
                banded[i] += Double.isNaN(flood + limits.upper()) ? 0 : 1;
                covered[i] += limits.lower() <= flood && flood <= limits.upper() ? 1 : 0;
                unsafe[i] += flood > limits.upper() ? 1 : 0;
            }
        }
        StringBuilder line = new StringBuilder(family.id() + " | " + rate + " | " + shape);
        for (int i = 0; i < RECURRENCES.length; i++) {
            double each = 100.0 / banded[i];
            line.append(
                    banded[i] == 0
                            ? " | below the threshold"
                            : String.format(Locale.ROOT, " | %.1f (%.1f)", each * covered[i], each * unsafe[i]));
        }
        System.out.println(line);
    }
}
