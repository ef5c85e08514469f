package org.freshet.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.freshet.message.Progress;

/** Draws models in proportion to their likelihood, by a Metropolis walk that first learns the shape of the surface. */
final class LikelihoodWalk {
    private static final int LESSONS = 2;
    private static final int LESSON_STEPS = 2000;
    private static final int DRAWS = 2000;
    private static final int STEPS_A_DRAW = 10;

    private final TrendLikelihood likelihood;
    private final int[] free;
    private final ContinuousSampler normal;
    private final ContinuousSampler exponential;
    private double[] point;
    private double height;

    /** The Cholesky factor of the covariance of a step. */
    private double[][] stride;

    private LikelihoodWalk(TrendLikelihood likelihood, TrendLikelihood.Surface top, int slopes, long seed) {
        this.likelihood = likelihood;
        free = likelihood.free(slopes);
        UniformRandomProvider random = new SplittableRandom(seed)::nextLong;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        exponential = ZigguratSampler.Exponential.of(random);
        point = top.point();
        height = top.height();
        stride = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            double unit = free[i] < TrendLikelihood.LOG_SCALE ? Math.exp(point[TrendLikelihood.LOG_SCALE]) : 1;
            stride[i][i] = 0.5 * unit / Math.sqrt(likelihood.size());
        }
    }

    static List<TrendModel> draw(
            TrendLikelihood likelihood, TrendLikelihood.Surface top, int slopes, long seed, Progress progress) {
        LikelihoodWalk walk = new LikelihoodWalk(likelihood, top, slopes, seed);
        for (int lesson = 0; lesson < LESSONS; lesson++) {
            walk.learnStride();
        }
        List<TrendModel> models = new ArrayList<>();
        for (int draw = 1; draw <= DRAWS; draw++) {
            for (int i = 0; i < STEPS_A_DRAW; i++) {
                walk.step();
            }
            models.add(likelihood.model(walk.point));
            if (draw % 50 == 0) {
                progress.report((double) draw / DRAWS);
            }
        }
        return List.copyOf(models);
    }

    /** 2.38² over the dimension is the best multiple of the surface's own covariance. */
    private void learnStride() {
        double[][] visited = new double[LESSON_STEPS][free.length];
        for (double[] state : visited) {
            step();
            Arrays.setAll(state, i -> point[free[i]]);
        }
        RealMatrix covariance = new Covariance(visited)
                .getCovarianceMatrix()
                .scalarMultiply(2.38 * 2.38 / free.length)
                .add(MatrixUtils.createRealIdentityMatrix(free.length).scalarMultiply(1e-8));
        stride = new CholeskyDecomposition(covariance).getL().getData();
    }

    private void step() {
        Progress.stopIfCancelled();
        double[] proposed = point.clone();
        for (int column = 0; column < free.length; column++) {
            double deviate = normal.sample();
            for (int row = column; row < free.length; row++) {
                proposed[free[row]] += stride[row][column] * deviate;
            }
        }
        double proposedHeight = likelihood.height(proposed);
        if (proposedHeight > height - exponential.sample()) {
            point = proposed;
            height = proposedHeight;
        }
    }
}
