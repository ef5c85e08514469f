package org.freshet.trend;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.freshet.message.Progress;

/**
 * Tests a change against the same floods in other orders. They move in blocks, because wet years follow wet years, and
 * a test that forgets it finds twice the trends that it should.
 */
final class Shuffling {
    static final int SHUFFLES = 999;

    private static final int BLOCK = 5;

    /** A shorter record has too few blocks of five, and single years would give it too many false alarms. */
    private static final int LONG_RECORD = 30;

    private static final int SHORT_BLOCK = 3;

    /** An order that ties with the real one must count, whichever way its fit was rounded. */
    private static final double TIE = 1e-6;

    private final TrendResult result;
    private final TrendFamily family;
    private final double[] floods;
    private final double[] covariate;
    private final int block;

    Shuffling(TrendResult result) {
        this.result = result;
        family = result.likelihood().family();
        floods = result.timeline().values(family);
        covariate = result.timeline().covariates();
        block = floods.length < LONG_RECORD ? SHORT_BLOCK : BLOCK;
    }

    ChangeVerdict test(int shuffles, Progress progress) {
        UniformRandomProvider random = new SplittableRandom(result.settings().seed())::nextLong;
        int asLarge = 0;
        for (int done = 1; done <= shuffles; done++) {
            Progress.stopIfCancelled();
            asLarge += showsAsMuch(shuffled(random)) ? 1 : 0;
            if (done % 25 == 0 || done == shuffles) {
                progress.report((double) done / shuffles);
            }
        }
        return new ChangeVerdict((1.0 + asLarge) / (1 + shuffles), shuffles, block);
    }

    /** The stationary fit is the same in every order. An order whose likelihood has no limit shows as much. */
    private boolean showsAsMuch(double[] shuffled) {
        boolean searched = result.settings().covariate() instanceof Covariate.Shift;
        TrendLikelihood likelihood =
                new TrendLikelihood(family, shuffled, searched ? StepSearch.covariate(shuffled) : covariate);
        return Ascent.changing(likelihood, result.settings().change().slopes(), result.stationaryTop())
                .map(top -> top.height() >= result.top().height() - TIE)
                .orElse(true);
    }

    /**
     * A step sees only which floods are on each side, and six fixed blocks can be halved in just ten ways, so that no
     * step could reach 5%. For a step the cuts therefore start at a random year, and wrap round.
     */
    private double[] shuffled(UniformRandomProvider random) {
        int n = floods.length;
        int start = result.covariate() instanceof Covariate.Step ? random.nextInt(n) : 0;
        int[] order = PermutationSampler.natural((n + block - 1) / block);
        PermutationSampler.shuffle(random, order);
        double[] shuffled = new double[n];
        int filled = 0;
        for (int taken : order) {
            for (int i = taken * block; i < Math.min(n, (taken + 1) * block); i++) {
                shuffled[filled++] = floods[(start + i) % n];
            }
        }
        return shuffled;
    }
}
