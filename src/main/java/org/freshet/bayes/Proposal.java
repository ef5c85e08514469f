package org.freshet.bayes;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.freshet.distribution.Normal;

/**
 * A multivariate t distribution with two degrees of freedom, whose heavy tails cover any posterior's. Its points follow
 * a shifted Halton sequence, which leaves far less noise than random numbers would.
 */
final class Proposal {
    private static final int[] BASES = {2, 3, 5, 7, 11};
    private static final double MARGIN = 1e-12;

    private final double[] centre;

    /** The lower Cholesky factor of its scale matrix. */
    private final double[][] factor;

    private Proposal(double[] centre, double[][] factor) {
        this.centre = centre;
        this.factor = factor;
    }

    static Proposal about(double[] centre, double... scales) {
        return new Proposal(centre, MatrixUtils.createRealDiagonalMatrix(scales).getData());
    }

    /** With the mean and covariance of weighted points; empty if they have collapsed. The weights add up to 1. */
    static Optional<Proposal> matching(List<double[]> points, double[] weights) {
        int size = points.get(0).length;
        double[] mean = new double[size];
        for (int i = 0; i < weights.length; i++) {
            for (int j = 0; j < size; j++) {
                mean[j] += weights[i] * points.get(i)[j];
            }
        }
        double[][] covariance = new double[size][size];
        for (int i = 0; i < weights.length; i++) {
            double[] point = points.get(i);
            for (int j = 0; j < size; j++) {
                for (int k = 0; k < size; k++) {
                    covariance[j][k] += weights[i] * ((point[j] - mean[j]) * (point[k] - mean[k]));
                }
            }
        }
        try {
            RealMatrix factor = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance), 0, 0).getL();
            return Optional.of(new Proposal(mean, factor.getData()));
        } catch (NonPositiveDefiniteMatrixException collapsed) {
            return Optional.empty();
        }
    }

    int dimensions() {
        return centre.length;
    }

    /** The scale of each coordinate, once those before it are known. */
    double[] scales() {
        return IntStream.range(0, centre.length).mapToDouble(j -> factor[j][j]).toArray();
    }

    /**
     * Fills in the point of this number, from 1, and returns the log of its density, less a constant.
     *
     * @param shift a uniform number for each dimension, and one more
     */
    double place(int number, double[] shift, double[] point) {
        int size = centre.length;
        double stretch = 1 / Math.sqrt(-Math.log(halton(number, size, shift)));
        double squares = 0;
        System.arraycopy(centre, 0, point, 0, size);
        for (int j = 0; j < size; j++) {
            double step = stretch * Normal.STANDARD.quantile(halton(number, j, shift));
            squares += step * step;
            for (int k = j; k < size; k++) {
                point[k] += factor[k][j] * step;
            }
        }
        return -(1 + size / 2.0) * Math.log(1 + squares / 2);
    }

    private static double halton(int number, int dimension, double[] shift) {
        int base = BASES[dimension];
        int mirrored = 0;
        int whole = 1;
        for (int rest = number; rest > 0; rest /= base) {
            mirrored = mirrored * base + rest % base;
            whole *= base;
        }
        double share = shift[dimension] + (double) mirrored / whole;
        return Math.max(MARGIN, Math.min(1 - MARGIN, share < 1 ? share : share - 1));
    }
}
