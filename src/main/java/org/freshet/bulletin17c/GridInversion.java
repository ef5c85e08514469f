package org.freshet.bulletin17c;

import java.util.Arrays;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Turns the covariance of the raw moments into that of mean, variance and skew, by finding the {@link MomentGrid}
 * whose raw  moments have it. The delta method, which is only the first guess here, moves the Bulletin's limits by up
 * to 40%.
 */
final class GridInversion {
    private static final int[] ROWS = {0, 0, 0, 1, 1, 2};
    private static final int[] COLUMNS = {0, 1, 2, 1, 2, 2};
    private static final int UNKNOWNS = ROWS.length;
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 20;
    private static final double TOLERANCE = 1e-4;

    private GridInversion() {}

    /** The derivatives of mean, variance and skew by the raw moments, in standard units. */
    static RealMatrix delta(double skew) {
        return MatrixUtils.createRealMatrix(new double[][] {{1, 0, 0}, {0, 1, 0}, {-3, -1.5 * skew, 1}});
    }

    /** NaN if the matrix is singular. */
    static RealMatrix inverse(RealMatrix matrix) {
        DecompositionSolver solver = new LUDecomposition(matrix).getSolver();
        return solver.isNonSingular() ? solver.getInverse() : matrix.scalarMultiply(Double.NaN);
    }

    /**
     * By Newton's method, in standard units.
     *
     * <p>Quirk: for a short, censored record no grid may have the covariance wanted. The steps then stall at the edge
     * of the positive definite matrices, and PeakFQ carries on from there. Its limits for Linden Creek depend on that.
     */
    static double[][] solve(double skew, RealMatrix raw) {
        LogMoments centre = new LogMoments(0, 1, skew);
        double[] target = entries(raw);
        double[] guess = entries(delta(skew).multiply(raw).multiply(delta(skew).transpose()));
        for (int count = 0; count < MOST_STEPS; count++) {
            double[] step = newtonStep(centre, guess, target);
            int halvings = 0;
            while (!proper(centre, moved(guess, step, halvings))) {
                if (++halvings > MOST_HALVINGS) {
                    return matrix(guess);
                }
            }
            guess = moved(guess, step, halvings);
            if (halvings == 0 && Math.abs(step[UNKNOWNS - 1]) <= TOLERANCE) {
                break;
            }
        }
        return matrix(guess);
    }

    private static double[] newtonStep(LogMoments centre, double[] guess, double[] target) {
        double[] reached = rawCovariance(centre, guess);
        double[][] covariance = matrix(guess);
        double[][] jacobian = new double[UNKNOWNS][UNKNOWNS];
        double[] miss = new double[UNKNOWNS];
        for (int unknown = 0; unknown < UNKNOWNS; unknown++) {
            int row = ROWS[unknown];
            int column = COLUMNS[unknown];
            double nudge = 1e-7 * Math.sqrt(covariance[row][row] * covariance[column][column]);
            double[] nudged = guess.clone();
            nudged[unknown] += nudge;
            double[] after = rawCovariance(centre, nudged);
            for (int equation = 0; equation < UNKNOWNS; equation++) {
                jacobian[equation][unknown] = (after[equation] - reached[equation]) / nudge;
            }
            miss[unknown] = target[unknown] - reached[unknown];
        }
        return inverse(MatrixUtils.createRealMatrix(jacobian)).operate(miss);
    }

    private static double[] rawCovariance(LogMoments centre, double[] entries) {
        MomentGrid grid = new MomentGrid(centre, matrix(entries));
        double[][] raw = new double[3][];
        Arrays.setAll(raw, power -> grid.values(point -> point.raw()[power]));
        double[] covariance = new double[UNKNOWNS];
        Arrays.setAll(covariance, i -> grid.covariance(raw[ROWS[i]], raw[COLUMNS[i]]));
        return covariance;
    }

    private static boolean proper(LogMoments centre, double[] entries) {
        return new MomentGrid(centre, matrix(entries)).proper();
    }

    private static double[] moved(double[] guess, double[] step, int halvings) {
        double[] moved = new double[UNKNOWNS];
        Arrays.setAll(moved, i -> guess[i] + Math.scalb(step[i], -halvings));
        return moved;
    }

    private static double[] entries(RealMatrix symmetric) {
        double[] entries = new double[UNKNOWNS];
        Arrays.setAll(entries, i -> symmetric.getEntry(ROWS[i], COLUMNS[i]));
        return entries;
    }

    private static double[][] matrix(double[] entries) {
        double[][] matrix = new double[3][3];
        for (int i = 0; i < UNKNOWNS; i++) {
            matrix[ROWS[i]][COLUMNS[i]] = entries[i];
            matrix[COLUMNS[i]][ROWS[i]] = entries[i];
        }
        return matrix;
    }
}
